import { relative } from 'node:path';
import type { Character } from '../define/definitions.js';
import { type Game, systemsOf } from '../define/game.js';
import { DefinitionError } from '../define/problems.js';
import type { Stage } from '../define/stage.js';
import { withFoundContent } from '../files/convention.js';
import { type Entry, type Kind, kindOf, messageOf, placeOf } from './entries.js';
import type { Loader } from './load.js';

/** A project's game, or why its file gave none. */
export interface GameEntry {
  /** Relative to the working folder. */
  readonly file: string;
  /** With the project's content in the lists that the file leaves out. */
  readonly definition?: Game;
  /** The kinds of content that the file leaves to be found. */
  readonly found?: readonly Kind[];
  readonly error?: Error;
  /** Where the error was thrown, such as `game.ts:4:16`. */
  readonly place?: string;
}

/** The game, and the project's characters and stages as the game has them. */
export interface Project {
  readonly gameEntry?: GameEntry;
  readonly entries: readonly Entry[];
}

/** What the game names may have no folder of its own, or may be a changed version of a folder's. */
function withListed(game: Game, file: string, entries: readonly Entry[]): Entry[] {
  const listed = [...(game.characters ?? []), ...(game.stages ?? [])];
  const all = [...entries];
  for (const definition of game.cast) {
    const kind = kindOf(definition) as Kind;
    const index = all.findIndex((entry) => entry.kind === kind && entry.definition?.name === definition.name);
    if (index < 0) all.push({ kind, folder: definition.name, file, definition });
    else if (listed.includes(definition)) all[index] = { ...all[index], definition };
  }
  return all;
}

/** Of two with one name the first is taken, and `check` reports the other. */
function filledIn(game: Game, entries: readonly Entry[]): Game {
  const named = (wanted: Kind): (Character | Stage)[] => {
    const byName = new Map<string, Character | Stage>();
    for (const { kind, definition } of entries) {
      if (kind === wanted && definition && !byName.has(definition.name)) byName.set(definition.name, definition);
    }
    return [...byName.values()];
  };
  return withFoundContent(game, { characters: named('character') as Character[], stages: named('stage') as Stage[] });
}

/** A fighter that clashes with the game counts as broken, so that the others can still be used. */
function withClash(game: Game, entry: Entry): Entry {
  try {
    const { definition } = entry;
    if (definition?.kind === 'fighter') for (const system of systemsOf(game)) system.equip(definition);
    return entry;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return { ...entry, definition: undefined, error };
  }
}

function complete(game: Game, file: string, given: readonly Entry[]): Project {
  const found = (['character', 'stage'] as const).filter((kind) => !game[`${kind}s`]);
  const from = (entries: readonly Entry[]): Project => ({
    gameEntry: { file, definition: filledIn(game, entries), found },
    entries: withListed(game, file, entries),
  });
  try {
    return from(given);
  } catch {
    return from(given.map((entry) => withClash(game, entry)));
  }
}

/** Runs a project's game.ts, and joins it with the characters and stages that were found. */
export function loadGame(path: string, entries: readonly Entry[], loader: Loader): Promise<Project> {
  const file = relative('', path);
  return loader.use(async (load) => {
    try {
      const game = (await load(path)).default as Game | undefined;
      if (game?.kind !== 'game') throw new Error('its default export must be the result of defineGame()');
      return complete(game, file, entries);
    } catch (thrown) {
      // A fighter that the game imports has failed first, and its error says more.
      const earlier = entries.find(({ error }) => error?.cause === thrown)?.error;
      if (earlier) return { gameEntry: { file, error: earlier }, entries };
      const error = thrown instanceof DefinitionError ? thrown : new Error(messageOf(thrown));
      return { gameEntry: { file, error, place: placeOf(thrown) }, entries };
    }
  });
}
