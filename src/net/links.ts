import { ROOMS_PATH } from './protocol.js';

const INVITATION = /^https?:\/\/[^\s#]+#(?:room|watch)=([\w-]{1,64})$/i;

export function codeIn(link: string): string | undefined {
  try {
    return INVITATION.exec(new URL(link.trim()).href)?.[1];
  } catch {
    return undefined;
  }
}

/** Whether an address, usually `location.href`, invites to a room as a player or a spectator. */
export function isRoomLink(link: string): boolean {
  return codeIn(link) !== undefined;
}

/** The code goes in the fragment, which browsers keep out of requests, logs and referrers. */
export function linkTo(page: string, kind: 'room' | 'watch', code: string): string {
  return Object.assign(new URL(page), { hash: `${kind}=${code}` }).href;
}

/** Beside the page unless a server is named, so that a game works under any base path. */
export function roomsAddress(page: string, server?: string): string {
  const folder = server === undefined ? page : new URL(server.replace(/\/?$/, '/'), page);
  return new URL(ROOMS_PATH, folder).href.replace(/^http/, 'ws');
}
