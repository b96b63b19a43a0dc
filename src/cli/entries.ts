import { relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Character } from '../define/definitions.js';
import { DefinitionError } from '../define/problems.js';
import type { Stage } from '../define/stage.js';
import type { ContentFile } from './discover.js';
import { withLoader } from './load.js';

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

/** Adds the line of the user's code that threw, in place of a stack trace. */
export function explain(thrown: unknown): Error {
  if (thrown instanceof DefinitionError) return thrown;
  const { message, stack = '' } = thrown instanceof Error ? thrown : { message: String(thrown), stack: '' };
  const places = [...stack.matchAll(/^\s+at (?:[^(\n]*\()?(.+:\d+:\d+)\)?$/gm)].map(([, place]) => place);
  const own = places.find((place) => place.startsWith(process.cwd()) && !place.includes('node_modules'));
  return new Error(stripVTControlCharacters(message).trim() + (own ? ` (${relative('', own)})` : ''));
}

/** Runs each file for its default export. Without a `kind`, either will do. */
export async function loadEntries(files: readonly (Omit<ContentFile, 'kind'> & { kind?: Kind })[]): Promise<Entry[]> {
  if (files.length === 0) return [];
  return withLoader(async (load) => {
    const entries: Entry[] = [];
    for (const { kind, folder, file } of files) {
      const loaded = await load(file).then(
        (exported): Partial<Entry> => {
          const found = kindOf(exported.default);
          if (found && found === (kind ?? found)) return { kind: found, definition: exported.default as Character };
          const maker = kind === 'stage' ? 'defineStage' : 'defineCharacter';
          return { error: new Error(`its default export must be the result of ${maker}()`) };
        },
        (thrown) => ({ error: explain(thrown) }),
      );
      entries.push({ kind: kind ?? 'character', folder, file: relative('', file), ...loaded });
    }
    return entries;
  });
}
