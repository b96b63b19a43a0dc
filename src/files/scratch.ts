import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { holdSignals } from './signals.js';

/** A short stamp of a text, fit for a file's name. */
export const stampOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 8);

/** A folder may be shared with other machines, whose processes cannot be seen from here. */
const MACHINE = stampOf(hostname());
const NAME = /^\.statedef-([\da-f]{8})-(\d+)-[\da-f]{8}\.\w+$/;

/** Whether a path is, or lies in, something that a command is still writing. */
export const isScratch = (path: string): boolean => path.split(/[\\/]/).some((name) => NAME.test(name));

function isAbandoned(name: string): boolean {
  const [, machine, pid] = NAME.exec(name) ?? [];
  if (machine !== MACHINE) return false;
  try {
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Removes what processes have left that were killed outright. A failure here must not stop the work at hand. */
function sweep(folder: string): void {
  try {
    for (const name of readdirSync(folder).filter(isAbandoned)) rmSync(join(folder, name), { recursive: true });
  } catch {
    // It is another user's, or another process has just removed it.
  }
}

/**
 * A hidden name for a file or a folder that is not complete yet. Whatever has the name is removed when it is discarded,
 * when the command is interrupted, or else by the next command that writes in that folder.
 */
export class Scratch {
  readonly path: string;
  /** The outermost of the folders that were made for it. */
  private readonly made: string | undefined;
  private readonly release: () => void;

  /** Makes the folder if need be, but nothing at `path`. */
  constructor(folder: string, extension = 'tmp') {
    this.path = resolve(folder, `.statedef-${MACHINE}-${process.pid}-${randomBytes(4).toString('hex')}.${extension}`);
    this.release = holdSignals(() => this.discard());
    try {
      this.made = mkdirSync(resolve(folder), { recursive: true });
    } catch (error) {
      this.release();
      throw error;
    }
    sweep(folder);
  }

  /** The folders that were made for it go too, unless something has come into them. */
  discard(): void {
    this.release();
    rmSync(this.path, { recursive: true, force: true });
    if (!this.made) return;
    // Windows gives the first folder in its long form.
    const outermost = this.made.replace(/^\\\\\?\\(UNC)?/, (_, unc) => (unc ? '\\' : ''));
    try {
      for (let folder = dirname(this.path); folder.length >= outermost.length; folder = dirname(folder))
        rmdirSync(folder);
    } catch {
      // The folder is not empty.
    }
  }
}
