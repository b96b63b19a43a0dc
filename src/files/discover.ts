import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readText } from './disk.js';

/** A file whose default export is a character or a stage. */
export interface ContentFile {
  readonly kind: 'character' | 'stage';
  /** The name of the folder that it is in. */
  readonly folder: string;
  /** An absolute path. */
  readonly file: string;
}

/** The entry file of a character's or stage's folder, if it has one. */
export function entryOf(folder: string): string | undefined {
  return ['index.ts', 'index.js'].map((name) => resolve(folder, name)).find(existsSync);
}

/** Finds a project's content by convention: the `index.ts` of each folder in `characters` and `stages`. */
export function discoverContent(root: string): ContentFile[] {
  return (['character', 'stage'] as const).flatMap((kind) => {
    const parent = join(root, `${kind}s`);
    const folders = statSync(parent, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(parent).sort() : [];
    return folders.flatMap((folder) => {
      const file = folder.startsWith('.') ? undefined : entryOf(join(parent, folder));
      return file ? [{ kind, folder, file }] : [];
    });
  });
}

/**
 * The files and folders that have a conventional name in another letter case, each with the right one. Some disks find
 * them and others do not, so the game would differ between a team's machines.
 */
export function miscasedIn(root: string): { path: string; wanted: string }[] {
  const namesIn = (folder: string): string[] =>
    statSync(join(root, folder), { throwIfNoEntry: false })?.isDirectory() ? readdirSync(join(root, folder)) : [];
  const miscased = (folder: string, conventional: readonly string[]) => {
    const names = namesIn(folder);
    return names
      .filter((name) => conventional.includes(name.toLowerCase()) && !names.includes(name.toLowerCase()))
      .map((name) => ({ path: join(folder, name), wanted: name.toLowerCase() }));
  };
  const folders = ['characters', 'stages'].flatMap((parent) => namesIn(parent).map((name) => join(parent, name)));
  // A Game.ts that defines no game is none of ours.
  const isOurs = ({ path }: { path: string }) => DEFINES_GAME.test(readText(join(root, path)));
  const hasContent = ({ path }: { path: string }) =>
    namesIn(path).some((name) => namesIn(join(path, name)).some((file) => /^index\.[jt]s$/i.test(file)));
  return [
    ...miscased('', ['game.ts', 'game.js']).filter(isOurs),
    ...miscased('', ['characters', 'stages']).filter(hasContent),
    ...folders.flatMap((folder) => miscased(folder, ['index.ts', 'index.js'])),
  ];
}

const DEFINES_GAME = /\bdefineGame\b|\bexport\s+default\s+(?!class\b|function\b|async\b)|\bexport\s*\{[^}]*\bdefault\b/;

/**
 * The absolute path of a project's game definition, if it has one. A `game.ts` may also be a page's script, which
 * must not be run outside a browser, so the file counts only if its text looks like a definition.
 */
export function gameFileOf(root: string): string | undefined {
  return ['game.ts', 'game.js']
    .map((name) => resolve(root, name))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile() && DEFINES_GAME.test(readText(file)));
}

/** The replay files in and below a folder, in order. Any other path is taken to be one itself. */
export function replaysIn(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => (entry.isDirectory() ? !/^(\.|node_modules$)/.test(entry.name) : /\.replay$/i.test(entry.name)))
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(replaysIn);
}
