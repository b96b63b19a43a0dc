import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, FileError } from './disk.js';
import { Scratch, stampOf } from './scratch.js';

/** A lock is held for a moment only, so an older one is from a machine that went away. */
const STALE_MILLISECONDS = 5000;

function hasRival({ path }: Scratch, extension: string): boolean {
  const folder = dirname(path);
  return readdirSync(folder).some((name) => {
    if (!name.endsWith(`.${extension}`) || name === basename(path)) return false;
    const madeAt = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return Math.abs(Date.now() - madeAt) < STALE_MILLISECONDS;
  });
}

/** Each process announces itself and then looks for others, so of two at least one sees the other and steps back. */
function acquire(file: string): Scratch {
  const extension = `lock${stampOf(basename(file))}`;
  for (;;) {
    const lock = new Scratch(dirname(file), extension);
    let isMine = false;
    try {
      writeFileSync(lock.path, '');
      isMine = !hasRival(lock, extension);
    } finally {
      if (!isMine) lock.discard();
    }
    if (isMine) return lock;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * 20);
  }
}

/** Reads and replaces a file while no other statedef process does. */
export function withLock<Result>(file: string, work: () => Result): Result {
  let lock: Scratch;
  try {
    lock = acquire(file);
  } catch (cause) {
    throw new FileError(`${file}: ${causeOf(cause)}`, { cause });
  }
  try {
    return work();
  } finally {
    lock.discard();
  }
}
