import type { GameContent } from '../../replay/file/content.js';
import type { Replay } from '../../replay/file/replay.js';
import type { Finding } from '../../replay/review/finding.js';
import { rerun } from '../../replay/review/rerun.js';
import { reviewReplay } from '../../replay/review/review.js';
import { Run } from '../../replay/review/run.js';
import { castOf } from './recording.js';
import type { Session } from './session.js';
import type { Take } from './take.js';

/** How an opened replay compares with the run on show. */
export interface Verdict {
  /** Undefined once the content plays it as recorded. */
  readonly finding: Finding | undefined;
  /** Content that has changed since the recording. */
  readonly warnings: readonly string[];
  /** Both runs, if they differ and the replay holds every tick. */
  readonly runs?: { readonly recorded: Run; readonly played: Run };
}

/** An opened replay, which each version of the content is held against for as long as its inputs are on show. */
export class Comparison {
  /** Some version has played it differently. */
  hasDiffered = false;
  private known: { readonly take: Take; readonly cuts: number; readonly verdict: Verdict | undefined } | undefined;

  constructor(
    private readonly replay: Replay,
    private readonly session: Session,
  ) {}

  get ticks(): number {
    return this.replay.ticks;
  }

  /** Undefined after a take-over or a live swap, and while another recording is on show. */
  get verdict(): Verdict | undefined {
    const { take } = this.session;
    if (this.known?.take !== take || this.known.cuts !== take.cuts) {
      const verdict = this.isOnShow() ? this.judge(castOf(take.match)) : undefined;
      this.known = { take, cuts: take.cuts, verdict };
      this.hasDiffered ||= verdict?.finding !== undefined;
    }
    return this.known.verdict;
  }

  private isOnShow(): boolean {
    const { starts, inputs, ticks } = this.replay;
    const { recording, take } = this.session;
    const isSame = (words: Uint16Array, player: number): boolean =>
      words.every((word, tick) => word === take.inputs[tick][player]);
    return recording.starts === starts && take.first === 0 && take.inputs.length >= ticks && inputs.every(isSame);
  }

  private judge(content: GameContent): Verdict {
    // The recording has followed any character that was renamed.
    const replay = { ...this.replay, setup: this.session.recording.setup };
    const { finding, warnings = [] } = reviewReplay(replay, content);
    // The lab shows an error by itself.
    if (finding?.isError) return { finding: undefined, warnings };
    if (!finding || !replay.tracks) return { finding, warnings };
    const played = new Run(rerun(replay, content).replay.tracks ?? []);
    return { finding, warnings, runs: { recorded: new Run(replay.tracks), played } };
  }
}
