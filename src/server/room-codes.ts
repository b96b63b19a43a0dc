import { createHash, randomBytes, randomInt } from 'node:crypto';
import { SHORT_CODE } from '../net/links.js';

const WINDOW_MS = 60_000;
/** All addresses together may guess this many times as often as one. */
const CROWD = 30;

/** 128 bits from which the secret cannot be found. */
export const digest = (...parts: string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest().subarray(0, 16).toString('base64url');

/** A room's links follow from its host's key, so a server that has restarted makes the same room again. */
export function codesOf(key = randomBytes(16).toString('base64url')): { code: string; watchCode: string } {
  return { code: digest('room', key), watchCode: digest('watch', key) };
}

export function newShortCode(): string {
  const { letters, length } = SHORT_CODE;
  return Array.from({ length }, () => letters[randomInt(letters.length)]).join('');
}

export const isShortCode = (code: unknown): code is string =>
  typeof code === 'string' && code.length === SHORT_CODE.length;

/** Limits the wrong short codes of each minute, for each address and in all. */
export class Guesses {
  private readonly counts = new Map<string | undefined, number>();
  private total = 0;
  private since = performance.now();

  constructor(private readonly limit: number) {}

  allows(address: string | undefined): boolean {
    if (performance.now() - this.since >= WINDOW_MS) {
      this.counts.clear();
      this.total = 0;
      this.since = performance.now();
    }
    return (this.counts.get(address) ?? 0) < this.limit && this.total < this.limit * CROWD;
  }

  count(address: string | undefined): void {
    this.counts.set(address, (this.counts.get(address) ?? 0) + 1);
    this.total++;
  }
}
