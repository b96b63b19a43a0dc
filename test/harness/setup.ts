import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs before all tests, and gives them the folder in which they share builds and installs. */
export default function setup(project) {
  const runFolder = realpathSync(mkdtempSync(join(tmpdir(), 'statedef-test-')));
  project.provide('runFolder', runFolder);
  return () => rmSync(runFolder, { recursive: true, force: true });
}
