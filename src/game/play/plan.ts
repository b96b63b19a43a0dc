import { type Character, type CpuLevel, createMatch, type Match, roundRules, type Stage } from 'statedef';
import { CHARACTERS, STAGES } from '../content.js';

/** A character in one of its outfits. */
export interface FighterPick {
  readonly character: Character;
  readonly outfit: string | undefined;
}

/** The devices' player of this number, or a CPU. */
export type Controller = number | CpuLevel;

/** All that is chosen before a match. */
export interface Plan {
  readonly mode: 'versus' | 'arcade' | 'online';
  readonly teams: readonly (readonly FighterPick[])[];
  /** For each team, who plays each fighter. A tag team has one for all. */
  readonly controllers: readonly (readonly Controller[])[];
  readonly teamMode: 'simultaneous' | 'tag';
  readonly stage: Stage;
  readonly bestOf: number;
  readonly seconds: number;
}

/** The lengths of a match that the menus offer. */
export const BEST_OF = [1, 3, 5];

export function outfitsOf({ options }: Character): (string | undefined)[] {
  return options.outfits ? Object.keys(options.outfits) : [undefined];
}

export const pickOf = (character: Character, outfit = 0): FighterPick => ({
  character,
  outfit: outfitsOf(character).at(outfit),
});

/** The plan of a mode in which only one side picks. */
export function soloPlan(mode: Plan['mode']): Plan {
  const teams = [[pickOf(CHARACTERS[0])]];
  return { mode, teams, controllers: [[0]], teamMode: 'simultaneous', stage: STAGES[0], bestOf: 3, seconds: 99 };
}

/** The pick, in another outfit if one of the others looks the same and there is one to spare. */
export function apartFrom(others: readonly FighterPick[], pick: FighterPick): FighterPick {
  const isTaken = (outfit: string | undefined): boolean =>
    others.some((other) => other.character.options.art === pick.character.options.art && other.outfit === outfit);
  return { ...pick, outfit: [pick.outfit, ...outfitsOf(pick.character)].find((one) => !isTaken(one)) ?? pick.outfit };
}

export const humansOf = (plan: Plan): number[] => plan.controllers.flat().filter((one) => typeof one === 'number');

export const charactersOf = (plan: Plan): Character[] => [...new Set(plan.teams.flat().map((pick) => pick.character))];

export function matchOf(
  { stage, teams, teamMode, bestOf, seconds }: Plan,
  seed = (Math.random() * 2 ** 31) | 0,
): Match {
  return createMatch({ stage, teams, teamMode, seed, rules: roundRules({ bestOf, seconds }) });
}
