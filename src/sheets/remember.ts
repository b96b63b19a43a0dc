import { statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { Sheet } from '../define/sheet.js';
import { digestOf } from './digest.js';
import type { Inputs } from './files/inputs.js';
import { SHEET_FILE, sheetIn } from './files/output.js';
import { withRoles } from './names/roles.js';
import { checkedOptions, type ImportOptions } from './options.js';

/** What a sheet remembers of its import. */
export interface Memory {
  readonly path: string;
  readonly options: ImportOptions;
  readonly fitted: boolean;
  /** The options that were chosen from the pixels. Absent where `new` did not make the sheet, or did not say. */
  readonly guessed?: readonly string[];
}

/** The `source` of a sheet in `out`. Its paths are relative and use `/`, so that a project can move. */
export function sourceRecord({ path, options, fitted, guessed }: Memory, out: string, inputs: Inputs): Sheet['source'] {
  const portable = (file: string) => relative(out, file).split(sep).join('/') || '.';
  const named = statSync(path).isDirectory() ? [] : [...inputs.files].filter((file) => file !== resolve(path));
  const files = named.map(portable).sort();
  return {
    path: portable(path),
    ...(files.length > 0 && { files }),
    digest: digestOf([path, ...files.map((file) => resolve(out, file))]),
    ...(Object.keys(options).length > 0 && { options: { ...options } }),
    ...(fitted && { fitted }),
    ...(guessed && { guessed }),
  };
}

/** The source and options of the sheet in a folder, if it has a sheet that remembers them. */
export function memoryOf(folder: string): Memory | undefined {
  const source = sheetIn(folder)?.source;
  if (typeof source?.path !== 'string') return undefined;
  const options = checkedOptions(source.options ?? {}, `${join(folder, SHEET_FILE)}: source.options.`);
  const guessed = Array.isArray(source.guessed) ? source.guessed : undefined;
  return { path: resolve(folder, source.path), options, fitted: source.fitted === true, guessed };
}

/** Remembered options with changes. A new size or origin replaces all that was said of it before. */
export function withChanges(remembered: ImportOptions, changes: ImportOptions): ImportOptions {
  const given = checkedOptions(changes);
  return {
    ...remembered,
    ...((given.scale ?? given.height) && { scale: undefined, height: undefined }),
    ...((given.origin ?? given.ignorePivots) && { origin: undefined, origins: undefined, ignorePivots: undefined }),
    ...given,
    ...(given.roles && { roles: withRoles(remembered.roles, given.roles) }),
    ...(given.resize && { resize: { ...remembered.resize, ...given.resize } }),
  };
}

/**
 * The absolute paths of the files that the sheet in a folder was imported from, or of their folder.
 * There are none if it remembers no source.
 */
export function sourcesOf(folder: string): string[] {
  const source = sheetIn(folder)?.source;
  const paths = [source?.path, source?.files].flat().filter((path) => typeof path === 'string');
  return paths.map((path) => resolve(folder, path));
}
