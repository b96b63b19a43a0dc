/** Raised whenever a packet or a room message changes meaning. A side ignores the messages and fields that it lacks. */
export const PROTOCOL_VERSION = 1;

/** The last part of the path at which a server accepts room connections. */
export const ROOMS_PATH = 'statedef-rooms';

/** Ticks that a session runs on guessed input before it waits. */
export const MAX_PREDICTION = 8;
export const DEFAULT_INPUT_DELAY = 2;
export const MAX_INPUT_DELAY = 10;

export const WARNING_MS = 750;
export const DISCONNECT_MS = 5000;
/** Longer, because the other side may still be loading. */
export const CONNECT_MS = 30_000;

export const MAX_PACKET_BYTES = 16_384;
/** A packet or a match's description, and what a room wraps around it. */
export const MAX_MESSAGE_BYTES = 24_576;

/** The WebSocket close code with which a server refuses; the close reason says why. */
export const CLOSE_REFUSED = 4000;

/** The query with which a client asks to be refused by a close reason: a page cannot read the status of a handshake. */
export const EXPLAIN = 'explain';

export const KEY_LENGTH = { least: 16, most: 100 };

export const isKey = (value: unknown): value is string =>
  typeof value === 'string' && value.length >= KEY_LENGTH.least && value.length <= KEY_LENGTH.most;

/** A STUN or TURN server, as `RTCPeerConnection` takes it. */
export interface IceServer {
  readonly urls: string | string[];
  readonly username?: string;
  readonly credential?: string;
}

/**
 * The first text message opens or joins a room. `peer` goes to the other player and `feed` to the spectators, with
 * bodies that the server does not read. Binary messages are relayed between the players. A host who comes back says
 * which short code and guest the room had, in case the server has forgotten.
 */
export type ClientMessage =
  | { type: 'host'; version: number; key?: string; shortCode?: string; guest?: string }
  | { type: 'join'; version: number; code: string; key?: string }
  | { type: 'ping' | 'leave' | 'freeSeat' }
  | { type: 'peer'; pairing: number; body: object }
  | { type: 'feed'; first: boolean; body: object };

export type Role = 'host' | 'guest' | 'spectator';

/**
 * `code` lets someone in: a spectator is told only the code for watching. A client with a key also gets the
 * `returnCode` to come back by. A player who is `away` still has a seat, and one who is `unpaired` has none.
 */
export type ServerMessage =
  | {
      type: 'welcome';
      role: Role;
      code: string;
      watchCode: string;
      shortCode?: string;
      returnCode?: string;
      iceServers: readonly IceServer[];
    }
  | { type: 'paired'; pairing: number; guest?: string }
  | { type: 'back'; who: 'host' | 'guest' }
  | { type: 'pong' }
  | { type: 'unpaired' | 'away'; who: 'host' | 'guest'; onPurpose: boolean }
  | { type: 'spectators'; count: number }
  | { type: 'peer' | 'feed'; body: object };
