/** Raised whenever a packet or a room message changes shape or meaning. */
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

/** A STUN or TURN server, as `RTCPeerConnection` takes it. */
export interface IceServer {
  readonly urls: string | string[];
  readonly username?: string;
  readonly credential?: string;
}

/**
 * The first text message opens or joins a room. `peer` goes to the other player and `feed` to the spectators, with
 * bodies that the server does not read. Binary messages are relayed between the players.
 */
export type ClientMessage =
  | { type: 'host'; version: number }
  | { type: 'join'; version: number; code: string }
  | { type: 'peer'; pairing: number; body: object }
  | { type: 'feed'; first: boolean; body: object };

export type Role = 'host' | 'guest' | 'spectator';

/** `code` lets someone in: a spectator is told only the code for watching. */
export type ServerMessage =
  | { type: 'welcome'; role: Role; code: string; watchCode: string; iceServers: readonly IceServer[] }
  | { type: 'paired'; pairing: number }
  | { type: 'unpaired'; who: 'host' | 'guest'; onPurpose: boolean }
  | { type: 'spectators'; count: number }
  | { type: 'peer' | 'feed'; body: object };
