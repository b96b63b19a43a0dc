import type { Character } from '../define/definitions.js';
import type { Game } from '../define/game.js';
import type { Stage } from '../define/stage.js';
import type { Arrangement } from '../replay/index.js';

/** How one side starts. */
export interface SideStart {
  /** The values of its first fighter's variables, by name. */
  readonly variables?: Readonly<Record<string, number>>;
  /** Who waits on its bench. With a partner on either side, it is a tag match. */
  readonly partners?: readonly Character[];
}

/** What an analysis starts from. The character that it is about is player 1's. */
export interface Situation {
  /** Its modules, settings and buttons apply to all fighters. */
  readonly game?: Game;
  /** Default: an empty one. */
  readonly stage?: Stage;
  /** Player 2's character. Default: the same. */
  readonly opponent?: Character;
  readonly p1?: SideStart;
  readonly p2?: SideStart;
}

/** Who fights where, and with what. */
export type LineUp = Pick<Arrangement, 'game' | 'stage' | 'teams' | 'teamMode' | 'variables'>;

/** A situation as the options of `arrangeMatch` and `play`. */
export function lineUpFor(character: Character, situation: Situation): LineUp {
  const { game, stage, opponent = character, p1 = {}, p2 = {} } = situation;
  const teamOf = (first: Character, { partners = [] }: SideStart) => [first, ...partners];
  const variablesOf = ({ variables = {}, partners = [] }: SideStart) => [variables, ...partners.map(() => ({}))];
  const teams = [teamOf(character, p1), teamOf(opponent, p2)];
  return {
    game,
    stage,
    teams,
    ...(teams.flat().length > 2 && { teamMode: 'tag' }),
    ...((p1.variables ?? p2.variables) && { variables: [p1, p2].flatMap(variablesOf) }),
  };
}
