import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Character } from '../define/definitions.js';
import type { Game } from '../define/game.js';
import type { Stage } from '../define/stage.js';
import { didYouMean } from '../define/suggest.js';
import { type ContentFile, discoverContent, entryOf, gameFileOf } from '../files/discover.js';
import { plainStage } from '../kit/plain-stage.js';
import { type Entry, explain, inFile, type Kind, kindOf, loadEntries } from './entries.js';
import { type GameEntry, loadGame, type Project } from './game-entry.js';
import { type Compiled, Loader } from './load.js';
import { InputError } from './report.js';

const isSame = (own: string | undefined, name: string): boolean => own?.toLowerCase() === name.toLowerCase();

const isNamed = ({ folder, definition }: Entry, name: string): boolean =>
  isSame(folder, name) || isSame(definition?.name, name);

/** The folders of these names. A name that is no folder's could be that of any definition, so then it takes all. */
function filesFor(names: readonly (string | undefined)[], kind: Kind): ContentFile[] {
  const files = discoverContent(process.cwd()).filter((file) => file.kind === kind);
  const named = names.flatMap((name) => (name === undefined ? [] : [files.find(({ folder }) => isSame(folder, name))]));
  return named.includes(undefined) ? files : files.filter((file) => named.includes(file));
}

async function loadProject(files: readonly ContentFile[], loader: Loader): Promise<Project> {
  const gameFile = gameFileOf(process.cwd());
  if (!gameFile) return { entries: await loadEntries(files, loader) };
  return loader.use(async () => loadGame(gameFile, await loadEntries(files, loader), loader));
}

/**
 * The project's game, characters and stages, then the bundled characters and stages. A broken file matters only to
 * whoever asks for it.
 */
export class Content {
  /** A file is run once, so that two arguments which name it give the same definition. */
  private readonly byPath = new Map<string, Entry>();

  private constructor(
    readonly project: readonly Entry[],
    readonly gameEntry: GameEntry | undefined,
    readonly bundled: readonly Entry[],
    private readonly loader: Loader,
  ) {
    for (const entry of project) if (entry.file !== gameEntry?.file) this.byPath.set(resolve(entry.file ?? ''), entry);
  }

  /** A worker thread passes the `compiled` of the main thread's content. */
  static load(compiled?: Compiled): Promise<Content> {
    const files = discoverContent(process.cwd()).filter(({ file }) => compiled?.files.has(file) ?? true);
    return Content.of(files, new Loader(compiled));
  }

  /** For a command that needs only these, so that it does not wait for the rest of a large roster. */
  static loadFor(characters: readonly (string | undefined)[], stage?: string): Promise<Content> {
    return Content.of([...filesFor(characters, 'character'), ...filesFor([stage], 'stage')], new Loader());
  }

  private static async of(files: readonly ContentFile[], loader: Loader): Promise<Content> {
    const roster = Object.entries(await import('../roster.js'));
    const bundled = roster.map(([folder, definition]) => ({ kind: kindOf(definition) as Kind, folder, definition }));
    const { entries, gameEntry } = await loadProject(files, loader);
    return new Content(entries, gameEntry, bundled, loader);
  }

  /** Undefined without a game.ts. If that is broken this throws, as nothing should be measured by the wrong rules. */
  get game(): Game | undefined {
    const { definition, error, place, file } = this.gameEntry ?? {};
    if (error) throw new InputError(inFile(place ?? file, error));
    return definition;
  }

  /** The project's entries without the drafts that the game's own lists leave out. */
  get inGame(): readonly Entry[] {
    const { definition: game, found = [] } = this.gameEntry ?? {};
    if (!game) return this.project;
    const cast = new Set(game.cast);
    return this.project.filter(({ kind, definition }) => found.includes(kind) || (definition && cast.has(definition)));
  }

  /** The code of all files that have been run so far, as plain data. */
  get compiled(): Compiled {
    return this.loader.compiled;
  }

  /** Runs a further file. What it imports is shared with the project's content. */
  exportsOf(file: string): Promise<Record<string, unknown>> {
    return this.loader.use((load) =>
      load(resolve(file)).catch((thrown) => {
        throw new InputError(inFile(file, explain(thrown)));
      }),
    );
  }

  /** All that loaded, the project's first. A bundled one never stands in for a project's that failed to. */
  get definitions(): (Character | Stage)[] {
    const isHidden = (entry: Entry) => this.project.some(({ error, folder }) => error && isNamed(entry, folder));
    return [...this.project, ...this.bundled.filter((entry) => !isHidden(entry))].flatMap(
      (one) => one.definition ?? [],
    );
  }

  /** For the end of a message about missing content. */
  get brokenFiles(): string {
    const files = this.project.flatMap(({ error, file }) => (error && file) ?? []);
    return files.length > 0 ? ` ${files.join(' and ')} did not load; run statedef check.` : '';
  }

  /** By its name or its folder's, in any letter case, or by the path of its file or folder. */
  async entry(name: string, kind?: Kind): Promise<Entry> {
    const entries = [...this.project, ...this.bundled].filter((entry) => !kind || entry.kind === kind);
    const inFolder = entries.find(({ file, folder }) => file && isSame(folder, name));
    const named = inFolder ?? entries.find((entry) => isNamed(entry, name));
    if (named) return named;
    const file = existsSync(name) && (statSync(name).isDirectory() ? entryOf(name) : resolve(name));
    if (file) {
      const entry = this.byPath.get(file) ?? (await loadEntries([{ folder: basename(name), file }], this.loader))[0];
      this.byPath.set(file, entry);
      if (kind && !entry.error && entry.kind !== kind) throw new InputError(`${entry.file}: it is not a ${kind}`);
      return entry;
    }
    const known = [...new Set(entries.map((entry) => entry.folder))];
    const hint = `${didYouMean(name, known)} There are: ${known.join(', ')}.${this.brokenFiles}`;
    throw new InputError(`there is no ${kind ?? 'character or stage'} "${name}".${hint}`);
  }

  async character(name: string): Promise<Character> {
    return definitionOf(await this.entry(name, 'character')) as Character;
  }

  /** Without a name, the stage that tests play on. */
  async stage(name: string | undefined): Promise<Stage> {
    return name === undefined ? plainStage() : (definitionOf(await this.entry(name, 'stage')) as Stage);
  }
}

function definitionOf({ definition, error, file }: Entry): Entry['definition'] {
  if (error) throw new InputError(inFile(file, error));
  return definition;
}
