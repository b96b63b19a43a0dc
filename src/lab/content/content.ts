import type { Character } from '../../define/definitions.js';
import type { Stage } from '../../define/stage.js';

export type Item = Character | Stage;

/** A character or stage, and where a test would import it from. */
export interface Entry {
  readonly item: Item;
  /** The project's file that has it as its default export, or else its name in `statedef/roster`. */
  readonly file?: string;
  readonly bundledAs?: string;
}

/** One version of a project. Each name occurs once, and the project's own come first. */
export interface Content {
  readonly entries: readonly Entry[];
  readonly characters: readonly Character[];
  readonly stages: readonly Stage[];
}

export const keyOf = ({ kind, name }: Pick<Item, 'kind' | 'name'>): string => `${kind} ${name}`;

export const rosterEntries = (roster: Readonly<Record<string, Item>>): Entry[] =>
  Object.entries(roster).map(([bundledAs, item]) => ({ item, bundledAs }));

/** Of two entries with one name, the earlier stays. */
export function contentOf(all: readonly Entry[]): Content {
  const keys = all.map(({ item }) => keyOf(item));
  const entries = all.filter((_, i) => keys.indexOf(keys[i]) === i);
  const items = entries.map(({ item }) => item);
  return {
    entries,
    characters: items.filter((item) => item.kind === 'fighter'),
    stages: items.filter((item) => item.kind === 'stage'),
  };
}

/** Anything can be thrown, by a hook or by a module as it loads. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
