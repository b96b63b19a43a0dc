/**
 * | Reason | Meaning |
 * | --- | --- |
 * | `unreachable` | The server did not answer, or the connection to it broke. |
 * | `refused` | The server said no: an unknown link, a full room, a limit. |
 * | `setup` | One side could not build the match from the choices. |
 * | `mismatch` | The protocol version, the game, its content or the settings differ. |
 * | `desync` | The same inputs gave different checksums. |
 * | `timeout` | The other side fell silent. |
 * | `left` | The other side left. |
 * | `closed` | This side left. |
 */
export type NetReason = 'unreachable' | 'refused' | 'setup' | 'mismatch' | 'desync' | 'timeout' | 'left' | 'closed';

const ADVICE: Record<NetReason, string> = {
  unreachable: 'The server cannot be reached: check your connection, and try again.',
  refused: 'The server turned this game away: reload the page, and try again.',
  setup: 'One of the games could not set up this match: pick again, or both reload the page.',
  mismatch: 'The players have different versions of the game: everybody should reload the page.',
  desync: 'The two games went out of step: reload the page if it happens again.',
  timeout: 'The connection was lost: play again once it is back.',
  left: 'The other player left.',
  closed: 'You left.',
};

/** Why a room or session ended. Its `message` has the detail, and may quote the other side: show it only as text. */
export class NetError extends Error {
  override readonly name = 'NetError';
  /** One plain sentence for a player: what happened, and what to do. */
  readonly advice: string;

  constructor(
    readonly reason: NetReason,
    message: string,
    options?: ErrorOptions & { readonly advice?: string },
  ) {
    super(message, options);
    this.advice = options?.advice ?? ADVICE[reason];
  }
}

export const otherPlayerLeft = (): NetError => new NetError('left', 'The other player left.');
