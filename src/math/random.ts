import { scramble } from './hash.js';

/** The state that follows this one in a seeded stream. */
export function nextRandom(state: number): number {
  return (state + 0x61c88647) | 0;
}

/** A stream state's value, from 0 up to but not including 1. */
export function randomFraction(state: number): number {
  return (scramble(state) >>> 0) / 0x1_0000_0000;
}

/** A seeded stream for code outside the world memory. */
export function createRandom(seed: number): () => number {
  let state = scramble(seed);
  return () => {
    state = nextRandom(state);
    return randomFraction(state);
  };
}
