import { after, at, Base, createMatch, defineProjectile, defineState, Input, StateError } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, entered, field, inState, ofType, perform, run, strike } from '../support/fixtures.js';
import { runWithRollback } from '../support/rollback.js';

const cause = new Error('out of cheese');
const boom = () => {
  throw cause;
};

function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test('a hook that throws gives a StateError, the tick is undone, and the match can go on after a fix', () => {
  let broken = true;
  const spark = defineProjectile({ name: 'Spark', states: [defineState({ id: 0 })] });
  const sabotage = (self) => {
    self.spawn(spark);
    self.enemy.damage(5);
    self.setPosition(77);
    if (broken) boom();
  };
  const { match, p1, p2 } = inState([{ id: 1000, name: 'Risky', uses: [spark], addons: [at(2, sabotage)] }]);
  run(match, 2);
  const before = match.checksum();
  const error = caught(() => match.step([Input.LP, Input.Left]));
  expect(error).toBeInstanceOf(StateError);
  expect(error).toMatchObject({ character: 'Tester', module: 'moves', state: 1000, tick: 3, cause });
  expect(error.message).toBe('Tester, module "moves", state 1000 (Risky), tick 3: out of cheese');
  expect([match.checksum(), match.frame, match.events]).toEqual([before, 2, []]);
  broken = false;
  match.step();
  expect([p1.x, p2.health, match.actors.length]).toEqual([77, 995, 3]);
});

test('a change from outside that throws is undone too', () => {
  const { match, p1 } = duel(character([{ id: 1000, onEnter: boom }]));
  const before = match.checksum();
  expect(() => p1.changeState(1000)).toThrow(StateError);
  expect(match.checksum()).toBe(before);
});

const FAULTY = [
  ['onEnter', { onEnter: boom }],
  ['onTick', { onTick: boom }],
  ['onExit', { onExit: boom, addons: [after(1, Base.idle)] }],
  ['canEnter', { canEnter: boom }],
  ['a speed', { components: { moveX: { speed: boom } } }],
  ['onUpdate', { components: { moveX: { speed: 1, onUpdate: boom } } }],
  ['a damage', strike(1000, { damage: boom, pushback: 0 })],
  ['a NaN', { onTick: (self) => self.setPosition(Number.NaN) }],
];

describe.each(FAULTY)('a fault in %s', (_, state) => {
  const game = (onError) =>
    duel(character([{ id: 1000, ...state }], { commands: [{ input: 'LP', to: 1000 }] }), dummy, { onError });

  test('names its state', () =>
    expect(caught(() => perform(game('throw').match, 'LP 5*9'))).toMatchObject({ state: 1000 }));

  test("with 'recover' is reported, and disables the state the third time", () => {
    const { match, p1 } = game('recover');
    const events = [1, 2, 3, 4].flatMap(() => [...runWithRollback(match, 5, [Input.LP]), ...run(match, 15)]);
    expect(ofType(events, 'error').map(({ value }) => value)).toEqual([1, 2, 3]);
    expect([p1.stateId, p1.tryState(1000)]).toEqual([Base.idle, 'disabled']);
  });
});

test('a character names its recovery state, and one that fails itself runs on without its hooks', () => {
  const states = [
    { id: 1000, onTick: boom },
    { id: 1001, onEnter: boom },
  ];
  const { match, p1 } = inState(states, 1000, { recoveryState: 1001 }, { onError: 'recover' });
  expect(entered(run(match, 3))).toEqual([1001, 1001, 1001, 1001]);
  expect(p1.stateId).toBe(1001);
});

test('a projectile that fails is removed', () => {
  const dud = defineProjectile({ name: 'Dud', states: [defineState({ id: 0, addons: [at(1, boom)], onExit: boom })] });
  const { match } = inState(
    [{ id: 1000, uses: [dud], addons: [at(0, (self) => self.spawn(dud))] }],
    1000,
    {},
    { onError: 'recover' },
  );
  expect(ofType(runWithRollback(match, 3), 'error')[0].name).toMatch(/^Dud, .*out of cheese/);
  expect(match.actors).toHaveLength(2);
});

test.each(['step', 'save', 'load', 'reload'])('calling %s from inside a hook is refused', (method) => {
  const game = inState([{ id: 1000, onTick: () => game.match[method]() }]);
  expect(() => game.match.step()).toThrow(`${method} cannot be called from inside a hook`);
});

test('bad input words and foreign snapshots are refused, and change nothing', () => {
  const { match } = duel(dummy);
  const before = match.checksum();
  for (const inputs of [[0, 0, 0], [1.5], [Number.NaN], [1 << 13], ['4']])
    expect(() => match.step(inputs)).toThrow(RangeError);
  expect(() => match.load(duel(character([{ id: 1000 }])).match.save())).toThrow(/other content/);
  expect(match.checksum()).toBe(before);
});

test.each([
  [{ teams: new Array(5).fill([dummy]) }, /5 teams; the limit is 4/],
  [{ teams: [new Array(17).fill(dummy)] }, /17 fighters; the limit is 16/],
  [{ teams: [[dummy], []] }, /teams\[1\]: needs at least 1 entry/],
  [{ teams: [[{ character: dummy, outfit: 'defualt' }]] }, /Did you mean "default"/],
  [{ positions: [0] }, /one entry for each of the 2 players/],
  [{ positions: [0, 5000] }, /positions\[1\]: must be a number from -1000 to 1000/],
  [{ capacity: 1 }, /too few/],
  [{ input: { bufer: 2 } }, /Did you mean "buffer"/],
])('createMatch refuses %#', (options, message) => {
  expect(() => createMatch({ stage: field, teams: [[dummy], [dummy]], ...options })).toThrow(message);
});
