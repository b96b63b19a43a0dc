import { codeIn, shortCodeIn } from './links.js';
import { NetError } from './net-error.js';
import { isKey, KEY_LENGTH } from './protocol.js';
import type { HostOptions, Room, RoomOptions } from './room.js';
import { RoomClient } from './room-client.js';

function enter(
  caller: string,
  page: string | undefined,
  code: string | undefined,
  options: RoomOptions,
): Promise<Room> {
  if (page === undefined) throw new TypeError(`${caller}: there is no location here; pass the page option`);
  if (options.key !== undefined && !isKey(options.key)) {
    throw new TypeError(
      `${caller}: a key must be a random string of ${KEY_LENGTH.least} to ${KEY_LENGTH.most} characters`,
    );
  }
  return new RoomClient(page, code, options).welcome.take();
}

/** Opens a room. Give its `link` or `code` to the opponent. Rejects with a `NetError` if the server refuses or is not there. */
export async function hostRoom(options: HostOptions = {}): Promise<Room> {
  return enter('hostRoom', options.page ?? globalThis.location?.href, undefined, options);
}

/**
 * Enters the room of a link or a short code, as its guest or as a spectator: see `role`. Rejects with a `NetError` if
 * it cannot.
 */
export async function joinRoom(invitation: string, options: RoomOptions = {}): Promise<Room> {
  const code = codeIn(invitation);
  if (code !== undefined) return enter('joinRoom', invitation, code, options);
  const shortCode = shortCodeIn(invitation);
  if (shortCode !== undefined) return enter('joinRoom', options.page ?? globalThis.location?.href, shortCode, options);
  throw new NetError('refused', 'That is not a link to a room, which ends in #room=CODE, nor a code of six letters.', {
    advice: 'That is not a room code: it has six letters.',
  });
}
