import { existsSync, lstatSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, FileError, readText, writeAtomically } from '../../files/disk.js';

/** A site's files, by their paths with forward slashes. */
export type SiteFiles = ReadonlyMap<string, Uint8Array>;

/** Lists the files that a build wrote, which are the only ones that the next build replaces or deletes. */
export const RECORD = '.statedef-build.json';

const INSTEAD = 'Move it away, or build into another folder with --out';

export const recordOf = (paths: Iterable<string>): string =>
  `${JSON.stringify({ version: 1, files: [...new Set(paths)].sort() }, null, 2)}\n`;

const isInside = (path: unknown): path is string =>
  typeof path === 'string' && path.split('/').every((part) => !/^\.{0,2}$|[\\:]/.test(part));

function recorded(folder: string): string[] {
  const file = join(folder, RECORD);
  if (!existsSync(file)) return [];
  const text = readText(file);
  try {
    const { version, files } = JSON.parse(text) as { version: unknown; files: unknown[] };
    if (version === 1 && files.every(isInside)) return files;
  } catch {
    // The message below covers every kind of damage.
  }
  throw new FileError(`${file}: it is not a list of built files that this version can read. Delete ${folder} yourself`);
}

/** `a/b/c` gives `a/b` and `a`. */
function parentsOf(path: string): string[] {
  const parts = path.split('/');
  return parts.slice(1).map((_, i) => parts.slice(0, -1 - i).join('/'));
}

/** A link among a path's folders leads out of the site, and a file there blocks the way. */
function obstacleTo(folder: string, path: string): string | undefined {
  return parentsOf(path)
    .reverse()
    .find((parent) => lstatSync(join(folder, parent), { throwIfNoEntry: false })?.isDirectory() === false);
}

function refuseToOverwrite(folder: string, files: SiteFiles, own: ReadonlySet<string>): void {
  for (const [path, bytes] of files) {
    const file = join(folder, path);
    const obstacle = obstacleTo(folder, path);
    if (obstacle) throw new FileError(`${join(folder, obstacle)} is in the way, and is not a folder. ${INSTEAD}`);
    const there = lstatSync(file, { throwIfNoEntry: false });
    if (!there || (there.isFile() && (own.has(path) || readFileSync(file).equals(bytes)))) continue;
    throw new FileError(`${file} is there already, and statedef build did not write it. ${INSTEAD}`);
  }
}

function removeStale(folder: string, path: string): void {
  const file = join(folder, path);
  if (obstacleTo(folder, path) || !lstatSync(file, { throwIfNoEntry: false })?.isFile()) return;
  rmSync(file);
  try {
    for (const parent of parentsOf(path)) rmdirSync(join(folder, parent));
  } catch {
    // The folder holds other files.
  }
}

/** Puts a site into a folder in place of the last build. All other files there, such as a `CNAME`, are left alone. */
export function writeSite(folder: string, files: SiteFiles): void {
  try {
    const before = recorded(folder);
    refuseToOverwrite(folder, files, new Set(before));
    // If the build is interrupted, the next one must still know all of these files as its own.
    writeAtomically(join(folder, RECORD), recordOf([...before, ...files.keys()]));
    // A page comes after the scripts that it names.
    const pagesLast = [...files].sort(([a], [b]) => Number(a.endsWith('.html')) - Number(b.endsWith('.html')));
    for (const [path, bytes] of pagesLast) writeAtomically(join(folder, path), bytes);
    for (const path of before) if (!files.has(path)) removeStale(folder, path);
    writeAtomically(join(folder, RECORD), recordOf(files.keys()));
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(`${folder}: ${causeOf(error)}`, { cause: error });
  }
}
