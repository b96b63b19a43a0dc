import type { Character, Game, Rules, Stage } from 'statedef';

/** A game whose lists are filled in. */
export interface System extends Game {
  /** Who can be picked. */
  readonly characters: readonly Character[];
  /** Where they can fight. */
  readonly stages: readonly Stage[];
}

/** The game, and then each of its further systems. Throws if it has no fighters. */
export function systemsOf(game: Game): System[] {
  if (!game.characters?.length) {
    throw new Error(`${game.title} has no fighters. Make one with "statedef new", or list them in "characters".`);
  }
  const main = game.stages?.length ? game : game.with({ stages: game.arenas });
  return [main, ...(main.systems ?? [])] as System[];
}

/** All that a replay may name. */
export type Content = readonly (Game | Character | Stage | Rules)[];

export function contentOf(systems: readonly System[]): Content {
  const ruled = systems.flatMap((system) => [system, ...(system.formats ?? [])]);
  return [...new Set([...systems, ...systems[0].cast, ...ruled.flatMap(({ rules }) => rules ?? [])])];
}

/** The game's line about a fighter, a stage, a system, or a move of its `owner`. */
export function noteOf({ notes = {} }: Game, name: string, owner?: Character): string {
  const key = [`${owner?.name}: ${name}`, name].find((one) => Object.hasOwn(notes, one));
  return key === undefined ? '' : notes[key];
}

export const tipOf = ({ tips = {} }: Game, { name }: Character): string =>
  Object.hasOwn(tips, name) ? tips[name] : '';
