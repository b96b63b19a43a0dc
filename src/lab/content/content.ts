import type { Character } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import type { Stage } from '../../define/stage.js';

export type Item = Character | Stage;

/** A character or stage, and where a test would import it from. With neither place, only the game's lists have it. */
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
  /** The project's game, if it has one, and then its further systems. */
  readonly games: readonly Game[];
  /** The file that has the game as its default export, unless that is game.ts. */
  readonly gameFile?: string;
}

export const keyOf = ({ kind, name }: Pick<Item, 'kind' | 'name'>): string => `${kind} ${name}`;

export const rosterEntries = (roster: Readonly<Record<string, Item>>): Entry[] =>
  Object.entries(roster).map(([bundledAs, item]) => ({ item, bundledAs }));

export const listedBy = (game: Game | undefined): Item[] => [...(game?.characters ?? []), ...(game?.stages ?? [])];

/** Of two entries with one name, the earlier stays. */
export function contentOf(all: readonly Entry[], games: readonly Game[] = [], gameFile?: string): Content {
  const byKey = new Map<string, Entry>();
  for (const entry of all) if (!byKey.has(keyOf(entry.item))) byKey.set(keyOf(entry.item), entry);
  const entries = [...byKey.values()];
  const items = entries.map(({ item }) => item);
  return {
    entries,
    characters: items.filter((item) => item.kind === 'fighter'),
    stages: items.filter((item) => item.kind === 'stage'),
    games,
    gameFile,
  };
}

/** All that a recording can name. */
export const itemsOf = ({ entries, games }: Content): (Item | Game)[] => [...entries.map(({ item }) => item), ...games];

/** Anything can be thrown, by a hook or by a module as it loads. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
