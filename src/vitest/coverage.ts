import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { Reach } from '../replay/coverage/reach.js';
import { COVERAGE_FOLDER } from '../replay/coverage/tally.js';
import type { Match } from '../sim/match.js';

const OWN_FILE = `${randomUUID()}.jsonl`;

/** Plays a run. Under `statedef coverage`, it follows the run, and leaves a line with what that has reached. */
export function covering<Result>(run: (follow?: (match: Match) => () => void) => Result): Result {
  const folder = process.env[COVERAGE_FOLDER];
  if (!folder) return run();
  const reach = new Reach();
  try {
    return run((match) => reach.follow(match));
  } finally {
    const line = JSON.stringify([...reach.reached].map(([name, keys]) => [name, [...keys]]));
    appendFileSync(join(folder, OWN_FILE), `${line}\n`);
  }
}
