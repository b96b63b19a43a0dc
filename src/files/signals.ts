import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const tidyUps = new Set<() => void>();
let ownsProcess = false;

/** Lets the command line tidy up when it is interrupted. Inside another program, signals are that program's business. */
export function takeSignals(): void {
  ownsProcess = true;
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, end);
}

function end(signal: NodeJS.Signals): void {
  for (const tidyUp of [...tidyUps].reverse()) tidyUp();
  stopListening();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Lets a signal that came during synchronous work arrive. That takes a whole turn of the event loop. */
export async function heedSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/**
 * Until the result is called, a signal runs `tidyUp` before it ends the process. Nothing listens at other times, as a
 * listener keeps Ctrl-C from stopping synchronous work.
 */
export function holdSignals(tidyUp: () => void): () => void {
  if (!ownsProcess) return () => {};
  if (!process.listeners('SIGINT').includes(end)) for (const signal of SIGNALS) process.on(signal, end);
  tidyUps.add(tidyUp);
  return () => {
    tidyUps.delete(tidyUp);
    void heedSignals().then(() => tidyUps.size === 0 && stopListening());
  };
}

/** Runs synchronous work that may be long, so that Ctrl-C stops it at once although signals are held. */
export function interruptibly<Result>(work: () => Result): Result {
  if (tidyUps.size === 0) return work();
  try {
    return runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') end('SIGINT');
    throw error;
  }
}
