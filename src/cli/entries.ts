import { relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import { DefinitionError } from '../define/problems.js';
import type { Stage } from '../define/stage.js';
import type { ContentFile } from '../files/discover.js';
import { lostAnimations } from '../files/lost-animations.js';
import { viteFolder, withoutLinks } from '../files/plain-path.js';
import { Loader } from './load.js';
import { InputError } from './report.js';

export type Kind = ContentFile['kind'];

/** A character or stage, or why its file gave none. */
export interface Entry {
  readonly kind: Kind;
  readonly folder: string;
  /** Relative to the working folder; undefined for the bundled roster. */
  readonly file?: string;
  readonly definition?: Character | Stage;
  readonly error?: Error;
}

export function kindOf(value: unknown): Kind | undefined {
  const kind = (value as Entry['definition'])?.kind;
  return kind === 'fighter' ? 'character' : kind === 'stage' ? kind : undefined;
}

/** Vite writes forward slashes on Windows too and encodes spaces, and a drive's letter comes in either case. */
const uniform = (path: string): string =>
  path
    .replaceAll('\\', '/')
    .replaceAll('%20', ' ')
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());

/** The innermost `file:line:column` of a stack trace that is in the project's own code, relative to its root. */
export function placeIn(stack: string, root: string): string | undefined {
  const folder = uniform(root).replace(/\/?$/, '/');
  return [...stack.matchAll(/^\s+at (?:async )?(?:[^(\n]* \((.+:\d+:\d+)\)|(.+:\d+:\d+))$/gm)]
    .map(([, named, bare]) => uniform(named ?? bare))
    .filter((place) => place.startsWith(folder))
    .map((place) => place.slice(folder.length))
    .find((place) => !/(^|\/)node_modules\//.test(place));
}

/** A message that begins with the place of its cause. */
const PLACED = /^[^\n:]+\.(json|[jt]s):\d/;

/** Where the project's code threw, unless the error knows better. */
export const placeOf = (thrown: unknown): string | undefined =>
  thrown instanceof Error && !PLACED.test(thrown.message) ? placeIn(thrown.stack ?? '', viteFolder()) : undefined;

/** Anything can be thrown, and Vite colours its messages. */
export const messageOf = (thrown: unknown): string =>
  withoutLinks(stripVTControlCharacters(thrown instanceof Error ? thrown.message : String(thrown))).trim();

/** Adds the line of the user's code that threw, in place of a stack trace. */
export function explain(thrown: unknown): Error {
  if (thrown instanceof DefinitionError || thrown instanceof InputError) return thrown;
  const place = placeOf(thrown);
  return new Error(messageOf(thrown) + (place ? ` (${place})` : ''));
}

/** The error of a fighter's or stage's file, or what lies behind it. */
function errorOf(thrown: unknown, file: string): Error {
  const error = explain(thrown);
  const lost = /\bundefined\b/.test(error.message) && lostAnimations(file, process.cwd());
  return lost ? new Error(lost, { cause: thrown }) : error;
}

/** An error with the file that was asked for, unless it begins with the place of its cause. */
export const inFile = (file: string | undefined, { message }: Error): string =>
  PLACED.test(message) ? message : `${file}: ${message}`;

function entryFrom(exported: unknown, wanted: Kind | undefined): Pick<Entry, 'kind' | 'definition'> {
  const kind = kindOf(exported);
  if (!kind || kind !== (wanted ?? kind)) {
    const maker = wanted === 'stage' ? 'defineStage' : 'defineCharacter';
    throw new InputError(`its default export must be the result of ${maker}()`);
  }
  // Throws for one from a package that has its own copy of statedef.
  if (kind === 'character') programOf(exported as Character);
  return { kind, definition: exported as Character | Stage };
}

/** Runs each file for its default export. Without a `kind`, either will do. */
export async function loadEntries(
  files: readonly (Omit<ContentFile, 'kind'> & { kind?: Kind })[],
  loader = new Loader(),
): Promise<Entry[]> {
  if (files.length === 0) return [];
  return loader.use(async (load) => {
    const entries: Entry[] = [];
    for (const { kind, folder, file } of files) {
      const loaded = await load(file)
        .then((exported) => entryFrom(exported.default, kind))
        .catch((thrown) => ({ kind: kind ?? 'character', error: errorOf(thrown, file) }));
      entries.push({ folder, file: relative('', file), ...loaded });
    }
    return entries;
  });
}
