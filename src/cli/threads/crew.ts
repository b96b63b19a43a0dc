import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { Option } from 'commander';
import type { Analysis } from '../../analysis/index.js';
import type { Compiled } from '../load.js';
import { wholeNumber } from '../options.js';
import { printable } from '../report.js';
import { type Crew, type Helper, type Order, type Outcome, share } from './share.js';

const MOST_THREADS = 256;

/** What a worker thread needs to set up the same analyses as the main one. */
export interface Briefing {
  readonly command: 'answers' | 'combos' | 'fuzz';
  readonly name: string;
  readonly flags: object;
  readonly compiled: Compiled;
}

/** `--threads` */
export const threadsOption = (): Option =>
  new Option(
    '--threads <number>',
    'how many cores to use; the result is the same (default: all, or half for a short run)',
  ).argParser(wholeNumber(1, MOST_THREADS));

/**
 * Each thread compiles the engine anew, which keeps a second core busy for a second or two. In a run that is hardly
 * longer than that, a thread on every core would be slower.
 */
export const usualThreads = (isShort: boolean, cores = availableParallelism()): number =>
  Math.min(isShort ? Math.ceil(cores / 2) : cores, MOST_THREADS);

function startWorker(): Worker {
  const here = fileURLToPath(import.meta.url);
  if (!here.endsWith('.ts')) {
    const root = dirname(createRequire(here).resolve('statedef/package.json'));
    return new Worker(join(root, 'dist', 'worker.js'));
  }
  // In a checkout the command runs from source, and a thread does not inherit its compiler.
  const [tsx, entry] = [import.meta.resolve('tsx/esm/api'), pathToFileURL(join(here, '../../worker.ts')).href];
  const code = `const [tsx, tsconfig, entry] = process.argv.slice(-3);
    import(tsx).then(({ register }) => register({ tsconfig })).then(() => import(entry));`;
  return new Worker(code, { eval: true, argv: [tsx, join(here, '../../../../tsconfig.json'), entry] });
}

class Thread implements Helper {
  ready = false;
  private readonly unanswered: ((outcome: Outcome) => void)[] = [];
  private readonly worker: Worker;

  constructor(onNews: () => void) {
    this.worker = startWorker();
    // Its first message says that it is ready, and the others answer its jobs in order.
    this.worker.on('message', (outcome: Outcome) => {
      this.unanswered.shift()?.(outcome);
      this.ready = true;
      onNews();
    });
    this.worker.on('error', ({ message }: Error) => {
      console.error(printable(`warning: a thread has stopped, and the others take over its work: ${message}`));
    });
    this.worker.on('exit', () => {
      this.ready = false;
      for (const answer of this.unanswered.splice(0)) answer(undefined);
      onNews();
    });
  }

  get load(): number {
    return this.unanswered.length;
  }

  brief(briefing: Briefing): void {
    this.worker.postMessage(briefing);
  }

  send(order: Order, onOutcome: (outcome: Outcome) => void): void {
    this.unanswered.push(onOutcome);
    this.worker.postMessage(order);
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

/** Runs analyses on all threads, this one included. It never waits for one that is still starting. */
export type RunShared = <Job extends object, Result, Report>(
  analyses: readonly Analysis<Job, Result, Report>[],
  briefing: Briefing,
) => Promise<Report[]>;

/** Starts the threads at once, so that they load the engine while `work` is still compiling the user's files. */
export async function withThreads(threads: number, work: (runShared: RunShared) => Promise<void>): Promise<void> {
  let wake = (): void => {};
  const helpers = Array.from({ length: threads - 1 }, () => new Thread(() => wake()));
  const wait = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
    });
  const crew: Crew = { helpers, poll: () => setImmediate(), wait };
  try {
    await work((analyses, briefing) => {
      for (const helper of helpers) helper.brief(briefing);
      return share(analyses, crew);
    });
  } finally {
    await Promise.all(helpers.map((helper) => helper.stop()));
  }
}
