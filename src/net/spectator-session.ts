import type { MatchEvent } from '../define/events.js';
import { type ReplayRecorder, recordReplay } from '../replay/file/recorder.js';
import type { Replay } from '../replay/file/replay.js';
import type { Match } from '../sim/match.js';
import { ConfirmedLog } from './confirmed-log.js';
import { compareMatches, describeMatch } from './handshake.js';
import { NetError } from './net-error.js';
import { isInputWord } from './packets.js';
import { CONNECT_MS, DISCONNECT_MS, WARNING_MS } from './protocol.js';
import type { Session, SessionStats, SessionStatus } from './session.js';
import { FEED_TICKS } from './spectator-feed.js';
import type { Fields } from './untrusted.js';

/** Ticks kept in hand, so that one late message does not stop the picture. */
const CUSHION = 2 * FEED_TICKS;
/** Further behind than this, it skips ahead. */
const FAR_BEHIND = 90;
/** The most ticks skipped in one call, so that the page stays responsive. */
const SKIP_TICKS = 240;
/** Four hours: a bound on what a host can make a spectator store. */
const MAX_TICKS = 4 * 60 * 60 * 60;

const isWords = (value: unknown): value is number[] => Array.isArray(value) && value.every(isInputWord);

/** What has arrived of one match. It fills from the first message on, while the match itself may still be loading. */
export class FeedBuffer {
  readonly inputs: readonly [number[], number[]] = [[], []];
  readonly digests = new Map<number, unknown>();
  /** `finished`, or the reason why the host's session stopped. */
  end: unknown;

  constructor(readonly start: Fields) {}

  receive({ type, from, inputs, digest, reason }: Fields): void {
    if (this.end !== undefined) return;
    if (type === 'end') this.end = reason ?? 'left';
    if (type !== 'ticks' || !Array.isArray(inputs)) return;
    // What the host sent while it had no connection is lost.
    if (from !== undefined && from !== this.inputs[0].length) this.end = 'timeout';
    if (this.end !== undefined) return;
    const [first, second] = inputs;
    if (!isWords(first) || !isWords(second) || first.length !== second.length) return;
    this.inputs[0].push(...first);
    this.inputs[1].push(...second);
    this.digests.set(this.inputs[0].length, digest);
    if (this.inputs[0].length > MAX_TICKS) this.end = 'left';
  }
}

/** Follows confirmed inputs, so it never guesses and never rolls back. */
export class SpectatorSession implements Session {
  readonly player = undefined;
  readonly cancelled: readonly MatchEvent[] = [];
  events: readonly MatchEvent[] = [];
  status: SessionStatus = 'connecting';
  problem: NetError | undefined;
  private readonly log: ConfirmedLog;
  private readonly recorder: ReplayRecorder;
  private filling = true;
  private stalls = 0;
  private steppedAt: number | undefined;

  constructor(
    readonly match: Match,
    private readonly feed: FeedBuffer,
    description: Fields,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.log = new ConfirmedLog(match.checksum());
    this.recorder = recordReplay(match);
    const mismatch = compareMatches(describeMatch(match), description);
    if (mismatch) this.stop(mismatch);
  }

  get confirmedFrame(): number {
    return this.log.frame;
  }

  get stats(): SessionStats {
    const { stalls, behind } = this;
    return { ping: 0, ahead: 0 - behind, rollback: 0, rollbacks: 0, longestRollback: 0, stalls, rejected: 0 };
  }

  tick(): void {
    this.events = [];
    if (this.ended) return;
    const complete = this.feed.end !== undefined;
    if (this.behind === 0) this.filling = true;
    else if (this.behind >= CUSHION || complete) this.filling = false;
    if (!this.filling) this.follow();
    else if (complete) this.conclude();
    else this.wait();
  }

  replay(): Replay {
    return this.recorder.replay(this.log.frame);
  }

  close(): void {
    if (!this.ended) this.stop(new NetError('closed', 'You stopped watching.'));
  }

  private get behind(): number {
    return this.feed.inputs[0].length - this.log.frame;
  }

  private get ended(): boolean {
    return this.status === 'finished' || this.status === 'stopped';
  }

  private follow(): void {
    this.status = 'playing';
    this.steppedAt = this.now();
    // What is skipped is not shown, or a late spectator would hear the whole match at once.
    const skipping = this.behind > FAR_BEHIND;
    const ticks = skipping ? Math.min(SKIP_TICKS, this.behind - CUSHION) : 1;
    for (let i = 0; i < ticks && !this.ended; i++) this.step();
    if (!skipping) this.events = [...this.match.events];
  }

  private step(): void {
    const { match, log, feed } = this;
    const words = feed.inputs.map((inputs) => inputs[log.frame]);
    match.step(words);
    this.recorder.record(words);
    log.add(words[0], words[1], match.checksum());
    if (feed.digests.has(log.frame) && feed.digests.get(log.frame) !== log.digests[log.frame]) {
      this.stop(new NetError('desync', `This game went out of sync with the host's by frame ${log.frame}.`));
    }
    feed.digests.delete(log.frame);
  }

  private wait(): void {
    this.steppedAt ??= this.now();
    const silence = this.now() - this.steppedAt;
    const started = this.status !== 'connecting';
    if (started) this.stalls++;
    if (started && silence >= WARNING_MS) this.status = 'interrupted';
    // Twice the players' patience: they may come back from an outage, and then the feed does too.
    if (silence >= (started ? 0 : CONNECT_MS) + 2 * DISCONNECT_MS) {
      this.stop(new NetError('timeout', 'The connection to the host was lost.'));
    }
  }

  private conclude(): void {
    const { end } = this.feed;
    if (end === 'finished') this.status = 'finished';
    else if (end === 'desync' || end === 'mismatch') this.stop(new NetError(end, "The players' games differ."));
    else if (end === 'timeout') this.stop(new NetError(end, 'The connection to a player was lost.'));
    else this.stop(new NetError('left', 'A player left.', { advice: 'A player left.' }));
  }

  private stop(problem: NetError): void {
    this.status = 'stopped';
    this.problem = problem;
  }
}
