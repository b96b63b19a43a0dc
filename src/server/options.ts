import { expecting, insist, listOf, matching, type Rule, shape, whole } from '../define/validate/schema.js';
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
  /**
   * Wrong short codes from one address. Default 10, and 30 times that from all together. Links work regardless. A proxy
   * on the same machine can give the address in `X-Forwarded-For`.
   */
  readonly guessesPerMinute?: number;
  /** For how long the seat of a guest with a `key` is kept. Default 90. */
  readonly seatSeconds?: number;
  /** For how long the room of a host with a `key` is kept. Default 600. */
  readonly roomSeconds?: number;
}

/** How signalling and relay are run. */
export interface RoomServerOptions {
  /** STUN and TURN servers that players are told to use, credentials included. None by default. */
  readonly iceServers?: readonly IceServer[];
  /** Sites other than the server's own whose pages may use it, such as `https://game.example.org`. */
  readonly origins?: readonly string[];
  /** Caps on rooms, spectators, connections, messages, guesses and waiting. */
  readonly limits?: Partial<RoomLimits>;
}

export interface RoomSettings extends Required<RoomServerOptions> {
  readonly limits: Required<RoomLimits>;
}

const DEFAULT_LIMITS: Required<RoomLimits> = {
  rooms: 256,
  spectators: 16,
  connectionsPerAddress: 32,
  messagesPerSecond: 200,
  guessesPerMinute: 10,
  seatSeconds: 90,
  roomSeconds: 600,
};

const origin = expecting(
  'an origin such as https://game.example.org',
  (value) => /^https?:\/\//.test(String(value)) && URL.canParse(String(value)),
);
const iceUrl = matching('an address such as stun:HOST:PORT or turn:HOST:PORT', /^(stun|turn)s?:[^\s/@]+$/);

/** Browsers know further keys, which are passed on to them. */
const iceServer: Rule = (value, place) => {
  const { urls, username, credential }: Partial<IceServer> = Object(value);
  for (const url of [urls].flat()) {
    iceUrl(url, place.at('urls'));
    if (String(url).startsWith('turn') && !(username && credential)) {
      place.error(`the TURN server "${url}" needs a user name and a password`);
    }
  }
};

const OPTIONS = shape({
  iceServers: listOf(iceServer),
  origins: listOf(origin),
  limits: shape(
    Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, whole(0, Number.MAX_SAFE_INTEGER)])),
  ),
});

export function settingsOf({ iceServers = [], origins = [], limits = {} }: RoomServerOptions): RoomSettings {
  insist(OPTIONS, { iceServers, origins, limits }, 'The room server', RangeError);
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  return {
    iceServers,
    origins: origins.map((address) => new URL(address).origin),
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(given) },
  };
}
