import type { Store } from '../shell/storage.js';

/** The best arcade score, or 0. */
export const recordIn = (store: Store): number => Math.max(0, Math.floor(Number(store.read('record')))) || 0;

/** Call whenever a score rises, as the page may be closed before the run ends. */
export function keepRecord(store: Store, score: number): void {
  if (score > recordIn(store)) store.write('record', score);
}
