import type { MatchEvent } from '../define/events.js';
import type { Replay } from '../replay/file/replay.js';
import type { Match } from '../sim/match.js';
import type { ConfirmedLog } from './confirmed-log.js';
import { downloadReplay } from './download-replay.js';
import { MissedPresses } from './missed-presses.js';
import { NetError, otherPlayerLeft } from './net-error.js';
import { type Ending, isInputWord } from './packets.js';
import { Peer } from './peer.js';
import { Predictor } from './predictor.js';
import { CONNECT_MS, DEFAULT_INPUT_DELAY, DISCONNECT_MS, MAX_INPUT_DELAY, WARNING_MS } from './protocol.js';
import type { Session, SessionOptions, SessionStats, SessionStatus } from './session.js';

/** Starts a rollback session over a transport of your own. A room does this for you. */
export function createSession(options: SessionOptions): Session {
  return new RollbackSession(options);
}

export function checkInputDelay(inputDelay = DEFAULT_INPUT_DELAY): number {
  if (Number.isInteger(inputDelay) && inputDelay >= 0 && inputDelay <= MAX_INPUT_DELAY) return inputDelay;
  throw new RangeError(`inputDelay must be a whole number of ticks from 0 to ${MAX_INPUT_DELAY}, not ${inputDelay}`);
}

export function checkMatch({ playerCount, frame }: Match): void {
  if (playerCount !== 2) throw new RangeError(`An online match needs exactly 2 players, and this has ${playerCount}`);
  if (frame !== 0) throw new RangeError(`An online match starts on frame 0, and this is on frame ${frame}`);
}

export class RollbackSession implements Session {
  readonly match: Match;
  readonly player: 0 | 1;
  status: SessionStatus = 'connecting';
  problem: NetError | undefined;
  /** Called after each tick, and on closing. */
  onProgress: (() => void) | undefined;
  private readonly predictor: Predictor;
  private readonly peer: Peer;
  private readonly presses = new MissedPresses();
  private readonly counts = { rollback: 0, rollbacks: 0, longestRollback: 0, stalls: 0 };
  private readonly inputDelay: number;
  private readonly isOver: (match: Match) => boolean;
  private readonly onDesync: (replay: Replay) => void;
  private readonly now: () => number;
  private ticking = false;

  constructor({ match, player, transport, inputDelay, isOver, onDesync, onPacket, now }: SessionOptions) {
    checkMatch(match);
    if (player !== 0 && player !== 1) throw new RangeError(`player must be 0 or 1, not ${player}`);
    this.match = match;
    this.player = player;
    this.inputDelay = checkInputDelay(inputDelay);
    this.isOver = isOver ?? (({ round }) => round.phase === 'over');
    this.onDesync = onDesync ?? ((replay) => downloadReplay(replay, `desync-${replay.setup.seed}-p${player + 1}`));
    this.now = now ?? (() => performance.now());
    this.predictor = new Predictor(match, player, this.isOver);
    this.predictor.local.push(...new Array<number>(this.inputDelay).fill(0));
    this.peer = new Peer(match, player, this.predictor, transport, this.now);
    // A transport may answer at once, inside the `send` of a tick.
    this.peer.onPacket = () => this.ticking || onPacket?.();
  }

  get events(): readonly MatchEvent[] {
    return this.predictor.ledger.fresh;
  }

  get cancelled(): readonly MatchEvent[] {
    return this.predictor.ledger.cancelled;
  }

  get log(): ConfirmedLog {
    return this.predictor.log;
  }

  get confirmedFrame(): number {
    return this.log.frame;
  }

  get stats(): SessionStats {
    const { sync, rejected } = this.peer;
    return { ping: Math.round(sync.ping), ahead: sync.ahead, ...this.counts, rejected };
  }

  get ended(): boolean {
    return this.peer.ending !== 'running';
  }

  tick(input = 0): void {
    if (!isInputWord(input)) throw new RangeError(`session.tick takes one word of Input bits, not ${String(input)}`);
    this.counts.rollback = 0;
    const wasRunning = !this.ended;
    if (wasRunning) {
      this.ticking = true;
      try {
        this.run(input);
      } catch (error) {
        this.end('left', new NetError('closed', `The match failed: ${String(error)}`, { cause: error }));
        throw error;
      } finally {
        this.peer.send();
        this.ticking = false;
        this.onProgress?.();
      }
    }
    this.predictor.ledger.publish(this.log.frame);
    if (wasRunning && this.peer.ending === 'desync') this.onDesync(this.replay());
  }

  replay(): Replay {
    return this.predictor.recorder.replay(this.log.frame);
  }

  close(): void {
    if (!this.ended) this.end('left', new NetError('closed', 'You left the match.'));
    this.peer.send();
    this.peer.stopListening();
    this.onProgress?.();
  }

  /** For a room, which may learn this before any packet says so. */
  peerLeft(): void {
    if (this.peer.theirEnding === 'running') this.peer.theirEnding = 'left';
  }

  private run(input: number): void {
    const { peer, predictor, counts } = this;
    const silence = peer.measureSilence();
    if (peer.connected) {
      counts.rollback = predictor.repair();
      counts.rollbacks += Math.sign(counts.rollback);
      counts.longestRollback = Math.max(counts.longestRollback, counts.rollback);
      this.status = silence >= WARNING_MS ? 'interrupted' : 'playing';
    }
    this.endIfDue(silence >= (peer.connected ? DISCONNECT_MS : CONNECT_MS));
    // An end that rests on a guess is waited on: either it is confirmed, or a rollback takes it back.
    if (this.ended || !peer.connected || this.isOver(this.match)) return;
    if (!predictor.canAdvance) counts.stalls++;
    if (!predictor.canAdvance || peer.sync.shouldWait()) {
      this.presses.skip(input);
      return;
    }
    // After a rollback that ended the match early, input for this tick has been sent already.
    if (predictor.local.length <= this.match.frame + this.inputDelay) predictor.local.push(this.presses.take(input));
    predictor.advance();
  }

  private endIfDue(timedOut: boolean): void {
    const { peer, log, match } = this;
    const differing = peer.findDesync();
    const gone = peer.theirEnding !== 'running';
    if (peer.mismatch) {
      this.end('left', peer.mismatch);
    } else if (differing !== undefined || peer.theirEnding === 'desync') {
      const where = `they agreed on frame ${peer.agreed}${differing ? ` and differ on frame ${differing}` : ''}`;
      this.end('desync', new NetError('desync', `The two games went out of sync: ${where}.`));
    } else if (peer.connected && log.frame === match.frame && this.isOver(match)) {
      if (peer.agreed === log.frame || gone || timedOut) this.end('finished');
    } else if (timedOut || peer.theirEnding === 'timeout') {
      this.end('timeout', new NetError('timeout', 'The connection to the other player was lost.'));
    } else if (gone && (!peer.connected || log.frame >= this.predictor.remote.length)) {
      // Their last inputs are played out first, because the end of the match may be among them.
      this.end('left', otherPlayerLeft());
    }
  }

  private end(ending: Ending, problem?: NetError): void {
    this.predictor.dropGuesses();
    this.peer.ending = ending;
    this.problem = problem;
    this.status = problem ? 'stopped' : 'finished';
  }
}
