import { type Dirent, readdirSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { naturally } from '../atlas/sequence.js';
import { fileError } from '../files/inputs.js';
import { filesOf, sheetIn } from '../files/output.js';
import { checkCount, LIMITS } from '../limits.js';

const MOST_DEPTH = 4;
/** What archivers, file managers and package managers leave in a folder. */
const LITTER = /^(?:\.|__MACOSX$|node_modules$)/;

/** The pictures that the commands draw beside a sheet, for people to look at. */
export const PREVIEWS = { contact: 'contact-sheet.png', rows: 'rows.png' };

/** A file in a folder of art. */
export interface Listed {
  readonly file: string;
  /** The folders between the art's own and the file. */
  readonly folders: readonly string[];
  /** Without its extension. */
  readonly name: string;
  /** In lower case, with its dot. */
  readonly extension: string;
}

export function listed(file: string, fileName: string, folders: readonly string[] = []): Listed {
  const extension = extname(fileName);
  // macOS spells accents in file names as two characters, and other systems as one.
  const name = fileName.slice(0, fileName.length - extension.length).normalize();
  return { file, folders, name, extension: extension.toLowerCase() };
}

/** A name with the folders that its file is in. */
export const pathOf = ({ folders }: Listed, name: string): string => [...folders, name].filter(Boolean).join('/');

/** A file as a message names it. */
export const shown = (file: Listed): string => pathOf(file, basename(file.file));

/** The files in a folder and below it, in the order in which people count, without those that an import wrote. */
export function listFolder(root: string): Listed[] {
  const files: Listed[] = [];
  let seen = 0;
  const visit = (folder: string, folders: readonly string[]): void => {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !LITTER.test(name));
    seen += entries.length;
    checkCount(root, seen, LIMITS.folderEntries, 'files and folders');
    const sheet = sheetIn(folder);
    const written = new Set(sheet && [...filesOf(sheet), ...Object.values(PREVIEWS)]);
    for (const entry of entries.sort((a, b) => naturally(a.name, b.name) || (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (!isFolder(entry, path)) {
        if (!written.has(entry.name)) files.push(listed(path, entry.name, folders));
      } else if (folders.length < MOST_DEPTH) visit(path, [...folders, entry.name.normalize()]);
    }
  };
  try {
    visit(root, []);
  } catch (error) {
    throw fileError(root, error);
  }
  return files;
}

function isFolder(entry: Dirent, path: string): boolean {
  return entry.isSymbolicLink() ? !!statSync(path, { throwIfNoEntry: false })?.isDirectory() : entry.isDirectory();
}

/** Without the folders that all of them are in, such as a pack's `Sprites`. */
export function withoutSharedFolders(files: readonly Listed[]): Listed[] {
  const [{ folders }] = files;
  const own = folders.findIndex((folder, depth) => files.some((other) => other.folders[depth] !== folder));
  return files.map((file) => ({ ...file, folders: file.folders.slice(own < 0 ? folders.length : own) }));
}
