import type { RoundPhase } from '../../define/vocabulary.js';
import { type Match, worldOf } from '../../sim/match.js';
import { type Violation, violation } from './violation.js';

/** How a round stood after a tick. */
export interface Score {
  readonly round: number;
  readonly phase: RoundPhase;
  readonly winner: number;
  readonly health: readonly number[];
}

/** The score of a round that has been decided, or undefined before the bell. */
export function finalScore({ round: { number, phase, winner }, fighters }: Match): Score | undefined {
  if (phase === 'fight' || phase === 'intro') return undefined;
  return { round: number, phase, winner, health: fighters.map(({ health }) => health) };
}

/** Compares two ticks in a row. Rules may name the winner late, and phase `over` names the match's instead. */
export function changeAfterBell(match: Match, before: Score, after: Score): Violation | undefined {
  if (before.round !== after.round) return undefined;
  // A change of form keeps the share of health, and not the points.
  const hasChangedForm = (id: number): boolean =>
    match.events.some(({ type, actor }) => type === 'form' && actor === id);
  const changed = after.health.findIndex((health, id) => health !== before.health[id] && !hasChangedForm(id));
  if (changed >= 0) {
    const what = `p${changed + 1}'s health went from ${before.health[changed]} to ${after.health[changed]}`;
    const found = violation('bell', worldOf(match).fighters[changed].state, `${what} after the bell`);
    // Whatever changes health does so in any state that the fighter happens to be in.
    return { ...found, key: `bell ${match.fighters[changed].name}` };
  }
  const endsMatch = after.phase === 'over' && before.phase !== 'over';
  if (before.winner === after.winner || before.winner === 0 || endsMatch) return undefined;
  const message = `the winner of round ${after.round} changed from ${before.winner} to ${after.winner} after the bell`;
  return { rule: 'bell', message, key: 'bell winner' };
}
