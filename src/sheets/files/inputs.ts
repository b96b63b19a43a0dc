import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { causeOf } from '../../files/disk.js';
import { LIMITS, MEGABYTE } from '../limits.js';
import { ImportError, LimitError } from '../notes.js';

/** An error of the file system as an `ImportError`. Any other is returned as it is. */
export function fileError(place: string, error: unknown): unknown {
  if (!(error instanceof Error && 'code' in error)) return error;
  return new ImportError(place, error.code === 'EEXIST' ? 'it is a file, not a folder' : causeOf(error));
}

/** Reads an import's files, and remembers them so that none is written over. */
export class Inputs {
  private readonly paths = new Set<string>();
  /** The files read so far, by the paths that they were asked for. */
  readonly files = new Set<string>();

  read(file: string, limit: number = LIMITS.binaryBytes): Buffer {
    try {
      const stats = statSync(file);
      if (!stats.isFile()) throw new ImportError(file, 'it is not a file');
      if (stats.size > limit) {
        const size = Math.ceil(stats.size / MEGABYTE);
        throw new LimitError(file, `its ${size} MB are over the limit of ${limit / MEGABYTE} MB`);
      }
      this.paths.add(realpathSync(file));
      this.files.add(resolve(file));
      return readFileSync(file);
    } catch (error) {
      throw fileError(file, error);
    }
  }

  /** Whether this existing file was read, by any path. */
  has(file: string): boolean {
    return this.paths.has(realpathSync(file));
  }
}

/**
 * Finds the file that a path from another machine means: with either slash, in any letter case, and failing that
 * by ever shorter tails of it. An absolute path is only ever looked for under `folder`.
 */
export function locate(folder: string, written: string): string | undefined {
  const parts = written.split(/[\\/]+/).filter((part) => part !== '' && part !== '.');
  for (let skip = Math.max(0, parts.length - 16); skip < parts.length; skip++) {
    const found = follow(folder, parts.slice(skip));
    if (found) return found;
  }
  return undefined;
}

function follow(folder: string, parts: readonly string[]): string | undefined {
  const fold = (name: string) => name.normalize().toLowerCase();
  try {
    let path = folder;
    for (const part of parts) {
      const names = part === '..' ? [part] : readdirSync(path);
      const name = names.includes(part) ? part : names.find((other) => fold(other) === fold(part));
      if (name === undefined) return undefined;
      path = join(path, name);
    }
    return statSync(path).isFile() ? path : undefined;
  } catch {
    // A step that is no folder, or is closed to us, is one more place where the file is not.
    return undefined;
  }
}
