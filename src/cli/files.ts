import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError } from './report.js';

/** Turns a failure of the file system into `FILE: no such file or directory`. */
export function withFile<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause ? new InputError(`${file}: ${cause}`) : error;
  }
}

/** Checks the size before it takes the memory. */
export function readBytes(file: string, limit: number): Buffer {
  return withFile(file, () => {
    const stats = statSync(file);
    if (!stats.isFile()) throw new InputError(`${file}: it is not a file`);
    if (stats.size > limit) throw new InputError(`${file}: it is larger than the limit of ${limit / 2 ** 20} MB`);
    return readFileSync(file);
  });
}

/** The file is either as it was or complete, whenever the process ends. */
export function writeAtomically(file: string, text: string): void {
  withFile(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    const staged = join(dirname(file), `.${randomUUID()}.tmp`);
    try {
      writeFileSync(staged, text);
      renameSync(staged, file);
    } finally {
      rmSync(staged, { force: true });
    }
  });
}
