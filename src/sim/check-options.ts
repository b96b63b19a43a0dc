import { formNamed, unknownForm } from '../define/compile/forms.js';
import { programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import { unknownStyle } from '../define/game.js';
import { LIMITS } from '../define/limits.js';
import { Place } from '../define/problems.js';
import { SETTINGS } from '../define/settings.js';
import {
  flag,
  isRecord,
  listOf,
  made,
  number,
  oneOf,
  type Rule,
  shape,
  text,
  whole,
} from '../define/validate/schema.js';
import { ERROR_MODES, type MatchOptions, TEAM_MODES } from './options.js';

const character = made('defineCharacter', 'fighter');

const member: Rule = (value, place) => {
  if (!isRecord(value) || !('character' in value)) return character(value, place);
  const isCharacter = isRecord(value.character) && value.character.kind === 'fighter';
  const given = isCharacter ? programOf(value.character as unknown as Character) : undefined;
  const first = given?.forms[0];
  const outfit = oneOf([...new Set([first, given].flatMap((one) => one?.outfits.map(({ name }) => name) ?? []))]);
  const form: Rule = (name, at) => {
    if (first && !formNamed(first, name as string)) at.error(unknownForm(first, name));
  };
  shape({ character, outfit, form, style: text }, ['character'])(value, place);
};

function checkStyles({ game, teams }: MatchOptions, place: Place): void {
  for (const [i, team] of teams.entries()) {
    for (const [j, one] of team.entries()) {
      if ('character' in one && one.style !== undefined && !Object.hasOwn(game?.styles ?? {}, one.style))
        place.at('teams').at(i).at(j).at('style').error(unknownStyle(game, one.style));
    }
  }
}

const options = shape(
  {
    game: made('defineGame', 'game'),
    withoutRules: flag,
    stage: made('defineStage', 'stage'),
    teams: listOf(listOf(member, 1), 1),
    seed: whole(-0x8000_0000, 0xffff_ffff),
    positions: listOf(number()),
    rules: made('roundRules or defineRules', 'rules'),
    teamMode: oneOf(TEAM_MODES),
    capacity: whole(1, LIMITS.capacity),
    onError: oneOf(ERROR_MODES),
    ...SETTINGS,
  },
  ['stage', 'teams'],
);

export function checkMatchOptions(given: MatchOptions): void {
  const place = new Place({ character: 'createMatch' });
  options(given, place);
  place.throwIfInvalid();

  const { stage, teams, positions, capacity = 256 } = given;
  const fighters = teams.flat().length;
  const players = (given.teamMode ?? 'simultaneous') === 'simultaneous' ? fighters : teams.length;
  if (teams.length > LIMITS.teams) place.at('teams').error(`has ${teams.length} teams; the limit is ${LIMITS.teams}`);
  if (fighters > LIMITS.fighters) place.at('teams').error(`has ${fighters} fighters; the limit is ${LIMITS.fighters}`);
  if (fighters + stage.objects.length > capacity) {
    place
      .at('capacity')
      .error(`${capacity} is too few for ${fighters} fighters and ${stage.objects.length} stage objects`);
  }
  if (positions && positions.length !== players) {
    place.at('positions').error(`needs one entry for each of the ${players} players, not ${positions.length}`);
  }
  checkStyles(given, place);
  listOf(number(-stage.width / 2, stage.width / 2))(positions ?? [], place.at('positions'));
  place.throwIfInvalid();
}
