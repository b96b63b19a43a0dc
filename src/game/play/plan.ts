import { type Character, type CpuLevel, createMatch, type Match, type Rules, roundRules, type Stage } from 'statedef';
import type { System } from './systems.js';

/** A character in one of its outfits. */
export interface FighterPick {
  /** As its file exports it. */
  readonly character: Character;
  /** Default: its first. */
  readonly outfit?: string | undefined;
  /** The one of its `forms` that it starts in. Default: its first. */
  readonly form?: string | undefined;
  /** One of the game's `styles`. Default: the first. */
  readonly style?: string | undefined;
}

/** The devices' player of this number, or a CPU. */
export type Controller = number | CpuLevel;

/** All that is chosen before a match. */
export interface Plan {
  /** The system that it is played in. */
  readonly game: System;
  /** Decides where the select screen leads. */
  readonly mode: 'versus' | 'arcade' | 'online';
  /** The left side's fighters, then the right side's. */
  readonly teams: readonly (readonly FighterPick[])[];
  /** For each team, who plays each fighter: a player from 0, or a level of the CPU. Partners who take turns have one for all. */
  readonly controllers: readonly (readonly Controller[])[];
  /** Whether partners fight at once, tag in and out, or take a round each. */
  readonly teamMode: 'simultaneous' | 'tag' | 'turns';
  /** In place of the game's. To be found by a saved replay, they must be those of one of its `formats`. */
  readonly rules?: Rules | undefined;
  /** Where it is fought. */
  readonly stage: Stage;
  /** The number of rounds. Rules made by `defineRules` ignore it. */
  readonly bestOf: number;
  /** The length of a round, or 0 for no limit. Rules made by `defineRules` ignore it. */
  readonly seconds: number;
  /** One of your own screens, to follow the fight in place of the result. Its payload is `{ plan, outcome }`. */
  readonly next?: string;
}

/** Rules made by `defineRules` are played as they are, where those of `roundRules` only give the defaults. */
export const hasOwnRules = (rules: Rules | undefined): boolean => rules !== undefined && !rules.withSettings;

function roundsOf(rules: Rules | undefined): Pick<Plan, 'bestOf' | 'seconds'> {
  const { bestOf = 3, seconds = 99 } = rules?.withSettings ? rules.settings : {};
  return { bestOf, seconds };
}

const including = (values: readonly number[], own: number): number[] =>
  [...new Set([...values, own])].sort((a, b) => (a || Infinity) - (b || Infinity));

/** The lengths of a match, and of a round, that the menus offer. */
export const bestOfChoices = (rules: Rules | undefined): number[] => including([1, 3, 5], roundsOf(rules).bestOf);
export const secondsChoices = (rules: Rules | undefined): number[] =>
  including([30, 60, 99, 0], roundsOf(rules).seconds);

export function outfitsOf({ options }: Character): (string | undefined)[] {
  const names = Object.keys(options.outfits ?? {});
  return names.length > 0 ? names : [undefined];
}

export const pickOf = (character: Character, outfit = 0): FighterPick => ({
  character,
  outfit: outfitsOf(character).at(outfit),
});

/**
 * A plan for the `select` or `fight` screen. Unless changed, the first player's first fighter meets the second
 * fighter, played by the CPU, on the first stage and by the game's rules.
 */
export function planOf(game: System, changes: Partial<Plan> = {}): Plan {
  const [first, second = first] = game.characters.slice(0, 2).map((character) => pickOf(character));
  return {
    game,
    mode: 'versus',
    teams: [[first], [apartFrom([first], second)]],
    controllers: [[0], ['normal']],
    teamMode: 'simultaneous',
    stage: game.stages[0],
    ...roundsOf(changes.rules ?? game.rules),
    ...changes,
  };
}

/** The plan of a mode in which only one side picks. */
export const soloPlan = (game: System, mode: Plan['mode']): Plan =>
  planOf(game, { mode, teams: [[pickOf(game.characters[0])]], controllers: [[0]] });

/** The pick, in another outfit if one of the others looks the same and there is one to spare. */
export function apartFrom(others: readonly FighterPick[], pick: FighterPick): FighterPick {
  const isTaken = (outfit: string | undefined): boolean =>
    others.some((other) => other.character.options.art === pick.character.options.art && other.outfit === outfit);
  return { ...pick, outfit: [pick.outfit, ...outfitsOf(pick.character)].find((one) => !isTaken(one)) ?? pick.outfit };
}

export const humansOf = (plan: Plan): number[] => plan.controllers.flat().filter((one) => typeof one === 'number');

export function matchOf(
  { game, stage, teams, teamMode, rules: given = game.rules, bestOf, seconds }: Plan,
  seed = (Math.random() * 2 ** 31) | 0,
): Match {
  const rules = hasOwnRules(given) ? given : (given?.withSettings ?? roundRules)({ bestOf, seconds });
  return createMatch({ game, stage, teams, teamMode, seed, rules });
}
