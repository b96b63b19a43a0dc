import { existsSync, statSync } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import { afterAll, describe, expect, type TestContext, test } from 'vitest';
import { replaysIn } from '../files/discover.js';
import { FileError, readText, writeAtomically } from '../files/disk.js';
import {
  describeFailure,
  describeUpdates,
  type Failure,
  formatReplay,
  type GameContent,
  parseReplay,
  partlyChecked,
  REPLAY_LIMITS,
  type ReplayContent,
  ReplayError,
  reviewReplay,
  type Trace,
  type Updated,
  updateReplay,
} from '../replay/index.js';
import { besideTest } from './beside-test.js';
import { CAUSE_KEY } from './replay-files.js';

/** Ten hours of a crowded match take minutes, and a test that never yields cannot be interrupted anyway. */
const NO_TIMEOUT = { timeout: 0 };

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** Only `--update` makes it `all`. In CI it is otherwise `none`. */
function isUpdating(): boolean {
  const { snapshotState } = expect.getState();
  // Vitest 4.0 has it only under its private name.
  return (snapshotState.snapshotUpdateState ?? Reflect.get(snapshotState, '_updateSnapshot')) === 'all';
}

/** The replays of one call of `testReplays`. */
class Suite {
  private readonly updates: Updated[] = [];
  private readonly stacks = new Map<string, string>();
  private readonly warned = new Set<string>();

  constructor(private readonly content: GameContent) {}

  declare(name: string, path: string): void {
    test(name, NO_TIMEOUT, (context) => {
      try {
        const failure = isUpdating() ? this.update(path) : this.check(path);
        if (failure) throw this.errorOf(failure, context);
      } catch (error) {
        // The fault is in the file, and a stack would point into this package.
        const isOurs = error instanceof ReplayError || error instanceof FileError;
        if (isOurs && !(CAUSE_KEY in context.task.meta)) error.stack = `${error.name}: ${error.message}`;
        throw error;
      }
    });
  }

  sumUp(): void {
    if (this.updates.some(({ isRewritten }) => isRewritten)) console.log(describeUpdates(this.updates).join('\n'));
  }

  private check(path: string): Failure | undefined {
    const file = withSlashes(relative('', path));
    const replay = parseReplay(readText(path, REPLAY_LIMITS.bytes), path);
    const { finding, table, warnings = [] } = reviewReplay(replay, this.content);
    if (finding) return { file, finding, table };
    const gap = partlyChecked(replay);
    for (const warning of gap ? [gap, ...warnings] : warnings) {
      if (!this.warned.has(warning)) console.warn(`${file} passes, but ${warning}. Refresh it with vitest -u.`);
      this.warned.add(warning);
    }
    return undefined;
  }

  private update(path: string): Failure | undefined {
    const file = withSlashes(relative('', path));
    const source = readText(path, REPLAY_LIMITS.bytes);
    const { text, ...update } = updateReplay(source, parseReplay(source, path), this.content);
    if (text === undefined) return update.finding && { file, finding: update.finding };
    if (text !== source) writeAtomically(path, text);
    this.updates.push({ file, ...update, isRewritten: text !== source });
    return undefined;
  }

  /** Vitest lists failures with the same stack together, and shows only the first in full. */
  private errorOf(failure: Failure, { task }: TestContext): ReplayError {
    const { cause, isError } = failure.finding;
    const advice = isError ? [] : ['If that is meant, accept it with: vitest -u'];
    const error = new ReplayError(`${failure.file}: ${[...describeFailure(failure), ...advice, ''].join('\n')}`);
    error.stack = this.stacks.get(cause) ?? `${error.name}: ${error.message}`;
    this.stacks.set(cause, error.stack);
    Object.assign(task.meta, { [CAUSE_KEY]: cause });
    return error;
  }
}

/**
 * Declares a test for each `.replay` file in a folder and those below it, or for one file. A test fails on the first
 * tick that differs, and `vitest --update` accepts the change. A relative path counts from the test file.
 */
export function testReplays(folder: string | URL, content: ReplayContent): void;
/** A replay that was recorded in a game needs that game among the content. */
export function testReplays(folder: string | URL, content: GameContent): void;
export function testReplays(folder: string | URL, content: GameContent): void {
  const path = besideTest(folder);
  if (!existsSync(path)) throw new FileError(`${path}: there is no such folder`);
  const suite = new Suite(content);
  if (!statSync(path).isDirectory()) {
    suite.declare(basename(path), path);
    afterAll(() => suite.sumUp());
    return;
  }
  const files = replaysIn(path);
  if (files.length === 0) throw new FileError(`${path}: it has no .replay files`);
  describe(basename(path), () => {
    for (const file of files) suite.declare(withSlashes(relative(path, file)), file);
    afterAll(() => suite.sumUp());
  });
}

/** Writes a run as a replay file, whole or not at all. A relative path counts from the test file. */
export function saveReplay(trace: Trace, file: string | URL): void {
  writeAtomically(besideTest(file), formatReplay(trace.replay()));
}
