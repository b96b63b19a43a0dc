import { NetError } from './net-error.js';

/** What a server says as it turns a connection away, and what a player can do about it. Older servers say the same. */
export const REFUSALS = {
  noRoom: [
    'There is no such room. Its host may have left.',
    'There is no such room: check the code, or ask for a new one.',
  ],
  hostLeft: ['The host left.', 'The host has closed the room: open one of your own, or ask for a new one.'],
  full: ['The room is full.', 'The room is full: try again when somebody has left.'],
  noFreeRoom: ['The server has no free room. Try again later.', 'The server is full: try again later.'],
  guesses: ['Too many wrong codes were tried.', 'Too many wrong codes were tried: wait a minute, or use the link.'],
  elsewhere: ['The seat was taken over by its owner.', 'You opened this room in another window: play on there.'],
  origin: [
    "This page's origin may not use the room server. Name it in --origin, or in the option origins.",
    "Online play is not set up for this site: tell the game's maker.",
  ],
  crowded: [
    'This address has too many connections. Behind a proxy, raise --max-per-address.',
    'Too many people are playing from your network: try again later.',
  ],
} as const;

export type Refusal = keyof typeof REFUSALS;

export const reasonFor = (refusal: Refusal): string => REFUSALS[refusal][0];

/** The error for the reason that a server gave. */
export function refusedFor(reason: string): NetError {
  const advice = Object.values(REFUSALS).find(([known]) => known === reason)?.[1];
  return new NetError('refused', reason, { advice });
}
