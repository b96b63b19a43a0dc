import type { MatchEvent } from '../define/events.js';
import type { Replay } from '../replay/file/replay.js';
import type { Match } from '../sim/match.js';
import type { NetError } from './net-error.js';

/** Carries one session's packets. It may lose, delay, reorder and repeat them. */
export interface Transport {
  /** Packets are at most 16 KiB, and under 100 bytes once play begins. */
  send(packet: Uint8Array): void;
  /** Passes on each packet as it arrives. Returns a function that ends this. */
  listen(onPacket: (packet: Uint8Array) => void): () => void;
}

/**
 * `interrupted` is the warning after 750 ms without new input from the other side. `finished` and `stopped` are
 * final: the first is a result that no rollback can change, the second comes with a `problem`.
 */
export type SessionStatus = 'connecting' | 'playing' | 'interrupted' | 'finished' | 'stopped';

/** How the connection is doing. A spectator has only `ahead` and `stalls`. */
export interface SessionStats {
  /** The round trip in milliseconds, smoothed. */
  readonly ping: number;
  /** Ticks that this side runs ahead of the other; negative when behind. */
  readonly ahead: number;
  /** Ticks simulated again by the last `tick`. */
  readonly rollback: number;
  /** How many rollbacks there were, and the ticks in the longest. */
  readonly rollbacks: number;
  readonly longestRollback: number;
  /** Ticks spent waiting for input. */
  readonly stalls: number;
  /** Packets dropped because no honest peer could have sent them. */
  readonly rejected: number;
}

/** One online match, played or watched. */
export interface Session {
  /** Draw it, but leave stepping and changing it to the session. */
  readonly match: Match;
  /** The input slot of this side: 0, 1, or `undefined` for a spectator. */
  readonly player: 0 | 1 | undefined;
  readonly status: SessionStatus;
  /** Why it is `stopped`. */
  readonly problem: NetError | undefined;
  /** Events that the last `tick` showed for the first time. Use these instead of `match.events`. */
  readonly events: readonly MatchEvent[];
  /** Earlier `events` that the last `tick` found never happened. Handle them before `events`. */
  readonly cancelled: readonly MatchEvent[];
  /** The last frame for which both players' inputs are known. */
  readonly confirmedFrame: number;
  readonly stats: SessionStats;
  /** Call once per fixed step, whatever the status, with this side's input word. A spectator's is ignored. */
  tick(input?: number): void;
  /** The confirmed ticks so far, as an ordinary replay: see `formatReplay`. It works in every status. */
  replay(): Replay;
  /** Leaves the match and tells the other side. */
  close(): void;
}

/** How a match is played online. */
export interface OnlineOptions {
  /** Ticks before this side's input takes effect: 0 to 10, default 2. More delay means shorter rollbacks. */
  readonly inputDelay?: number;
  /** Whether the match has ended; the same rule on both sides. By default, when `round.phase` is `over`. */
  readonly isOver?: (match: Match) => boolean;
  /** Gets this side's replay when a desync stops the match. By default, a page downloads it. */
  readonly onDesync?: (replay: Replay) => void;
  /**
   * Called after each packet from the other side, and never from inside `tick`. A hidden tab gets no display frames
   * but still gets packets, so call `loop.catchUp()` here to keep the match going.
   */
  readonly onPacket?: () => void;
}

/** Options of `createSession`. */
export interface SessionOptions extends OnlineOptions {
  /** A match for two players that has not been stepped. */
  readonly match: Match;
  /** One side is 0 and the other 1. */
  readonly player: 0 | 1;
  readonly transport: Transport;
  /** The time in milliseconds. `performance.now` by default. */
  readonly now?: () => number;
}
