import { RefusalWatch } from '../../replay/trace/refusals.js';
import type { Refusal } from '../../replay/trace/tick.js';
import type { Match } from '../../sim/match.js';
import { copyOf } from './recording.js';
import type { Take } from './take.js';

/** How far before the present tick a press is still explained. */
const MOST_TICKS = 900;

/** A second match that runs along with a take, and the ticks from which it has watched. */
interface Shadow {
  readonly match: Match;
  readonly watch: RefusalWatch;
  readonly from: number;
  readonly cuts: number;
}

const shadows = new WeakMap<Take, Shadow>();

/**
 * The presses from a tick on that gave no move, with the reasons that `statedef run` gives. Asking costs more than a
 * tick does, so only the ticks on show are played a second time for it.
 */
export function refusalsOf(take: Take, since: number): readonly Refusal[] {
  const start = take.keyframeFor(Math.max(since - 1, take.tick - MOST_TICKS));
  let shadow = shadows.get(take);
  if (shadow?.cuts !== take.cuts || shadow.from > start.frame || shadow.match.frame < start.frame) {
    const match = shadow?.match ?? copyOf(take.match);
    match.load(start);
    shadow = { match, watch: new RefusalWatch(match), from: start.frame, cuts: take.cuts };
    shadows.set(take, shadow);
  }
  const { match, watch } = shadow;
  // A press is settled only when it leaves the buffer, which may be after the tick on show.
  while (match.frame < Math.min(take.reach, take.tick + MOST_TICKS / 10)) {
    const inputs = take.inputs[match.frame];
    watch.beforeStep();
    match.step(inputs);
    watch.afterStep(inputs);
  }
  return watch.refusals;
}
