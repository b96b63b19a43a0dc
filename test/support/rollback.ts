import { expect } from 'vitest';

/** Runs some steps, then runs them again from each tick on the way, and expects the same checksums. */
export function runWithRollback(match, ticks, inputs = []) {
  const snapshots = [];
  const checksums = [];
  const events = [];
  for (let i = 0; i < ticks; i++) {
    snapshots.push(match.save());
    match.step(inputs);
    checksums.push(match.checksum());
    events.push(...match.events);
  }
  for (const [from, snapshot] of snapshots.entries()) {
    match.load(snapshot);
    const again = checksums.slice(from).map(() => {
      match.step(inputs);
      return match.checksum();
    });
    expect(again).toEqual(checksums.slice(from));
  }
  return events;
}
