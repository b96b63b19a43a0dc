import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inject } from 'vitest';

/** An empty folder that is removed when the run ends. */
export const scratchFolder = (name = 'scratch') => mkdtempSync(join(inject('runFolder'), `${name}-`));

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/**
 * Does costly work once in a run, however many test files and workers ask for it. `make` gets an empty folder that
 * lasts until the run ends. Every caller gets its result, which must be JSON, or its error.
 */
export async function once(name, make) {
  const folder = join(inject('runFolder'), name);
  const record = `${folder}.json`;
  if (claim(folder)) {
    const outcome = await Promise.resolve(folder)
      .then(make)
      .then(
        (value) => ({ value }),
        (error) => ({ error: error.stack ?? String(error) }),
      );
    // Renamed, so that no other worker reads half of it.
    writeFileSync(`${record}.part`, JSON.stringify(outcome));
    renameSync(`${record}.part`, record);
  }
  while (!existsSync(record)) await sleep(100);
  const { value, error } = JSON.parse(readFileSync(record, 'utf8'));
  if (error) throw new Error(`Making the shared ${name} failed: ${error}`);
  return value;
}
