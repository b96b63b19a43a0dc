/** The short codes that a room server gives. */
export const CODE = { letters: 'BCDFGHJKLMNPQRSTVWXZ', length: 6 } as const;

/** A short code in two halves, which are easier to read out. */
export const spelled = (code: string): string => `${code.slice(0, CODE.length / 2)} ${code.slice(CODE.length / 2)}`;

/**
 * The link or short code in what somebody typed or pasted. A link is moved to this page: it may name the page around
 * the game's frame, and must not lead to a stranger's server.
 */
export function invitationIn(text: string, page: string): string | undefined {
  const hash = /#(room|watch)=[\w-]+/.exec(text)?.[0];
  if (hash) return Object.assign(new URL(page), { hash }).href;
  const letters = text.replace(/[\s\p{P}]/gu, '').toUpperCase();
  return letters.length === CODE.length ? letters : undefined;
}
