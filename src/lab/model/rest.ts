import { Base } from '../../define/base-ids.js';
import { type Match, worldOf } from '../../sim/match.js';

/** Everyone can act or is out, and nothing is in flight. */
export function isAtRest(match: Match): boolean {
  const { fighters, actors } = worldOf(match);
  const rests = fighters.every(({ canAct, state }) => canAct || state.id === Base.dead);
  return rests && !actors.some(({ live, program }) => live && program.kind === 'projectile');
}
