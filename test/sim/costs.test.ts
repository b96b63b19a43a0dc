import {
  after,
  Base,
  cancel,
  createMatch,
  defineAttachment,
  defineCharacter,
  defineModule,
  defineSelector,
  defineState,
  variable,
} from 'statedef';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';
import {
  ANIMATIONS,
  character,
  duel,
  dummy,
  entered,
  field,
  ofType,
  perform,
  run,
  strike,
  words,
} from '../support/fixtures.js';

const drive = variable('drive', 600);
const move = (id, options = {}) =>
  defineState({ id, components: { control: false }, addons: [after(5, Base.idle)], ...options });
const priced = (id, amount, paid = drive) => move(id, { cost: [{ variable: paid, amount }] });
const refusalsOf = (fighter, p1) => play({ teams: [[fighter], [dummy]], p1 }).refusals.map(({ message }) => message);

describe('a cost', () => {
  const kai = character([priced(1000, 250), priced(1001, 500), move(1002)], {
    commands: [
      { input: 'LP', to: 1000 },
      { input: 'LP+MP', to: 1001 },
      { input: '236HP', to: 1001 },
      { input: 'HP', to: 1002 },
    ],
  });

  test('is paid on entry, and refuses the command once it cannot be', () => {
    const { match, p1 } = duel(kai);
    expect(entered(perform(match, 'LP 5*9 LP 5*9 LP 5*9'))).toEqual([1000, Base.idle, 1000, Base.idle]);
    expect(p1.get(drive)).toBe(100);
    expect(p1.tryState(1000)).toBe('refused');
  });

  test('gives way to a lesser command, and says what was lacking', () => {
    expect(entered(perform(duel(kai).match, 'LP 5*9 2 3 6HP')).at(-1)).toBe(1002);
    expect(refusalsOf(kai, 'LP 5*20 236HP')).toEqual(['not enough drive: has 350 of 500']);
  });

  test('is refunded when a late chord replaces the move', () => {
    const { match, p1 } = duel(kai);
    expect(entered(perform(match, 'LP LP+MP'))).toEqual([1000, 1001]);
    expect(p1.get(drive)).toBe(100);
  });

  test('of a forced change takes what there is', () => {
    const { p1 } = duel(kai);
    p1.changeState(1001);
    p1.changeState(1001);
    expect([p1.stateId, p1.get(drive)]).toEqual([1001, 0]);
  });

  test('with meter needs both, and takes neither if one is short', () => {
    const both = character([move(1000, { meterCost: 100, cost: [{ variable: drive, amount: 0.5 }] })]);
    const { p1 } = duel(both);
    expect([p1.tryState(1000), p1.get(drive)]).toEqual(['refused', 600]);
    p1.addMeter(150);
    expect([p1.tryState(1000), p1.get(drive), p1.meter]).toEqual(['entered', 599.5, 50]);
  });

  test("of a team's variable is paid by either partner, and by neither enemy", () => {
    const stock = variable('stock', 3, { scope: 'team' });
    const one = character([priced(1000, 1, stock)], { commands: [{ input: 'LP', to: 1000 }] });
    const match = createMatch({ stage: field, teams: [[one, one], [one]] });
    run(match, 1, [words('LP')[0], words('LP')[0], 0]);
    expect(match.fighters.map((fighter) => fighter.get(stock))).toEqual([1, 1, 3]);
  });

  test.each([
    [[{ variable: 'drive', amount: 1 }], /cost\[0\]\.variable/],
    [[{ variable: drive, amount: 0 }], /cost\[0\]\.amount/],
    [
      [
        { variable: drive, amount: 1 },
        { variable: drive, amount: 2 },
      ],
      /lists "drive" twice/,
    ],
  ])('that makes no sense is refused with the character', (cost, message) => {
    expect(() => character([move(1000, { cost })])).toThrow(message);
  });
});

describe('filterCommand', () => {
  const states = [
    move(1000),
    move(2000, { tags: ['special'] }),
    move(2001, { payload: { power: 1 } }),
    priced(2002, 700),
  ];
  const pick = defineSelector({ id: 2100, branches: [], otherwise: 2000 });
  const commands = [
    { input: 'LP', to: 1000 },
    { input: '236LP', to: 2000 },
    { input: 'HP', to: pick },
  ];
  const filtered = (...filters) =>
    defineCharacter({
      name: 'Kai',
      animations: ANIMATIONS,
      modules: [
        defineModule({ name: 'moves', states: [...states, pick], commands }),
        ...filters.map((filterCommand, i) => defineModule({ name: `filter ${i}`, filterCommand })),
      ],
    });
  const lastOf = (fighter, script, options?) => entered(perform(duel(fighter, dummy, options).match, script)).at(-1);
  const noSpecials = (_, state) => !state.hasTag('special');

  test('forbids a command, also behind a selector, and a lesser one comes out', () => {
    expect(lastOf(filtered(), '2 3 6LP')).toBe(2000);
    expect(lastOf(filtered(noSpecials), '2 3 6LP')).toBe(1000);
    expect(refusalsOf(filtered(noSpecials), 'HP')).toEqual(['"filter 0" forbids it (`filterCommand`)']);
  });

  test("forbids the base module's commands", () => {
    const { match, p1 } = duel(filtered((_, { id }) => id !== Base.jumpStart && id !== Base.walkBack));
    expect(entered(perform(match, '8*5 4*5'))).toEqual([]);
    expect([p1.x, p1.z]).toEqual([-25, 0]);
  });

  test('redirects with a payload, and the next module sees the new state', () => {
    const stronger = (_, { id }) => (id === 1000 ? states[2].with({ power: 3 }) : undefined);
    const { match, p1 } = duel(filtered(stronger));
    perform(match, 'LP');
    p1.edit((self) => expect([self.stateId, self.payload.power]).toEqual([2001, 3]));
    expect(
      lastOf(
        filtered((_, { id }) => id === 1000 && states[1], noSpecials),
        'LP',
      ),
    ).toBeUndefined();
  });

  test('does not get round the price of the state that it redirects to', () => {
    expect(
      refusalsOf(
        filtered((_, { id }) => (id === 1000 ? { id: 2002 } : true)),
        'LP',
      ),
    ).toEqual(['not enough drive: has 600 of 700']);
  });

  test('of an attachment works on a host that knows nothing of it, for as long as it lasts', () => {
    const seal = defineAttachment({
      name: 'Seal',
      lifetime: 10,
      states: [defineState({ id: 0 })],
      filterCommand: noSpecials,
    });
    const { match, p1 } = duel(filtered(), character([], { uses: [seal] }));
    p1.attach(seal);
    expect(entered(perform(match, 'HP 5*12'))).toEqual([]);
    expect(entered(perform(match, 'HP'))).toEqual([2000]);
  });

  test('does not take a bare number, which may be an empty gauge, for an id', () => {
    const byMeter = filtered((self) => self.meter);
    expect(() => lastOf(byMeter, 'LP')).toThrow('filterCommand returned 0; return true, false or { id: 0 }');
  });

  test('cannot change state, and its module takes the blame', () => {
    const impatient = filtered((self) => self.changeState(2000));
    expect(() => lastOf(impatient, 'LP')).toThrow(/filter 0.*only answers a question/s);
    const events = perform(duel(impatient, dummy, { onError: 'recover' }).match, 'LP');
    expect([entered(events), ofType(events, 'error').length]).toEqual([[1000], 1]);
  });
});

test('a cancel takes a condition, which sees where the command leads', () => {
  const opener = strike(
    1000,
    {},
    {
      addons: [cancel({ into: [2000, 2001], on: 'always', when: (self, { id }) => id === 2001 || self.meter >= 100 })],
    },
  );
  const kai = character([opener, move(2000), move(2001)], {
    commands: [
      { input: 'LP', to: 1000 },
      { input: 'MP', to: 2000 },
      { input: 'HP', to: 2001 },
    ],
  });
  const after = (script, meter) => {
    const { match, p1 } = duel(kai, dummy, { positions: [0, 900] });
    p1.addMeter(meter);
    return entered(perform(match, script));
  };
  expect([after('LP 5*4 MP', 0), after('LP 5*4 MP', 100), after('LP 5*4 HP', 0)]).toEqual([
    [1000],
    [1000, 2000],
    [1000, 2001],
  ]);
});
