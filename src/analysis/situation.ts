import { inForm } from '../define/compile/forms.js';
import { programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import type { Game } from '../define/game.js';
import type { Stage } from '../define/stage.js';
import { sameName } from '../replay/file/replay.js';
import type { Arrangement } from '../replay/index.js';

/** How one side starts. */
export interface SideStart {
  /** The values of its first fighter's variables, by name. */
  readonly variables?: Readonly<Record<string, number>>;
  /** The form that its first fighter is in, and the game's style that it plays in. */
  readonly form?: string;
  readonly style?: string;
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

function refuseStyle(): never {
  throw new RangeError('a style needs a game that has styles');
}

/** A situation as the options of `arrangeMatch` and `play`. An unknown form or style is a `RangeError`. */
export function lineUpFor(character: Character, situation: Situation): LineUp {
  const { game, stage, opponent = character, p1 = {}, p2 = {} } = situation;
  const teamOf = (first: Character, { form, style, partners = [] }: SideStart): Character[] => {
    const styled = style === undefined ? first : (game?.inStyle(first, style) ?? refuseStyle());
    return [form === undefined ? styled : inForm(styled, form), ...partners];
  };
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

/** For each variable that a state of the character costs: its gauge's maximum, or else enough to pay for them all. */
function fundsOf(character: Character, given: readonly string[]): Record<string, number> {
  const { forms } = programOf(character);
  const costs = forms.flatMap(({ states }) => states.flatMap((state) => state.costs));
  const gauges = forms.flatMap((form) => form.gauges);
  const unset = [...new Set(costs.map(({ variable }) => variable))].filter(
    ({ name }) => !given.some((other) => sameName(name, other)),
  );
  const funds = unset.map((variable): [string, number] => {
    const total = costs.reduce((sum, cost) => sum + (cost.variable === variable ? cost.amount : 0), 0);
    return [variable.name, Math.max(variable.initial, gauges.find((one) => one.variable === variable)?.max ?? total)];
  });
  return Object.fromEntries(funds.filter(([, value], i) => value !== unset[i].initial));
}

/** The same situation, in which both can pay for their moves, as they can with a full meter. What it sets stays. */
export function funded<Given extends Situation>(character: Character, situation: Given): Given {
  const { teams } = lineUpFor(character, situation);
  const sides = [situation.p1, situation.p2];
  const [p1, p2] = sides.map((side, player) => {
    const first = teams[player][0] as Character;
    const equipped = situation.game?.equip(first) ?? first;
    const common = programOf(equipped).sharedVariables.filter(({ scope }) => scope === 'match');
    const byOther = Object.keys(sides[1 - player]?.variables ?? {});
    const given = [
      ...Object.keys(side?.variables ?? {}),
      ...byOther.filter((name) => common.some((variable) => sameName(variable.name, name))),
    ];
    return { ...side, variables: { ...fundsOf(equipped, given), ...side?.variables } };
  });
  return { ...situation, p1, p2 };
}
