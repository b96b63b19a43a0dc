import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { sheetIn } from './files/output.js';
import { listFolder } from './images/listing.js';
import { LIMITS } from './limits.js';

/** What counts in a folder of art. Its other files may be the user's code. */
const ART = /^\.(png|gif|jpe?g|ase|aseprite|xml|def|air|sff|act|snd)$/;
/** Git may change their line endings. */
const TEXT = /^\.(json|xml|def|air)$/i;

/** A short hash of some files, and of the art in folders with its names. */
export function digestOf(paths: readonly string[]): string {
  const hash = createHash('sha1');
  const add = (file: string): void => {
    const stats = statSync(file, { throwIfNoEntry: false });
    // What an import could not read has no say in it.
    if (!stats?.isFile() || stats.size > LIMITS.binaryBytes) return;
    const bytes = readFileSync(file);
    hash.update(TEXT.test(extname(file)) ? bytes.filter((byte) => byte !== 13) : bytes);
  };
  for (const path of paths) {
    if (!statSync(path).isDirectory()) add(path);
    else
      for (const { file, folders, name } of listFolder(path).filter(({ extension }) => ART.test(extension))) {
        hash.update([...folders, name].join('/'));
        add(file);
      }
  }
  return hash.digest('hex').slice(0, 12);
}

/** The source of the sheet in a folder, if it has been changed since the import. A project need not have it at hand. */
export function changedSourceOf(folder: string): string | undefined {
  const { path, files = [], digest } = sheetIn(folder)?.source ?? {};
  if (path === undefined || digest === undefined) return undefined;
  try {
    const paths = [path, ...files].map((one) => resolve(folder, one));
    return digestOf(paths) === digest ? undefined : paths[0];
  } catch {
    return undefined;
  }
}
