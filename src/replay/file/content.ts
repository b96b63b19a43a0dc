import { inForm } from '../../define/compile/forms.js';
import { programOf } from '../../define/compile/program.js';
import type { Character, Rules } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import { DefinitionError } from '../../define/problems.js';
import type { Stage } from '../../define/stage.js';
import { plainStage } from '../../kit/plain-stage.js';
import { roundRules } from '../../kit/round-rules.js';
import { createMatch, type Match } from '../../sim/match.js';
import type { MatchSetup } from '../../sim/options.js';
import { applyStart, named, type Replay, ReplayError, sameName } from './replay.js';

/** The characters, stages and rules among which a replay finds its own by name. `roundRules` need not be listed. */
export type ReplayContent = readonly (Character | Stage | Rules)[];

/** The same, with games. A game brings its own characters, stages, rules and further systems. */
export type GameContent = readonly (Game | ReplayContent[number])[];

function pick<Item extends { readonly name: string }>(items: readonly Item[], what: string, name: string): Item {
  const found = named(items, name);
  if (found) return found;
  const known = items.map((item) => `"${item.name}"`).join(', ') || 'none';
  throw new ReplayError(`the replay needs the ${what} "${name}", and was given ${known}`);
}

/** A name as a table spells it. One that is not there is left for `createMatch` to refuse. */
const spelt = (name: string | undefined, table: object = {}): string | undefined =>
  name &&
  (named(
    Object.keys(table).map((key) => ({ name: key })),
    name,
  )?.name ??
    name);

function rulesOf({ name, settings }: NonNullable<MatchSetup['rules']>, given: readonly Rules[]): Rules {
  const value = (key: string): number | undefined => Object.entries(settings).find(([own]) => sameName(own, key))?.[1];
  const alike = given.filter((rules) => Object.entries(rules.settings).every(([key, set]) => value(key) === set));
  const found = named(alike, name);
  const isStock = sameName(name, 'rounds');
  // An author's rules may have the stock name too, but they do not stand in for rules with more settings.
  if (found && !(isStock && Object.keys(found.settings).length < Object.keys(settings).length)) return found;
  const remake = named(given, name)?.withSettings ?? (isStock ? roundRules : undefined);
  if (remake) return remake({ bestOf: value('bestOf'), seconds: value('seconds') });
  pick(given, 'rules', name);
  throw new ReplayError(`the replay needs the rules "${name}" with the settings ${JSON.stringify(settings)}`);
}

function contentOf({ cast, rules, formats = [], systems = [], options }: Game): GameContent {
  // A system that is a whole game of its own may have recorded replays with its own cast.
  const guests = ((options.systems ?? []) as readonly Game[]).flatMap((system) => system.cast);
  return [...cast, ...[{ rules }, ...formats].flatMap((one) => one.rules ?? []), ...systems, ...guests];
}

/** The game that a replay names. One that names none still gets the sounds of a game that changes no character. */
function gameOf(name: string | undefined, games: readonly Game[], cast: readonly Character[]): Game | undefined {
  if (name === undefined) {
    return games.find(
      ({ modules, timings, styles, options }) => modules.length === 0 && !timings && !styles && !options.buttons,
    );
  }
  const isEquipped = cast.every((character) => programOf(character).game === name);
  return isEquipped ? named(games, name) : pick(games, 'game', name);
}

/** The match of a replay, before its first tick. */
export function matchOf({ setup, starts, game: gameName }: Replay, given: GameContent): Match {
  const all = new Set(given);
  for (const item of all) if (item.kind === 'game') for (const more of contentOf(item)) all.add(more);
  const content = [...all];
  const characters = content.filter((item) => item.kind === 'fighter').map((one) => inForm(one, undefined));
  const stages = content.filter((item) => item.kind === 'stage');
  const rules = content.filter((item) => item.kind === 'rules');
  const teams = setup.teams.map((team) =>
    team.map((member) => {
      const character = pick(characters, 'character', member.character);
      // A lost outfit is changed content, which the fingerprint reports.
      const outfit = named(programOf(character).outfits, member.outfit)?.name;
      return { character, outfit, form: spelt(member.form, character.forms), style: member.style };
    }),
  );
  const stage = named([...stages, plainStage()], setup.stage) ?? pick(stages, 'stage', setup.stage);
  const games = content.filter((item) => item.kind === 'game');
  const cast = teams.flat().map(({ character }) => character);
  const game = gameOf(gameName, games, cast);
  for (const member of teams.flat()) member.style = spelt(member.style, game?.styles);
  // Characters that were handed over equipped bring their style with them.
  if (!game)
    for (const member of teams.flat()) if (member.style === programOf(member.character).style) member.style = undefined;
  const lineUp = { game, withoutRules: true, stage, teams };
  try {
    const match = createMatch({ ...setup, ...lineUp, rules: setup.rules && rulesOf(setup.rules, rules) });
    for (const start of starts) applyStart(match, start);
    return match;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw new ReplayError(`the replay's setup is not valid: ${error.message}`, { cause: error });
  }
}

export function changedContent(replay: Replay, match: Match): string[] {
  const recorded = Object.entries(replay.fingerprints).map(([name, hash]) => ({ name, hash }));
  return Object.entries(match.fingerprints)
    .filter(([label, hash]) => (named(recorded, label)?.hash ?? hash) !== hash)
    .map(([label]) => `${label} has changed since the replay was recorded`);
}
