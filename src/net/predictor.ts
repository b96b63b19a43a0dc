import { type ReplayRecorder, recordReplay } from '../replay/file/recorder.js';
import type { Match } from '../sim/match.js';
import type { Snapshot } from '../sim/snapshot.js';
import { ConfirmedLog } from './confirmed-log.js';
import { EventLedger } from './event-ledger.js';
import { MAX_PREDICTION } from './protocol.js';

/** One simulated tick that is not confirmed yet. */
interface OpenTick {
  before: Snapshot | undefined;
  remote: number;
  checksum: number;
}

/** Runs a match ahead of the remote player's input, and repairs it when a guess was wrong. It knows no network. */
export class Predictor {
  /** Word n is for the step from frame n. */
  readonly local: number[] = [];
  readonly remote: number[] = [];
  readonly log: ConfirmedLog;
  readonly recorder: ReplayRecorder;
  readonly ledger = new EventLedger();
  private readonly open = Array.from(
    { length: MAX_PREDICTION },
    (): OpenTick => ({ before: undefined, remote: 0, checksum: 0 }),
  );
  private readonly words = [0, 0];

  constructor(
    private readonly match: Match,
    private readonly player: 0 | 1,
    private readonly isOver: (match: Match) => boolean,
  ) {
    this.log = new ConfirmedLog(match.checksum());
    this.recorder = recordReplay(match);
  }

  get canAdvance(): boolean {
    return this.match.frame - this.remote.length < MAX_PREDICTION;
  }

  /** Simulates one tick. Call `repair` first whenever remote input may have arrived. */
  advance(): void {
    const { match, remote, words, player } = this;
    const { frame } = match;
    const tick = this.open[frame % MAX_PREDICTION];
    const known = frame < remote.length;
    if (!known) tick.before = match.save(tick.before);
    // Players mostly keep holding what they held.
    tick.remote = known ? remote[frame] : (remote.at(-1) ?? 0);
    words[player] = this.local[frame];
    words[1 - player] = tick.remote;
    match.step(words);
    this.recorder.record(words);
    tick.checksum = match.checksum();
    this.ledger.add(match.events);
    if (known) this.confirm();
  }

  /** Confirms right guesses, and simulates again from the first wrong one. Returns the number of ticks undone. */
  repair(): number {
    const { match, log, remote } = this;
    const present = match.frame;
    const known = Math.min(present, remote.length);
    while (log.frame < known && this.open[log.frame % MAX_PREDICTION].remote === remote[log.frame]) this.confirm();
    if (log.frame === known) return 0;
    const undone = present - log.frame;
    this.dropGuesses();
    while (match.frame < present && !this.isOver(match)) this.advance();
    return undone;
  }

  /** Puts the match back on the last confirmed frame. */
  dropGuesses(): void {
    const { frame } = this.log;
    if (this.match.frame === frame) return;
    this.match.load(this.open[frame % MAX_PREDICTION].before as Snapshot);
    this.ledger.rewind(frame);
  }

  private confirm(): void {
    const { frame } = this.log;
    const { remote, checksum } = this.open[frame % MAX_PREDICTION];
    if (this.player === 0) this.log.add(this.local[frame], remote, checksum);
    else this.log.add(remote, this.local[frame], checksum);
  }
}
