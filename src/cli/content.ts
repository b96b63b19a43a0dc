import { statSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Character } from '../define/definitions.js';
import { DefinitionError } from '../define/problems.js';
import type { Stage } from '../define/stage.js';
import { didYouMean } from '../define/suggest.js';
import { type ContentFile, discoverContent, entryOf } from './discover.js';
import { createLoader } from './load.js';
import { InputError } from './report.js';

type Kind = ContentFile['kind'];
interface Definitions {
  character: Character;
  stage: Stage;
}

/** A character or stage, or why its file gave none. */
export interface Entry {
  readonly kind: Kind;
  readonly folder: string;
  /** Relative to the working folder; undefined for the bundled roster. */
  readonly file?: string;
  readonly definition?: Character | Stage;
  readonly error?: Error;
}

const same = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();
const kindOf = (value: unknown): Kind | undefined => {
  const kind = (value as Character | Stage | undefined)?.kind;
  return kind === 'fighter' ? 'character' : kind === 'stage' ? kind : undefined;
};

/** Adds the line of the user's code that threw, where the message does not say the place. */
function explain(thrown: unknown): Error {
  if (thrown instanceof DefinitionError) return thrown;
  const { message, stack = '' } = thrown instanceof Error ? thrown : new Error(String(thrown));
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
  const place = frames.map((line) => /([^\s(]+):\d+:\d+/.exec(line)).find((found) => found && isUsers(found[1]));
  return new Error(stripVTControlCharacters(message).trim() + (place ? ` (${relative('', place[0])})` : ''));
}

const isUsers = (file: string): boolean => file.startsWith(process.cwd()) && !file.includes('node_modules');

async function loadFiles(files: readonly (Omit<ContentFile, 'kind'> & { kind?: Kind })[]): Promise<Entry[]> {
  if (files.length === 0) return [];
  const loader = await createLoader(process.cwd());
  const entries: Entry[] = [];
  for (const { kind, folder, file } of files) {
    const place = { kind: kind ?? 'character', folder, file: relative('', file) };
    try {
      const definition = (await loader.load(file)).default;
      const found = kindOf(definition);
      const wanted = kind === 'stage' ? 'defineStage' : 'defineCharacter';
      if (!found || (kind && found !== kind)) throw `its default export must be the result of ${wanted}()`;
      entries.push({ ...place, kind: found, definition: definition as Character | Stage });
    } catch (thrown) {
      entries.push({ ...place, error: typeof thrown === 'string' ? new Error(thrown) : explain(thrown) });
    }
  }
  await loader.close();
  return entries;
}

/** The project's characters and stages, then the bundled ones. A broken file matters only to whoever asks for it. */
export class Content {
  private constructor(
    readonly project: readonly Entry[],
    private readonly bundled: readonly Entry[],
  ) {}

  static async load(): Promise<Content> {
    const roster = Object.entries(await import('../roster.js'));
    const bundled = roster.map(([folder, definition]) => ({ kind: kindOf(definition) as Kind, folder, definition }));
    return new Content(await loadFiles(discoverContent(process.cwd())), bundled);
  }

  /** Those that loaded. A project's hides a bundled one of the same name. */
  all<K extends Kind>(kind: K): Definitions[K][] {
    const entries = [...this.project, ...this.bundled].filter((entry) => entry.kind === kind);
    const isFirst = (entry: Entry) =>
      entry ===
      entries.find(
        (other) =>
          other.definition?.name === entry.definition?.name || (other.error && same(other.folder, entry.folder)),
      );
    return entries.filter(isFirst).flatMap(({ definition }) => (definition ? [definition as Definitions[K]] : []));
  }

  /** By its name or its folder's, in any letter case, or by the path of its file or folder. */
  async entry(name: string, kind?: Kind): Promise<Entry> {
    const entries = [...this.project, ...this.bundled].filter((entry) => !kind || entry.kind === kind);
    const named = entries.find((entry) => same(entry.folder, name) || same(entry.definition?.name, name));
    if (named) return named;
    const stats = statSync(name, { throwIfNoEntry: false });
    const file = stats?.isDirectory() ? entryOf(name) : stats && resolve(name);
    if (file) return (await loadFiles([{ kind, folder: basename(name), file }]))[0];
    const known = [...new Set(entries.map((entry) => entry.folder))];
    const broken = entries.flatMap((entry) => (entry.error ? ` ${entry.file} did not load; run statedef check.` : []));
    const hint = `${didYouMean(name, known)} There are: ${known.join(', ')}.${broken.join('')}`;
    throw new InputError(`there is no ${kind ?? 'character or stage'} "${name}".${hint}`);
  }

  async get<K extends Kind>(kind: K, name: string): Promise<Definitions[K]> {
    const { definition, error, file } = await this.entry(name, kind);
    if (error) throw new InputError(`${file}: ${error.message}`);
    return definition as Definitions[K];
  }
}
