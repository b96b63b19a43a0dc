import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs before all tests, and gives them the folder in which they share builds and installs. */
export default function setup(project) {
  const runFolder = realpathSync(mkdtempSync(join(tmpdir(), 'statedef-test-')));
  project.provide('runFolder', runFolder);
  // Blocking for this long would make Vitest think that its workers hang.
  return () => rm(runFolder, { recursive: true, force: true });
}
