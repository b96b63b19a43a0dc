import { existsSync, statSync } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import { describe, test } from 'vitest';
import { replaysIn } from '../files/discover.js';
import { FileError, readText, writeAtomically } from '../files/disk.js';
import {
  formatReplay,
  type GameContent,
  parseReplay,
  REPLAY_LIMITS,
  type ReplayContent,
  ReplayError,
  type Trace,
  verifyReplay,
} from '../replay/index.js';
import { besideTest } from './beside-test.js';

/** Ten hours of a crowded match take minutes, and a test that never yields cannot be interrupted anyway. */
const NO_TIMEOUT = { timeout: 0 };

function check(file: string, content: GameContent): void {
  const replay = parseReplay(readText(file, REPLAY_LIMITS.bytes), file);
  const { warnings, divergence, table } = verifyReplay(replay, content);
  if (divergence) throw new ReplayError([divergence.message, ...warnings, '', table, ''].join('\n'));
  for (const warning of warnings) console.warn(`${basename(file)}: ${warning}, but every checkpoint agrees`);
}

function declare(name: string, file: string, content: GameContent): void {
  test(name, NO_TIMEOUT, () => {
    try {
      check(file, content);
    } catch (error) {
      // The fault is in the file, and a stack would point into this package.
      if (error instanceof ReplayError || error instanceof FileError) error.stack = `${error.name}: ${error.message}`;
      throw error;
    }
  });
}

/**
 * Declares a test for each `.replay` file in a folder and those below it, or for one file. A test fails on the first
 * checkpoint that differs. A relative path counts from the test file.
 */
export function testReplays(folder: string | URL, content: ReplayContent): void;
/** A replay that was recorded in a game needs that game among the content. */
export function testReplays(folder: string | URL, content: GameContent): void;
export function testReplays(folder: string | URL, content: GameContent): void {
  const path = besideTest(folder);
  if (!existsSync(path)) throw new FileError(`${path}: there is no such folder`);
  if (!statSync(path).isDirectory()) {
    declare(basename(path), path, content);
    return;
  }
  const files = replaysIn(path);
  if (files.length === 0) throw new FileError(`${path}: it has no .replay files`);
  describe(basename(path), () => {
    for (const file of files) declare(relative(path, file).replaceAll(sep, '/'), file, content);
  });
}

/** Writes a run as a replay file, whole or not at all. A relative path counts from the test file. */
export function saveReplay(trace: Trace, file: string | URL): void {
  writeAtomically(besideTest(file), formatReplay(trace.replay()));
}
