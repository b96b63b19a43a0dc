import {
  Base,
  createMatch,
  defineCharacter,
  defineGame,
  defineModule,
  defineState,
  grab,
  Input,
  roundRules,
  sceneOf,
  variable,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  ANIMATIONS,
  character,
  duel,
  dummy,
  entered,
  field,
  jab,
  perform,
  run,
  stepsUntil,
  strike,
} from '../support/fixtures.js';

const gameWith = (options) => defineGame({ title: 'Test', ...options });
const gift = (meter) => defineModule({ name: 'gift', onRoundStart: (self) => self.addMeter(meter) });
const taunt = (name, id, input = 'Taunt') =>
  defineModule({ name, states: [defineState({ id })], commands: [{ input, to: id }] });

describe('modules', () => {
  const game = gameWith({ modules: [gift(100)] });

  test('every fighter gets them, unless it tunes one or goes without', () => {
    const tuned = defineCharacter({ name: 'Tuned', animations: ANIMATIONS, modules: [gift(300)] });
    const without = character([], { withoutModules: ['gift'] });
    const match = createMatch({ game, stage: field, teams: [[dummy], [tuned], [without]] });
    expect(match.fighters.map(({ meter }) => meter)).toEqual([100, 300, 0]);
  });

  test('the character is unchanged outside the game, and in a game that changes nothing', () => {
    expect(duel(game.equip(dummy)).p1.meter).toBe(100);
    expect(duel(dummy).p1.meter).toBe(0);
    expect(duel(dummy, dummy, { game: gameWith({}) }).match.fingerprints).toEqual(duel(dummy).match.fingerprints);
  });

  test('a character that one game has equipped can play in another', () => {
    expect(duel(game.equip(dummy), dummy, { game: game.with({ modules: [gift(7)] }) }).p1.meter).toBe(7);
  });

  test("a module's gauge is in the scene", () => {
    const heat = variable('heat', 40);
    const modules = [
      defineModule({ name: 'heat', variables: [heat], gauges: [{ variable: heat, label: 'Heat', max: 80 }] }),
    ];
    const { match } = duel(dummy, dummy, { game: gameWith({ modules }) });
    expect(sceneOf(match).fighters[1].gauges).toMatchObject([{ label: 'Heat', value: 40, max: 80, style: 'bar' }]);
  });
});

describe('settings', () => {
  test("a match takes the game's, unless it gives its own", () => {
    const game = gameWith({ combat: { scaling: [0.5] }, rules: roundRules({ bestOf: 5 }) });
    expect(duel(dummy, dummy, { game }).match.round.winsNeeded).toBe(3);
    const damage = (options) => {
      const { match, p2 } = jab({}, dummy, { game: game.with({ rules: undefined }), ...options });
      run(match, 4);
      return 1000 - p2.health;
    };
    expect([damage({}), damage({ combat: { scaling: [2] } })]).toEqual([15, 60]);
  });

  test.each(['lying', 'getUp', 'jumpStart', 'land', 'dashForward', 'dashBack', 'throwBreak'])(
    '%s lasts as long as the game says',
    (name) => {
      const { match, p1 } = duel(dummy, dummy, { game: gameWith({ timings: { [name]: 9 } }), positions: [-300, 300] });
      p1.changeState(Base[name]);
      expect(stepsUntil(match, () => p1.stateId !== Base[name])).toBe(9 + 1);
    },
  );
});

describe('buttons', () => {
  const buttons = ['A', 'B', 'C', 'D'];
  const commands = [
    { input: '236A', to: 1100 },
    { input: 'C+D', to: 1110 },
  ];
  const fighter = character([strike(1100), strike(1110)], { buttons, commands });
  const game = gameWith({ buttons, characters: [fighter] });

  test('they take the slots in order, and commands use their names', () => {
    expect(game.buttons.map(({ bit }) => bit)).toEqual([Input.LP, Input.MP, Input.HP, Input.LK]);
    expect(entered(perform(duel(fighter, dummy, { game }).match, '2 3 6LP'))).toContain(1100);
    const events = perform(duel(fighter, dummy, { game }).match, '5HP+LK');
    expect(events.find(({ cause }) => cause === 'command')).toMatchObject({ to: 1110, name: 'C+D' });
  });

  test('a command that needs a button which the game lacks is reported', () => {
    const { warnings } = gameWith({
      buttons,
      characters: [character([strike(1100)], { commands: [{ input: 'HK', to: 1100 }] })],
    });
    expect(warnings.map(({ message }) => message).join()).toMatch(
      /"HK" cannot be entered with the game's buttons \(A, B, C, D\)/,
    );
  });

  test.each([
    [['A', 'a'], /two buttons are named "a"/],
    [['2A'], /cannot name a button/],
    [[], /1 to 9 buttons/],
    [{ A: 'HP', B: 'HP' }, /two buttons have the slot HP/],
  ])('%j is refused', (names, message) => {
    expect(() => gameWith({ buttons: names })).toThrow(message);
  });

  test('a character that uses them without listing them is told to', () => {
    expect(() => character([strike(1100)], { commands: [commands[0]] })).toThrow(/give this definition its `buttons`/);
  });

  test('a hook names them, and the directions by its facing', () => {
    const { p1, p2 } = duel(fighter, dummy, { game });
    const bits = [];
    for (const each of [p1, p2]) each.edit((self) => bits.push([self.input('D'), self.input('back')]));
    expect(bits).toEqual([
      [Input.LK, Input.Left],
      [Input.LK, Input.Right],
    ]);
    expect(() => p1.edit((self) => self.input('E'))).toThrow('"E" is not an input (forward, back, A, B, C, D)');
  });

  test('a throw break that they cannot reach is reported', () => {
    const reach = { id: 800, type: 'attack', addons: [grab({ to: 800, victim: 820 })] };
    const characters = [character([reach, { id: 820, type: 'customHitReceive' }])];
    expect(gameWith({ buttons, characters }).warnings).toEqual([]);
    expect(gameWith({ buttons: ['A', 'B'], characters }).warnings[0].message).toMatch(/break\.input: "A\+LK" cannot/);
  });

  test('a character and a game must agree on the slots', () => {
    expect(() => gameWith({ buttons: ['B', 'A', 'C', 'D'], characters: [fighter] })).toThrow(
      /"A" is the slot LP here, but MP/,
    );
  });
});

describe('clashes are reported before the game runs', () => {
  test('two modules with one state id, or one command', () => {
    expect(() => gameWith({ modules: [taunt('a', 9000), taunt('b', 9000, 'HP')] })).toThrow(/has this id too/);
    expect(() => gameWith({ modules: [taunt('a', 9000), taunt('b', 9001)] })).toThrow(
      /module "a" has the command "TAUNT" too/,
    );
  });

  test("a character's state id, and as a warning its command", () => {
    const modules = [taunt('a', 9000)];
    expect(() => gameWith({ modules, characters: [character([{ id: 9000 }])] })).toThrow(/Tester.*9000/s);
    const mocker = character([{ id: 1000 }], { commands: [{ input: 'Taunt', to: 1000 }] });
    expect(gameWith({ modules, characters: [mocker] }).warnings[0].message).toMatch(/withoutModules/);
  });

  test('a mechanic that was listed without being called', () => {
    expect(() => gameWith({ modules: [gift] })).toThrow(/modules\[0\].*calling a mechanic/s);
  });
});
