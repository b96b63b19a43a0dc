import { type Content, contentOf, type Entry, type Item, keyOf, messageOf, rosterEntries } from './content.js';
import type { ListedModule, Listing } from './listing.js';

/** A new version of the content. A module that is broken is there in its last good version. */
export interface Update {
  readonly content: Content;
  readonly errors: readonly string[];
  /** New names by the old `keyOf`, for what a module now calls something else. */
  readonly renamed: ReadonlyMap<string, string>;
  readonly artVersion: number;
}

type Exports = Readonly<Record<string, unknown>>;

const MAKERS = { fighter: 'defineCharacter', stage: 'defineStage', game: 'defineGame' };

function entriesOf({ kind, file }: ListedModule, exports: Exports): Entry[] {
  if (kind === 'roster') return rosterEntries(exports as Record<string, Item>);
  const item = exports.default as Item | undefined;
  if (item?.kind !== kind) throw new Error(`its default export must be made by ${MAKERS[kind]}`);
  return [{ item, file }];
}

/** The file of content whose code threw. Its lines are those of the compiled code, so they are left out. */
function throwerOf(error: unknown): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '').replace(error.message, '') : '';
  return /\/((?:characters|stages)\/[^\s?:]+)/.exec(stack)?.[1];
}

/** Imports the modules of each listing. */
export class Loader {
  private good = new Map<string, readonly Entry[]>();

  constructor(private readonly importModule: (url: string) => Promise<Exports>) {}

  async load({ modules, artVersion }: Listing): Promise<Update> {
    const results = await Promise.all(modules.map((module) => this.read(module)));
    const errors = new Set<string>();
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
    return { content: contentOf([...good.values()].flat()), errors: [...errors], renamed, artVersion };
  }

  private async read(module: ListedModule): Promise<Entry[] | string> {
    try {
      return module.error ?? entriesOf(module, await this.importModule(module.url));
    } catch (error) {
      return `${throwerOf(error) ?? module.file}: ${messageOf(error)}`;
    }
  }
}
