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

/** Why a room or session ended. The message is for players; it may quote the other side, so show it as text. */
export class NetError extends Error {
  override readonly name = 'NetError';

  constructor(
    readonly reason: NetReason,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export const otherPlayerLeft = (): NetError => new NetError('left', 'The other player left.');
