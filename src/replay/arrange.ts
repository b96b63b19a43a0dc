import { programOf } from '../define/compile/program.js';
import { Place } from '../define/problems.js';
import type { Stage } from '../define/stage.js';
import { flag, listOf, number, oneOf, type Rule, shape, whole } from '../define/validate/schema.js';
import { plainStage } from '../kit/plain-stage.js';
import { roundRules } from '../kit/round-rules.js';
import { fromFixed } from '../math/fixed.js';
import { checkMatchOptions } from '../sim/check-options.js';
import { createMatch, type Match } from '../sim/match.js';
import type { MatchOptions } from '../sim/options.js';
import { applyStart } from './file/replay.js';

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
};

function positionsOf(
  options: MatchOptions,
  { distance, corner }: Arrangement,
  place: Place,
): readonly number[] | undefined {
  const { teams, teamMode, stage, positions } = options;
  const players = teamMode === 'tag' ? teams.map(([first]) => first) : teams.flat();
  if (positions || players.length !== 2) {
    const cause = positions
      ? 'cannot be used with positions'
      : `is for two players; give positions for ${players.length}`;
    if (distance !== undefined) place.at('distance').error(cause);
    if (corner !== undefined) place.at('corner').error(cause);
    return positions;
  }
  const [first, second] = players.map((one) =>
    fromFixed(programOf('character' in one ? one.character : one).halfWidth),
  );
  const gap = distance ?? first + second;
  const most = stage.cameraWidth - first - second;
  if (gap > most) place.at('distance').error(`${gap} is more than the ${most} that the stage's camera allows`);
  const wall = stage.width / 2;
  const left = corner === 'p1' ? first - wall : corner === 'p2' ? wall - second - gap : -gap / 2;
  return [left, left + gap];
}

/** Starts a match as arranged. Everything wrong is reported as a `DefinitionError`. */
export function arrangeMatch(arrangement: Arrangement): Match {
  const { distance, corner, health, meter, stage = plainStage(), rounds, ...rest } = arrangement;
  const place = new Place({ character: 'play' });
  shape(SHORTHANDS)({ rounds, distance, corner, health, meter }, place);
  place.throwIfInvalid();
  checkMatchOptions({ ...rest, stage });
  const positions = positionsOf({ ...rest, stage }, arrangement, place);
  const fighters = rest.teams.flat().length;
  for (const [key, list] of Object.entries({ health, meter })) {
    if (Array.isArray(list) && list.length > fighters)
      place.at(key).error(`has ${list.length} entries for ${fighters} fighters`);
  }
  place.throwIfInvalid();
  const rules = rest.rules ?? (rounds ? (rest.game?.rules ?? roundRules()) : undefined);
  const match = createMatch({ ...rest, stage, positions, rules, withoutRules: true });
  for (const [fighter, actor] of match.fighters.entries()) {
    const own = (given: Arrangement['meter']): number | undefined =>
      typeof given === 'number' ? given : given?.[fighter];
    applyStart(match, { fighter, health: own(health) ?? actor.health, meter: own(meter) ?? actor.meter });
  }
  return match;
}
