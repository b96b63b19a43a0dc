import type { IceServer } from '../net/protocol.js';

/** Caps that keep one client from taking a room server for itself. */
export interface RoomLimits {
  /** Open at once. Default 256. */
  readonly rooms: number;
  /** In one room. Default 16. */
  readonly spectators: number;
  /**
   * Connections to rooms. Default 32. `serveGame` allows six more for each, for files. Behind a proxy, all clients
   * share one address.
   */
  readonly connectionsPerAddress: number;
  /** For one connection; each 2 KiB counts as one more message. Default 200, in bursts of three seconds' worth. */
  readonly messagesPerSecond: number;
}

/** How signalling and relay are run. */
export interface RoomServerOptions {
  /** STUN and TURN servers that players are told to use, credentials included. None by default. */
  readonly iceServers?: readonly IceServer[];
  /** Sites other than the server's own whose pages may use it, such as `https://game.example.org`. */
  readonly origins?: readonly string[];
  /** Caps on rooms, spectators, connections and messages. */
  readonly limits?: Partial<RoomLimits>;
}

export interface RoomSettings extends Required<RoomServerOptions> {
  readonly limits: RoomLimits;
}

const DEFAULT_LIMITS: RoomLimits = { rooms: 256, spectators: 16, connectionsPerAddress: 32, messagesPerSecond: 200 };

function checkLimits(given: Partial<RoomLimits>): RoomLimits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      throw new RangeError(`limits.${name} is not a limit; the limits are ${Object.keys(limits).join(', ')}`);
    }
    if (value === undefined) continue;
    if (!Number.isInteger(value) || value < 0) {
      throw new RangeError(`limits.${name} must be a whole number from 0 up, not ${value}`);
    }
    limits[name as keyof RoomLimits] = value;
  }
  return limits;
}

function checkOrigin(origin: string): string {
  if (/^https?:\/\//.test(origin) && URL.canParse(origin)) return new URL(origin).origin;
  throw new RangeError(`An origin must look like https://game.example.org, not "${origin}"`);
}

function checkIceServer({ urls, username, credential }: IceServer): void {
  for (const url of [urls].flat()) {
    if (!/^(stun|turn)s?:[^\s/@]+$/.test(url)) {
      throw new RangeError(`An ICE server must look like stun:HOST:PORT or turn:HOST:PORT, not "${url}"`);
    }
    if (url.startsWith('turn') && !(username && credential)) {
      throw new RangeError(`The TURN server "${url}" needs a user name and a password`);
    }
  }
}

export function settingsOf({ iceServers = [], origins = [], limits = {} }: RoomServerOptions): RoomSettings {
  iceServers.forEach(checkIceServer);
  return { iceServers, origins: origins.map(checkOrigin), limits: checkLimits(limits) };
}
