import { ROOMS_PATH } from './protocol.js';

/** Chat programs take a full stop, a bracket or a space after a link for a part of it, so the rest is ignored. */
const INVITATION = /^https?:\/\/[^\s#]+#(?:room|watch)=([\w-]{0,64})/i;

/** Without vowels a code spells no word, and without digits none is taken for a letter. */
export const SHORT_CODE = { letters: 'BCDFGHJKLMNPQRSTVWXZ', length: 6 } as const;

export function codeIn(link: string): string | undefined {
  try {
    return INVITATION.exec(new URL(link.trim()).href)?.[1];
  } catch {
    return undefined;
  }
}

/** A short code as the server knows it, from one that was typed in any case, with spaces or hyphens. */
export function shortCodeIn(text: string): string | undefined {
  // A pixel font's V is easily read as a U, which no code has.
  const letters = text
    .replace(/[\s\p{P}]/gu, '')
    .toUpperCase()
    .replaceAll('U', 'V');
  return /^[A-Z\d]+$/.test(letters) && letters.length === SHORT_CODE.length ? letters : undefined;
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
