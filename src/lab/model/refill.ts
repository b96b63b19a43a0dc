import { Base } from '../../define/base-ids.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { Recording } from './recording.js';

/** When health and meter come back by themselves. */
export type RefillMode = 'never' | 'knockout' | 'rest';

/** How long a refill must have been due. */
export const REFILL_AFTER_TICKS = 60;

/** Everyone can act or is out, and nothing is in flight. */
export function isAtRest(match: Match): boolean {
  const { fighters, actors } = worldOf(match);
  const rests = fighters.every(({ canAct, state }) => canAct || state.id === Base.dead);
  return rests && !actors.some(({ live, program }) => live && program.kind === 'projectile');
}

/** A replay of a real match, with rounds or teams, is left to its own rules. */
export function isRefillDue(mode: RefillMode, match: Match, { setup, starts, inputs }: Recording): boolean {
  const { fighters } = match;
  if (mode === 'never' || setup.rules || fighters.length !== 2) return false;
  if (fighters.some(({ stateId }) => stateId === Base.dead)) return true;
  const isSpent = fighters.some(
    ({ health, maxHealth, meter }, i) => health < maxHealth || meter < (starts[i]?.meter ?? 0),
  );
  return mode === 'rest' && isSpent && inputs.at(-1)?.[0] === 0 && isAtRest(match);
}
