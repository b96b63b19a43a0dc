import { type Game, systemsOf } from '../../define/game.js';
import {
  type Content,
  contentOf,
  type Entry,
  type Item,
  keyOf,
  listedBy,
  messageOf,
  rosterEntries,
} from './content.js';
import type { ListedModule, Listing } from './listing.js';

/** A new version of the content. A module that is broken is there in its last good version. */
export interface Update {
  readonly content: Content;
  readonly errors: readonly string[];
  /** New names by the old `keyOf`, for what a module now calls something else. */
  readonly renamed: ReadonlyMap<string, string>;
  readonly artVersion: number;
  /** What importing an artist's save had to say. */
  readonly notes?: readonly string[];
}

type Exports = Readonly<Record<string, unknown>>;

interface LoadedGame {
  readonly games: readonly Game[];
  /** What it lists that is no file's default export. */
  readonly extras: readonly Entry[];
  readonly version: number | undefined;
}

const MAKERS = { fighter: 'defineCharacter', stage: 'defineStage', game: 'defineGame' };

function defaultOf<Made>(kind: keyof typeof MAKERS, exports: Exports): Made {
  if ((exports.default as Item | Game | undefined)?.kind === kind) return exports.default as Made;
  throw new Error(`its default export must be made by ${MAKERS[kind]}`);
}

function entriesOf({ kind, file }: ListedModule, exports: Exports): Entry[] {
  return kind === 'roster'
    ? rosterEntries(exports as Record<string, Item>)
    : [{ item: defaultOf(kind, exports), file }];
}

/** Names the file of content whose code threw. Its lines are those of the compiled code, so they are left out. */
function explain(error: unknown, { file, lost }: ListedModule): string {
  if (lost && /\bundefined\b/.test(messageOf(error))) return lost;
  const stack = error instanceof Error ? (error.stack ?? '').replace(error.message, '') : '';
  return `${/\/((?:characters|stages)\/[^\s?:]+)/.exec(stack)?.[1] ?? file}: ${messageOf(error)}`;
}

/** Imports the modules of each listing. */
export class Loader {
  private good = new Map<string, readonly Entry[]>();
  private game: LoadedGame | undefined;
  /** By each file that is broken, whether new art broke it. */
  private broken = new Map<string, boolean>();
  private readonly art = { listed: 0, shown: 0 };

  constructor(private readonly importModule: (url: string) => Promise<Exports>) {}

  async load(listing: Listing): Promise<Update> {
    const { importErrors = [], importNotes: notes } = listing;
    const modules = listing.modules.filter(({ kind }) => kind !== 'game');
    const results = await Promise.all(modules.map((module) => this.read(module)));
    const artVersion = this.artVersionFor(
      listing,
      modules.filter((_, i) => typeof results[i] === 'string'),
    );
    const errors = new Set(importErrors);
    const renamed = new Map<string, string>();
    const good = new Map<string, readonly Entry[]>();
    const owners = new Map<string, string>();
    for (const [i, { file, kind }] of modules.entries()) {
      const result = results[i];
      const before = this.good.get(file) ?? [];
      const items = typeof result === 'string' ? before : result;
      if (typeof result === 'string') errors.add(result);
      if (kind === 'roster' || items.length === 0) {
        good.set(file, items);
        continue;
      }
      const { item } = items[0];
      const owner = owners.get(keyOf(item));
      if (owner) errors.add(`${file}: the name "${item.name}" is taken by ${owner}`);
      else owners.set(keyOf(item), file);
      good.set(file, owner ? before : items);
      if (!owner && before.length > 0 && before[0].item.name !== item.name)
        renamed.set(keyOf(before[0].item), item.name);
    }
    this.good = good;
    const entries = [...good.values()].flat();
    await this.readGame(listing, entries, errors);
    const { games = [], extras = [] } = this.game ?? {};
    const gameFile = listing.modules.find(({ kind }) => kind === 'game')?.file;
    return {
      content: contentOf([...extras, ...entries], games, gameFile),
      errors: [...errors],
      renamed,
      artVersion,
      notes,
    };
  }

  /** A last good version has the old sheet, so it keeps the old pages: the new ones have its sprites elsewhere. */
  private artVersionFor({ artVersion }: Listing, broken: readonly ListedModule[]): number {
    const { art } = this;
    const isByArt = (file: string): boolean =>
      this.broken.get(file) ?? (this.good.has(file) && artVersion !== art.listed);
    this.broken = new Map(broken.map(({ file }) => [file, isByArt(file)]));
    art.listed = artVersion;
    if (![...this.broken.values()].includes(true)) art.shown = artVersion;
    return art.shown;
  }

  private async read(module: ListedModule): Promise<Entry[] | string> {
    try {
      return module.error ?? entriesOf(module, await this.importModule(module.url));
    } catch (error) {
      return explain(error, module);
    }
  }

  private async readGame({ modules, gameVersion: version }: Listing, entries: Entry[], errors: Set<string>) {
    const module = modules.find(({ kind }) => kind === 'game');
    if (!module) this.game = undefined;
    // Defining a game compiles its whole roster. One that only lists the files can equip their new versions as it is.
    if (!module || (this.game?.extras.length === 0 && this.game.version === version)) return;
    if (module.error) return void errors.add(module.error);
    try {
      const game = defaultOf<Game>('game', await this.importModule(module.url));
      if (game === this.game?.games[0]) return;
      const known = new Set(entries.map(({ item }) => item));
      const extras = listedBy(game).flatMap((item) => (known.has(item) ? [] : { item }));
      this.game = { games: systemsOf(game), extras, version };
    } catch (error) {
      // The browser cannot say why an import of the game's failed to compile, and the server has said so already.
      if (!modules.some((other) => other.error)) errors.add(explain(error, module));
    }
  }
}
