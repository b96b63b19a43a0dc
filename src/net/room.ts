import type { BuildMatch, Choice } from './choices.js';
import type { NetError } from './net-error.js';
import type { IceServer, Role } from './protocol.js';
import type { OnlineOptions, Session } from './session.js';

/** How to reach the others. With `statedef serve` or the Vite plugin, none is needed. */
export interface RoomOptions {
  /** The address of a room server elsewhere, such as `https://rooms.example.org`. By default, beside the page. */
  readonly server?: string;
  /** STUN and TURN servers. By default those that the room server was given, which by default are none. */
  readonly iceServers?: readonly IceServer[];
  /** Never use WebRTC, so that the other player does not learn this machine's address. */
  readonly relayOnly?: boolean;
  /** The address that links lead to, and that a short code is looked up beside. `location.href` by default. */
  readonly page?: string;
  /**
   * A secret of 16 to 100 random characters that stands for this person. With it, the server keeps their seat while they
   * are away, and a connection that breaks is made again. After a reload, the same call with the same key gets the seat
   * back. A host's key also decides the room's links, so take a new one for each room.
   */
  readonly key?: string;
}

/** Options of `hostRoom`. */
export interface HostOptions extends RoomOptions {}

/** Where two players meet, and others watch. It lasts for any number of matches. */
export interface Room {
  /** The host is player 0 and the guest player 1. A spectator with a `key` who came by `link` gets a seat that falls free. */
  readonly role: Role;
  /** For the opponent. Whoever opens it while the place is taken watches instead. */
  readonly link: string;
  /** Six letters that do for `link`, to be read out or typed. A spectator has none. */
  readonly code: string | undefined;
  /** For spectators only. */
  readonly watchLink: string;
  /** `ready` while both players are there. A host whose guest leaves is `waiting` again. */
  readonly status: 'waiting' | 'ready' | 'closed';
  /** While `waiting`: whose seat is kept for their return, or `self` while this side connects again. See `key`. */
  readonly away: 'self' | 'host' | 'guest' | undefined;
  /** Why it is `closed`. */
  readonly problem: NetError | undefined;
  /** The path that packets take at the moment. */
  readonly transport: 'webrtc' | 'relay';
  readonly spectators: number;
  /** Set while the other player has chosen and waits for this side: after a match, an offer of a rematch. */
  readonly opponentChoice: Choice | undefined;
  /**
   * For players. Closes the last session, sends a choice, and resolves once the other player has chosen too and both
   * have built the match. Rejects with a `NetError` if either cannot, the other leaves, or the room closes.
   */
  play(choice: Choice, build: BuildMatch, options?: OnlineOptions): Promise<Session>;
  /** For spectators. Resolves with the latest match that has not been watched, waiting for one if need be. */
  watch(build: BuildMatch): Promise<Session>;
  /** For the host. Stops waiting for a guest who is `away`, so that somebody else can play. */
  freeSeat(): void;
  /** Leaves the room and its session. When the host does, the room closes for everyone. */
  close(): void;
}
