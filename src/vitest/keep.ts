import { join } from 'node:path';
import { expect, type MatcherState, onTestFailed, onTestFinished, type RunnerTestCase } from 'vitest';
import { FileError, writeAtomically } from '../files/disk.js';
import { hashText, toHex } from '../math/hash.js';
import {
  FighterTrace,
  formatReplay,
  labCommand,
  type PlayError,
  ReplayError,
  Trace,
  tableAround,
} from '../replay/index.js';
import { StateError } from '../sim/machine/state-error.js';

/** Out of the way of git, of `statedef verify` and of the plugin that makes replays tests. */
const FOLDER = 'node_modules/.cache/statedef';
/** A test may play thousands of runs, and fails over one of its last. */
const KEPT_RUNS = 16;

interface Run {
  readonly trace: Trace;
  readonly error?: PlayError;
  /** The tick that threw. It is noted early, as Vitest replaces an error's cause by plain data. */
  readonly faultTick?: number;
}

/** The running test's runs, the latest last. A test that skips itself is never told that it has finished. */
let current: { readonly name: string | undefined; readonly runs: Run[] } | undefined;

/** The run and the tick whose table the message shows, or else the end of the last run. */
function runBehind(message: string, candidates: readonly Run[]): Run & { readonly tick: number } {
  const marked = Number(/^> +(\d+) /m.exec(message)?.[1]);
  const shown = marked >= 0 && candidates.findLast(({ trace }) => message.includes(tableAround(trace, marked)));
  const run = shown || candidates[candidates.length - 1];
  return { ...run, tick: run.faultTick ?? (shown ? marked : run.trace.match.frame) };
}

function keep(task: Readonly<RunnerTestCase>, candidates: readonly Run[]): void {
  for (const [i, failure] of (task.result?.errors ?? []).entries()) {
    const { trace, error, tick } = runBehind(failure.message ?? '', candidates);
    const words = task.name.toLowerCase().match(/[a-z\d]+/g) ?? [];
    const file = `${FOLDER}/${[...words.slice(0, 5), toHex(hashText(`${task.id} ${i}`))].join('-').slice(-80)}.replay`;
    let line = `See it: ${labCommand(file, tick)}`;
    try {
      writeAtomically(join(process.cwd(), file), formatReplay(error ? error.attempt() : trace.replay()));
    } catch (refusal) {
      if (!(refusal instanceof ReplayError || refusal instanceof FileError)) throw refusal;
      line = `The run could not be kept as a replay: ${refusal.message}`;
    }
    const message = `${(failure.message ?? '').trimEnd()}\n\n${line}\n`;
    failure.stack = failure.stack?.replace(failure.message, () => message);
    failure.message = message;
  }
}

/** If the running test fails, a run is written as a replay, and the failure ends with the command that shows it. */
export function keepOnFailure(trace: Trace, error?: PlayError): void {
  const name = expect.getState().currentTestName;
  if (!current || current.name !== name) {
    const own: Run[] = [];
    try {
      onTestFailed(({ task }) => keep(task, own));
      onTestFinished(() => {
        current = undefined;
      });
    } catch {
      // Outside a test there is nothing that could fail.
      return;
    }
    current = { name, runs: own };
  }
  const { runs } = current;
  const faultTick = error?.cause instanceof StateError ? error.cause.tick : undefined;
  if (runs.at(-1)?.trace !== trace) runs.push({ trace, error, faultTick });
  if (runs.length > KEPT_RUNS) runs.shift();
}

type Matcher = (this: MatcherState, subject: unknown, ...args: never[]) => unknown;

/** The same matchers, which also keep a run that was played outside the test. */
export function keeping<Matchers extends Record<string, Matcher>>(matchers: Matchers): Matchers {
  const wrap = (matcher: Matcher): Matcher =>
    function (subject, ...args) {
      if (subject instanceof Trace || subject instanceof FighterTrace)
        keepOnFailure(subject instanceof Trace ? subject : subject.trace);
      return matcher.call(this, subject, ...args);
    };
  return Object.fromEntries(Object.entries(matchers).map(([name, matcher]) => [name, wrap(matcher)])) as Matchers;
}
