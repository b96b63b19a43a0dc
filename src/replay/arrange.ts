import { inForm } from '../define/compile/forms.js';
import { programOf } from '../define/compile/program.js';
import { Place } from '../define/problems.js';
import type { Stage } from '../define/stage.js';
import { didYouMean } from '../define/suggest.js';
import { flag, listOf, number, oneOf, type Rule, recordOf, shape, whole } from '../define/validate/schema.js';
import { plainStage } from '../kit/plain-stage.js';
import { roundRules } from '../kit/round-rules.js';
import { fromFixed } from '../math/fixed.js';
import { checkMatchOptions } from '../sim/check-options.js';
import { createMatch, type Match, worldOf } from '../sim/match.js';
import type { MatchOptions } from '../sim/options.js';
import { applyStart, named, variablesOf } from './file/replay.js';

type Values = Readonly<Record<string, number>>;

/** A match's options, and short ways to say how it starts. */
export interface Arrangement extends Omit<MatchOptions, 'stage' | 'withoutRules'> {
  /** Plays by the game's round rules, or else the usual ones. Default false, so that a script starts on tick 1. */
  readonly rounds?: boolean;
  /** Default: an empty stage, 900 wide. */
  readonly stage?: Stage;
  /** Pixels between the centres of two players. Default: their pushboxes touch. */
  readonly distance?: number;
  /** Who starts with their back to the wall. */
  readonly corner?: 'p1' | 'p2';
  /** What every fighter starts the first round with, or each in turn, up to its maximum. Default: full health, no meter. */
  readonly health?: number | readonly number[];
  readonly meter?: number | readonly number[];
  /** The values that variables start with, by name: for every fighter who has them, or for each fighter in turn. */
  readonly variables?: Values | readonly Values[];
}

const oneOrEach =
  (rule: Rule): Rule =>
  (value, place) =>
    (Array.isArray(value) ? listOf(rule) : rule)(value, place);

export const SHORTHANDS = {
  rounds: flag,
  distance: number(0),
  corner: oneOf(['p1', 'p2']),
  health: oneOrEach(whole(1)),
  meter: oneOrEach(whole(0)),
  variables: oneOrEach(recordOf(number())),
};

function positionsOf(
  options: MatchOptions,
  { distance, corner }: Arrangement,
  place: Place,
): readonly number[] | undefined {
  const { teams, teamMode, stage, positions } = options;
  const players = (teamMode ?? 'simultaneous') === 'simultaneous' ? teams.flat() : teams.map(([first]) => first);
  if (positions || players.length !== 2) {
    const cause = positions
      ? 'cannot be used with positions'
      : `is for two players; give positions for ${players.length}`;
    if (distance !== undefined) place.at('distance').error(cause);
    if (corner !== undefined) place.at('corner').error(cause);
    return positions;
  }
  const [first, second] = players.map((one) => {
    const starting =
      'character' in one ? (one.form === undefined ? one.character : inForm(one.character, one.form)) : one;
    return fromFixed(programOf(starting).halfWidth);
  });
  const gap = distance ?? first + second;
  const most = stage.cameraWidth - first - second;
  if (gap > most) place.at('distance').error(`${gap} is more than the ${most} that the stage's camera allows`);
  const wall = stage.width / 2;
  const left = corner === 'p1' ? first - wall : corner === 'p2' ? wall - second - gap : -gap / 2;
  return [left, left + gap];
}

const isForEach = (variables: Values | readonly Values[]): variables is readonly Values[] => Array.isArray(variables);

/** A name that nobody has would otherwise set nothing, without a word. */
function checkVariables(match: Match, variables: Values | readonly Values[], place: Place): void {
  const { fighters } = worldOf(match);
  for (const [index, values] of (isForEach(variables) ? variables : [variables]).entries()) {
    const programs = (isForEach(variables) ? [fighters[index]] : fighters).map(({ program }) => program);
    const known = programs.flatMap(variablesOf);
    const names = [...new Set(known.map(({ name }) => name))].filter((name) => !name.startsWith('base.'));
    const owners = [...new Set(programs.map(({ name }) => name))].join(' or ');
    const choices = names.length > 0 ? `There are: ${names.join(', ')}.` : 'There is none.';
    for (const name of Object.keys(values).filter((given) => !named(known, given)))
      place.error(`"${name}" is no variable of ${owners}.${didYouMean(name, names)} ${choices}`);
  }
}

/** Starts a match as arranged. Everything wrong is reported as a `DefinitionError`. */
export function arrangeMatch(arrangement: Arrangement): Match {
  const { distance, corner, health, meter, variables = [], stage = plainStage(), rounds, ...rest } = arrangement;
  const place = new Place({ character: 'play' });
  shape(SHORTHANDS)({ rounds, distance, corner, health, meter, variables }, place);
  place.throwIfInvalid();
  checkMatchOptions({ ...rest, stage });
  const positions = positionsOf({ ...rest, stage }, arrangement, place);
  const fighters = rest.teams.flat().length;
  for (const [key, list] of Object.entries({ health, meter, variables })) {
    if (Array.isArray(list) && list.length > fighters)
      place.at(key).error(`has ${list.length} entries for ${fighters} fighters`);
  }
  place.throwIfInvalid();
  const rules = rest.rules ?? (rounds ? (rest.game?.rules ?? roundRules()) : undefined);
  const match = createMatch({ ...rest, stage, positions, rules, withoutRules: true });
  checkVariables(match, variables, place.at('variables'));
  place.throwIfInvalid();
  for (const [fighter, actor] of match.fighters.entries()) {
    const own = (given: Arrangement['meter']): number | undefined =>
      typeof given === 'number' ? given : given?.[fighter];
    const start = { fighter, health: own(health) ?? actor.health, meter: own(meter) ?? actor.meter };
    applyStart(match, { ...start, variables: isForEach(variables) ? variables[fighter] : variables });
  }
  return match;
}
