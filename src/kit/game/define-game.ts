import { BASE_INPUTS } from '../../define/base-ids.js';
import { formats } from '../../define/format.js';
import { deepFreeze } from '../../define/freeze.js';
import { DEFAULT_TIMINGS, type Game, type GameOptions } from '../../define/game.js';
import { MEDIA, music } from '../../define/media.js';
import { PRESENTATION } from '../../define/presentation.js';
import { DefinitionError, Place, type Problem } from '../../define/problems.js';
import { buttonNames, SETTINGS } from '../../define/settings.js';
import {
  all,
  callable,
  listOf,
  made,
  membersOf,
  oneOf,
  type Rule,
  recordOf,
  shape,
  text,
  whole,
} from '../../define/validate/schema.js';
import { buttonsFrom } from '../../input/buttons.js';
import { plainStage } from '../plain-stage.js';
import { checkSharedModules } from './clashes.js';
import { equip, styled } from './equip.js';
import { checkFormatRules } from './formats.js';
import { castOf, ladderFor } from './ladder.js';
import { resolveSystems } from './systems.js';

/** Replays find content by its name. */
const uniqueNames: Rule = (value, place) => {
  const names = membersOf(value as readonly { readonly name?: string }[]).map((each) => each?.name);
  for (const [i, name] of names.entries()) {
    if (name !== undefined && names.indexOf(name) < i) place.at(i).error(`another is named "${name}" too`);
  }
};

const modules = all(listOf(made('defineModule, or by calling a mechanic as in parry()', 'module')), uniqueNames);
const timings = shape(Object.fromEntries(Object.keys(DEFAULT_TIMINGS).map((name) => [name, whole(1, 3600)])));
const style = shape({ modules, timings, maxMeter: whole(), withoutBaseCommands: listOf(oneOf(BASE_INPUTS)) });

function checkOptions(options: GameOptions, place: Place): void {
  const fields = {
    ...PRESENTATION,
    ...SETTINGS,
    ...MEDIA,
    music,
    title: text,
    name: text,
    characters: all(listOf(made('defineCharacter', 'fighter')), uniqueNames),
    stages: all(listOf(made('defineStage', 'stage')), uniqueNames),
    modules,
    formats: all(formats, uniqueNames),
    styles: recordOf(style),
    buttons: buttonNames,
    rules: made('roundRules or defineRules', 'rules'),
    timings,
    invariants: recordOf(callable),
  };
  shape(fields, ['title'])(options, place);
}

/** Adds what a check finds in each of the game's styles. What only some have names the style. */
function inEachStyle(game: Game, place: Place, check: (style: string | undefined) => readonly Problem[]): void {
  const styles = Object.keys(game.styles ?? {});
  const found = (styles.length > 0 ? styles : [undefined]).map((name) => {
    try {
      return check(name);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      return error.problems;
    }
  });
  for (const [i, problems] of found.entries()) {
    for (const problem of problems) {
      const isInAll = found.every((others) => others.some(({ message }) => message === problem.message));
      if (!isInAll) place.problems.push({ ...problem, message: `${problem.message} (in the style "${styles[i]}")` });
      else if (i === 0) place.problems.push(problem);
    }
  }
}

function problemsOfModules(game: Game, name: string | undefined): readonly Problem[] {
  const place = new Place({ character: game.name });
  checkSharedModules(styled(game, name === undefined ? undefined : game.styles?.[name]), place);
  return place.problems;
}

/** Adds what the game causes in each of its characters. */
function checkCast(game: Game, place: Place): void {
  for (const member of game.cast) {
    if (member !== game.cast.find(({ kind, name }) => kind === member.kind && name === member.name)) {
      place.at('ladder').warn(`its "${member.name}" has the name of another, and replays find content by its name`);
    }
    if (member.kind !== 'fighter') continue;
    const known = new Set(member.warnings.map(({ message }) => message));
    inEachStyle(game, place, (name) =>
      game.inStyle(member, name).warnings.filter(({ message }) => !known.has(message)),
    );
  }
}

/**
 * Defines a game: its roster, the system that all its fighters share, and how it looks. All errors are thrown at once as
 * a `DefinitionError`, clashes between modules included.
 *
 * @example
 * export default defineGame({ title: 'Forest Duel', modules: [guardGauge(), airTech()] });
 */
export function defineGame(options: GameOptions): Game {
  const name = String(options?.name ?? options?.title ?? '(untitled game)');
  const place = new Place({ character: name });
  checkOptions(options, place);
  place.throwIfInvalid();

  const game: Game = {
    ...options,
    kind: 'game',
    name,
    modules: options.modules ?? [],
    buttons: buttonsFrom(options.buttons),
    systems: undefined,
    cast: castOf(options),
    arenas: options.stages?.length ? options.stages : [plainStage()],
    options,
    warnings: place.problems,
    equip: (character) => equip(game, character, undefined),
    inStyle: (character, name) => equip(game, character, name),
    ladderFor: (hero) => ladderFor(game, hero),
    with: (changes) => defineGame({ ...options, ...changes }),
  };
  inEachStyle(game, place, (name) => problemsOfModules(game, name));
  place.throwIfInvalid();
  checkCast(game, place);
  checkFormatRules(options, place);
  place.throwIfInvalid();
  Object.assign(game, { systems: resolveSystems(game, place) });
  place.throwIfInvalid();
  return deepFreeze(game);
}
