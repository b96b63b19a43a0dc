import { StateError } from '../../sim/machine/state-error.js';
import type { Match } from '../../sim/match.js';
import { type GameContent, matchOf } from '../file/content.js';
import { recordReplay } from '../file/recorder.js';
import type { Replay } from '../file/replay.js';

/** A replay's inputs, played by today's content. */
export interface Rerun {
  readonly replay: Replay;
  /** What ended it early. */
  readonly fault: StateError | undefined;
}

/** Records a replay's inputs anew, or their first `ticks`. `watch` gets the match before the first step and after each. */
export function rerun(
  old: Replay,
  content: GameContent,
  { ticks = old.ticks, watch }: { readonly ticks?: number; watch?(match: Match): void } = {},
): Rerun {
  const match = matchOf(old, content);
  const recorder = recordReplay(match);
  const words = old.inputs.map(() => 0);
  watch?.(match);
  try {
    while (match.frame < Math.min(ticks, old.ticks)) {
      for (let player = 0; player < words.length; player++) words[player] = old.inputs[player][match.frame];
      match.step(words);
      recorder.record(words);
      watch?.(match);
    }
    return { replay: recorder.replay(), fault: undefined };
  } catch (error) {
    if (!(error instanceof StateError)) throw error;
    return { replay: recorder.replay(), fault: error };
  }
}
