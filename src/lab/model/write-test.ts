import { Base } from '../../define/base-ids.js';
import { inForm } from '../../define/compile/forms.js';
import type { Rules } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import { literal } from '../../files/source-text.js';
import { isStock } from '../../kit/round-rules.js';
import type { Arrangement } from '../../replay/arrange.js';
import { checkpointOf } from '../../replay/file/replay.js';
import { play } from '../../replay/play.js';
import { fighterOf } from '../../replay/script/seat.js';
import { scriptOfTokens, tokenOf } from '../../replay/script/write.js';
import type { FighterTrace } from '../../replay/trace/trace.js';
import { lineUpOf } from '../../replay/twin.js';
import { createMatch, type Match, worldOf } from '../../sim/match.js';
import { type Content, keyOf } from '../content/content.js';
import { castOf, openingOf, type Recording } from './recording.js';
import { Imports } from './source-code.js';
import type { Take } from './take.js';

/** Five minutes. A longer test is slow and says little; a replay suits it better. */
const LONGEST_TEST = 18_000;
const MOST_VISITS = 12;
const SCRIPT_WIDTH = 100;

function scriptsOf(match: Match, { inputs, tick }: Take): string[] {
  const tokens = Array.from({ length: match.playerCount }, (): string[] => []);
  for (const words of inputs.slice(0, tick)) {
    for (const [player, word] of words.entries())
      tokens[player].push(tokenOf(word, fighterOf(match, player).facing, match.buttons));
    match.step(words);
  }
  return tokens.map(scriptOfTokens);
}

function scriptCode(script: string): string {
  if (script.length <= SCRIPT_WIDTH) return literal(script);
  const lines = script.match(new RegExp(`\\S.{0,${SCRIPT_WIDTH}}(?= |$)`, 'g')) ?? [];
  return `\`\n      ${lines.join('\n      ')}\``;
}

/** The options in which a match differs from the default. */
function settingsOf(match: Match): Record<string, unknown> {
  const { game, stage, members } = worldOf(match).setup;
  const plain = createMatch({ game, stage, teams: [[members[0].character]] }).setup;
  const keys = ['seed', 'teamMode', 'capacity', 'onError', 'input', 'combat'] as const;
  const own = keys.filter((key) => literal(match.setup[key]) !== literal(plain[key]));
  return { positions: match.setup.positions, ...Object.fromEntries(own.map((key) => [key, match.setup[key]])) };
}

function startsOf({ fighters }: Match, { starts }: Recording): Pick<Arrangement, 'health' | 'meter' | 'variables'> {
  const oneOrEach = (values: number[]) => (values.every((value) => value === values[0]) ? values[0] : values);
  return {
    ...(fighters.some(({ health, maxHealth }) => health < maxHealth) && {
      health: oneOrEach(fighters.map(({ health }) => health)),
    }),
    ...(fighters.some(({ meter }) => meter > 0) && { meter: oneOrEach(fighters.map(({ meter }) => meter)) }),
    ...(starts.some(({ variables }) => variables) && {
      variables: fighters.map((_, i) => starts.find(({ fighter }) => fighter === i)?.variables ?? {}),
    }),
  };
}

/** The states that say most about what a fighter did: its character's own, before the base module's. */
function visitsOf({ states, index, trace }: FighterTrace): (string | number)[] {
  const { program } = worldOf(trace.match).fighters[index];
  const own = states.filter(({ id }) => program.states.findLast((state) => state.id === id)?.module !== 'base');
  const telling = own.length > 0 ? own : states.filter(({ id }) => id !== Base.idle);
  return telling.slice(-MOST_VISITS).map(({ id, name }) => name || id);
}

function expectationsOf(fighter: FighterTrace): string[] {
  const { trace, index, end, combos, advantage } = fighter;
  const subject =
    trace.fighters.length <= 2 && trace.players[index] === index ? `trace.p${index + 1}` : `trace.fighters[${index}]`;
  const visits = visitsOf(fighter);
  const { stateId, x, z, health, meter } = end;
  const wasGuarded = trace.events.some(({ type }) => type === 'block');
  const [combo] = combos;
  const checks = [
    visits.length > 0 && `toVisit(${visits.map(literal).join(', ')})`,
    combos.length === 1 &&
      combo.hits > 1 &&
      !wasGuarded &&
      `toCombo(${literal({ hits: combo.hits, damage: combo.damage })})`,
    index === 0 && advantage !== undefined && `toHaveAdvantage(${advantage})`,
    `toEndWith(${literal({ stateId, x, z, health, meter })})`,
  ];
  return checks.flatMap((check) => (check ? `  expect(${subject}).${check};` : []));
}

const isPlain = ({ modules, options: { timings, buttons, input, combat } }: Game): boolean =>
  modules.length === 0 && !(timings ?? buttons ?? input ?? combat);

function rulesCode(rules: Rules, { games }: Content, imports: Imports): string {
  if (isStock(rules)) return `${imports.named('statedef', 'roundRules')}(${literal(rules.settings)})`;
  const system = games.findIndex((game) => game.rules?.name === rules.name);
  if (system < 0) throw new Error(`The game has no rules "${rules.name}" any more, so a test could not import them.`);
  return `${imports.game(system)}.rules`;
}

function castCode(match: Match, content: Content, imports: Imports): Record<string, string> {
  const { game, stage, rules, members, teamCount } = worldOf(match).setup;
  const entryOf = (key: string) => content.entries.find(({ item }) => keyOf(item) === key);
  const teams = Array.from({ length: teamCount }, (_, i) =>
    members
      .filter(({ team }) => team === i + 1)
      .map(({ character: starting, outfit, program }) => {
        const character = inForm(starting, undefined);
        const entry = entryOf(keyOf(character));
        if (!entry) throw new Error(`No file defines ${character.name} any more, so a test could not import it.`);
        const name = imports.entry(entry);
        const picks = Object.entries({
          outfit: outfit === program.forms[0].outfits[0] ? undefined : outfit.name,
          form: program.form.name,
          style: program.style,
        }).flatMap(([key, pick]) => (pick === undefined ? [] : `${key}: ${literal(pick)}`));
        return picks.length > 0 ? `{ character: ${name}, ${picks.join(', ')} }` : name;
      }),
  );
  const stageEntry = entryOf(keyOf(stage));
  // A test of bundled fighters should run in any project, so it names no game that makes no difference to them.
  const isBundled = members.every(({ character }) => entryOf(keyOf(inForm(character, undefined)))?.bundledAs);
  return {
    ...(game && !(isBundled && isPlain(game)) && { game: imports.game(content.games.indexOf(game)) }),
    teams: `[${teams.map((team) => `[${team.join(', ')}]`).join(', ')}]`,
    ...(stageEntry && { stage: imports.entry(stageEntry) }),
    ...(rules && { rules: rulesCode(rules, content, imports) }),
  };
}

/**
 * A Vitest file, to be saved in a folder of the project, that plays the recording up to the present tick and expects
 * what happened. The expectations come from running it here, the way that the test will.
 */
export function writeTest(recording: Recording, take: Take, content: Content, folder: string): string {
  const { tick: ticks } = take;
  if (ticks === 0) throw new RangeError('Nothing has happened yet at tick 0.');
  if (ticks > LONGEST_TEST)
    throw new RangeError(`A test covers at most ${LONGEST_TEST} ticks (five minutes). Save a replay instead.`);
  const match = openingOf(recording, castOf(take.match));
  const options = { ...settingsOf(match), ...startsOf(match, recording), ticks };
  const scripts = scriptsOf(match, take).flatMap((script, player) =>
    /^5(\*\d+)?$/.test(script) ? [] : [[`p${player + 1}`, script] as const],
  );
  const trace = play({ ...lineUpOf(match), ...options, ...Object.fromEntries(scripts) });
  if (match.fighters.some((_, i) => literal(checkpointOf(match, i)) !== literal(checkpointOf(trace.match, i)))) {
    throw new Error('Scripts cannot express these inputs, which hold opposite directions. Save a replay instead.');
  }

  const imports = new Imports(folder, content.gameFile);
  const fields = [
    ...Object.entries(castCode(match, content, imports)),
    ...Object.entries(options).map(([key, value]) => [key, literal(value)]),
    ...scripts.map(([key, script]) => [key, scriptCode(script)]),
  ];
  const moves = [...new Set(visitsOf(trace.p1))].join(', ') || 'stands still';
  return [
    ...imports.lines(),
    '',
    `test(${literal(`${match.fighters[0].name}: ${moves}`)}, () => {`,
    '  const trace = play({',
    ...fields.map(([key, code]) => `    ${key}: ${code},`),
    '  });',
    '',
    ...trace.fighters.flatMap(expectationsOf),
    '});',
    '',
  ].join('\n');
}
