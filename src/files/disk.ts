import { randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText } from './decode.js';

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

/** Makes the folder if need be. The file has either its old content or all of the new, whatever happens. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  try {
    const existing = existsSync(file) ? statSync(file) : undefined;
    // A rename would replace a pipe or a device rather than write to it.
    if (existing && !existing.isFile()) {
      writeFileSync(file, content);
      return;
    }
    const target = existing ? realpathSync(file) : file;
    mkdirSync(dirname(target), { recursive: true });
    draft = join(dirname(target), `.${randomUUID()}.tmp`);
    writeFileSync(draft, content, { flag: 'wx', flush: true, mode: existing?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw failure(file, error);
  }
}
