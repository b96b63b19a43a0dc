import type { MatchEvent } from '../define/events.js';
import type { Round } from '../define/vocabulary.js';

export type Snapshot = object;

/** What netplay needs of a match. */
export interface Match {
  readonly frame: number;
  readonly playerCount: number;
  readonly events: readonly MatchEvent[];
  readonly round: Round;
  readonly setup: object;
  readonly fingerprints: Readonly<Record<string, string>>;
  step(inputs: readonly number[]): void;
  save(reuse?: Snapshot): Snapshot;
  load(snapshot: Snapshot): void;
  checksum(): number;
}
