import {
  Base,
  createMatch,
  defineGame,
  defineModule,
  defineRules,
  defineStage,
  defineState,
  deriveCharacter,
  Input,
  playReplay,
  recordReplay,
  roundRules,
} from 'statedef';
import { burst } from 'statedef/mechanics';
import { describe, expect, test } from 'vitest';
import { matchOf, planOf } from '../../src/game/play/plan.js';
import { systemsOf } from '../../src/game/play/systems.js';
import { character, dummy, field, run } from '../support/fixtures.js';

const gameWith = (options) => defineGame({ title: 'Duel', characters: [dummy], ...options });
const system = (options) => defineGame({ title: 'Duel', name: 'Fast', ...options });
const messages = ({ warnings }) => warnings.map(({ message }) => message);
const onInput = (input, id = 7000) =>
  defineModule({ name: 'extra', states: [defineState({ id })], commands: [{ input, to: id }] });

/** Plays a match for a moment, and then its replay. */
function replayed(match, content) {
  const recorder = recordReplay(match);
  run(match, 5);
  return playReplay(recorder.replay(), content);
}

describe('a further system', () => {
  const rules = roundRules({ bestOf: 5 });
  const options = { buttons: ['A', 'B', 'C', 'D'], rules, timings: { lying: 9 }, sounds: { a: 'a.mp3', b: 'b.mp3' } };
  const game = gameWith({
    ...options,
    systems: [system({ modules: [burst({ input: 'C+D' })], sounds: { b: 'c.mp3' } })],
  });
  const [fast] = game.systems;

  test("has the game's buttons, rules and cast, adds to its sounds, and keeps its own timings", () => {
    expect(fast.buttons.map(({ name }) => name)).toEqual(['A', 'B', 'C', 'D']);
    expect(fast).toMatchObject({ name: 'Fast', rules, characters: [dummy], sounds: { a: 'a.mp3', b: 'c.mp3' } });
    expect([fast.timings, game.warnings]).toEqual([undefined, []]);
    expect(game.with({ rules: roundRules({ bestOf: 7 }) }).systems[0].rules.settings.bestOf).toBe(7);
  });

  test('plays the same in the screens and in a replay', () => {
    const match = matchOf(planOf(systemsOf(game)[1]));
    const played = replayed(match, [game]);
    expect([played.warnings, played.match.game, played.match.round.winsNeeded]).toEqual([[], fast, 3]);
  });

  test('needs a name of its own', () => {
    expect(() => gameWith({ systems: [defineGame({ title: 'Duel' })] })).toThrow(
      'Duel, systems[0].name: two systems are named "Duel"',
    );
    expect(() => gameWith({ systems: [system(), system()] })).toThrow('systems[1].name');
  });

  test("is checked with the game's fighters, and an error names it", () => {
    const characters = [character([{ id: 7000 }])];
    expect(() => gameWith({ characters, systems: [system({ modules: [onInput('HP')] })] })).toThrow(
      /state 7000.*has this id too.*in the system "Fast"/,
    );
  });

  test("is told of an option that only the game's counts for", () => {
    expect(messages(gameWith({ systems: [system({ stages: [field], music: 'a.mp3' })] }))).toEqual([
      expect.stringContaining('systems[0].stages: has no effect'),
      expect.stringContaining('systems[0].music: has no effect'),
    ]);
    const plain = gameWith({ stages: [field], theme: { accent: '#ffffff' } });
    const alike = plain.with({ name: 'Fast', stages: [field], theme: { accent: '#ffffff' } });
    expect(plain.with({ systems: [alike] }).warnings).toEqual([]);
  });
});

describe('the ladder', () => {
  const boss = deriveCharacter(dummy, { name: 'Boss' });
  const lair = defineStage({ name: 'Lair' });

  test('has a replay find a stage and a boss that nothing else lists', () => {
    const game = gameWith({ ladder: [{ enemies: [dummy] }, { enemies: [boss], stage: lair }] });
    const match = createMatch({ game, stage: lair, teams: [[dummy], [boss]] });
    expect(replayed(match, [game]).warnings).toEqual([]);
    expect(game.ladderFor(dummy)).toMatchObject({ stage: { name: 'Plain' }, next: [{ title: 'Boss', stage: lair }] });
  });

  test("has its bosses checked against the game's modules, and against the roster's names", () => {
    const ladder = { enemies: [character([{ id: 7000 }], { name: 'Boss' })] };
    expect(() => gameWith({ modules: [onInput('HP')], ladder })).toThrow(/Boss.*7000.*has this id too/);
    const double = deriveCharacter(dummy, { health: 2000 });
    expect(messages(gameWith({ ladder: { enemies: [double] } }))).toEqual([
      expect.stringContaining(`ladder: its "${dummy.name}" has the name of another`),
    ]);
  });
});

test("an author's rules are played by the screens and by a replay, even under the stock name", () => {
  const onEnter = ({ referee }) => referee.setWinsNeeded(7);
  const game = gameWith({ rules: defineRules({ name: 'rounds', states: [defineState({ id: 100, onEnter })] }) });
  expect(replayed(matchOf(planOf(systemsOf(game)[0])), [game]).match.round.winsNeeded).toBe(7);
  const stock = createMatch({ game, stage: field, teams: [[dummy], [dummy]], rules: roundRules({ bestOf: 5 }) });
  expect(replayed(stock, [game, field]).match.round.winsNeeded).toBe(3);
});

test.each([
  ['S1', Input.S1],
  ['S2', Input.S2],
  ['[2]', Input.Down],
])("a command on %s replaces the base module's, be it the game's or the fighter's", (input, word) => {
  const own = character([{ id: 7000 }], { commands: [{ input, to: 7000 }] });
  const stateAfter = (fighter, game) => {
    const match = createMatch({ game, stage: field, teams: [[fighter, fighter], [fighter]], teamMode: 'tag' });
    match.step([word]);
    return match.fighters[0].stateId;
  };
  expect([stateAfter(dummy, gameWith({ modules: [onInput(input)] })), stateAfter(own)]).toEqual([7000, 7000]);
  expect([Base.callAssist, Base.tagOut, Base.crouch]).toContain(stateAfter(dummy));
});
