import { accessSync, constants, readFileSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from './decode.js';
import { Scratch } from './scratch.js';

/** A file cannot be read or written. The message names it and the cause, and is fit to show without a stack. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** Why the file system refused, as a phrase. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

const failure = (file: string, error: unknown): FileError =>
  new FileError(`${file}: ${causeOf(error)}`, { cause: error });

/** Reads UTF-8 or UTF-16. A file over the limit is refused before any of it is read. */
export function readText(file: string, maxBytes = 16 * 2 ** 20): string {
  try {
    if (statSync(file).size > maxBytes) throw new Error(`it is larger than the limit of ${maxBytes / 2 ** 20} MB`);
    return decodeText(readFileSync(file));
  } catch (error) {
    throw failure(file, error);
  }
}

/** A rename needs no right to the file itself, and an administrator has every right. */
function refuseReadOnly(file: string, mode: number): void {
  if ((mode & 0o222) === 0) throw new Error('it is read-only');
  accessSync(file, constants.W_OK);
}

/** Writes a file's new content aside, and gives the step that puts it in place. */
function prepare(file: string, content: string | Uint8Array, drafts: Scratch[]): () => void {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Error(CAUSES.EISDIR);
  // A rename would replace a pipe or a device rather than write to it.
  if (existing && !existing.isFile()) return () => writeFileSync(file, content);
  if (existing) refuseReadOnly(file, existing.mode);
  const target = existing ? realpathSync(file) : file;
  const draft = new Scratch(dirname(target));
  drafts.push(draft);
  writeFileSync(draft.path, content, { flag: 'wx', flush: true, mode: existing?.mode });
  return () => renameSync(draft.path, target);
}

/** Writes files that belong together: none takes its place until all are complete. It makes folders if need be. */
export function writeTogether(files: Iterable<readonly [file: string, content: string | Uint8Array]>): void {
  const drafts: Scratch[] = [];
  const naming = <Result>(file: string, step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      throw failure(file, error);
    }
  };
  try {
    const steps = [...files].map(
      ([file, content]) => [file, naming(file, () => prepare(file, content, drafts))] as const,
    );
    for (const [file, putInPlace] of steps) naming(file, putInPlace);
  } finally {
    for (const draft of drafts.reverse()) draft.discard();
  }
}

/** Makes the folder if need be. The file has either its old content or all of the new, whatever happens. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  writeTogether([[file, content]]);
}
