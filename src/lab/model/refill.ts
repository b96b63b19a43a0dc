import { Base } from '../../define/base-ids.js';
import { fromFixed } from '../../math/fixed.js';
import { fundsOf } from '../../sim/machine/costs.js';
import { type Match, worldOf } from '../../sim/match.js';
import { fullFunds } from './funds.js';
import type { Recording } from './recording.js';
import { isAtRest } from './rest.js';

/** When health and meter come back by themselves. */
export type RefillMode = 'never' | 'knockout' | 'rest';

/** How long a refill must have been due. */
export const REFILL_AFTER_TICKS = 60;

/** A replay of a real match, with rounds or teams, is left to its own rules. */
export function isRefillDue(mode: RefillMode, match: Match, { setup, starts, inputs }: Recording): boolean {
  const { fighters } = match;
  if (mode === 'never' || setup.rules || fighters.length !== 2) return false;
  if (fighters.some(({ stateId }) => stateId === Base.dead)) return true;
  const isSpent = fighters.some(
    ({ health, maxHealth, meter }, i) => health < maxHealth || meter < (starts[i]?.meter ?? 0),
  );
  const hasPaid = (): boolean =>
    worldOf(match).fighters.some((entity, i) =>
      [...fullFunds(entity.program).keys()].some(
        (variable) =>
          fromFixed(fundsOf(entity, variable)) < (starts[i]?.variables?.[variable.name] ?? variable.initial),
      ),
    );
  return mode === 'rest' && (isSpent || hasPaid()) && inputs.at(-1)?.[0] === 0 && isAtRest(match);
}
