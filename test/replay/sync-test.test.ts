import { Base, Input, variable } from 'statedef';
import { expect, test } from 'vitest';
import { SyncError, SyncTest } from '../../src/replay/index.js';
import { character, duel, strike } from '../support/fixtures.js';
import { boxer, spar } from './boxer.js';

const luck = variable('luck', 0);
const withHooks = (hooks) =>
  character([strike(1100, {}, { name: 'Gamble', ...hooks })], {
    commands: [{ input: 'LP', to: 1100 }],
    variables: [luck],
  });

function failure(hooks, options, script = '5*4 LP') {
  try {
    spar(script, { teams: [[withHooks(hooks)], [boxer]], ...options });
  } catch (error) {
    if (error.cause instanceof SyncError) return error.cause;
    throw error;
  }
}

const GAMBLE = 'Tester, module "moves", state 1100 (Gamble)';

test('Math.random is caught with its tick, actor, field and state', () => {
  const original = Math.random;
  const error = failure({ onTick: (self) => self.stateTime === 2 && self.set(luck, 1 + Math.random() * 1000) });
  expect(error).toMatchObject({
    tick: 7,
    difference: { field: 'variable "luck"', actor: { id: 0 } },
    suspects: [GAMBLE],
  });
  expect(error.message).toContain(`Math.random was called in ${GAMBLE}`);
  expect(Math.random).toBe(original);
});

test.each([(n) => n < 1e-12, (n) => n > 1 - 1e-12])(
  'so is a branch that chance would all but never take: %#',
  (rare) => {
    expect(failure({ onEnter: (self) => rare(Math.random()) && self.addMeter(5) })).toMatchObject({
      tick: 5,
      difference: { field: 'meter', first: '0', second: '5' },
    });
  },
);

test('a captured counter is caught and its state named', () => {
  let count = 0;
  const error = failure({ onTick: (self) => self.set(luck, ++count) });
  expect(error).toMatchObject({ tick: 5, difference: { first: '1', second: '2' }, suspects: [GAMBLE] });
});

test('so is a counter that entry resets, and that only ends the state', () => {
  let count = 0;
  const hooks = { onEnter: () => (count = 0), onTick: (self) => ++count === 11 && self.changeState(Base.idle) };
  expect(failure(hooks, { distance: 300 }).suspects).toEqual([GAMBLE]);
});

test('a hook that changes its enemy is named, though the enemy differs', () => {
  let count = 0;
  const error = failure({ onEnter: (self) => self.enemy.damage(++count) });
  expect(error).toMatchObject({ difference: { field: 'health', actor: { name: 'Boxer' } }, suspects: [GAMBLE] });
});

test('a difference in events alone is caught', () => {
  let count = 0;
  expect(failure({ onEnter: (self) => self.sound(`shout${count++}`) }).message).toMatch(
    /"shout0".*then sound "shout1"/,
  );
});

test.each([
  ['a guarding dummy', { p2: { guard: 'all' } }, '5*4 LP'],
  ['a wait', {}, '5*4 LP until:control'],
])('a flag that is set once is caught although %s looks ahead', (_, options, script) => {
  let used = false;
  const onTick = (self) => {
    if (self.stateTime !== 2 || used) return;
    used = true;
    self.addMeter(5);
  };
  expect(failure({ onTick }, options, script)).toMatchObject({ tick: 7, suspects: [GAMBLE] });
});

test('seeded randomness passes, and the test can be turned off', () => {
  expect(failure({ onTick: (self) => self.set(luck, self.random()) })).toBeUndefined();
  expect(failure({ onTick: (self) => self.set(luck, Math.random()) }, { syncTest: false })).toBeUndefined();
});

test('an edit or a load between steps is no desync', () => {
  const { match, p1 } = duel(boxer);
  const sync = new SyncTest(match);
  const start = match.save();
  sync.step([Input.LP]);
  p1.addMeter(100);
  sync.step([]);
  match.load(start);
  sync.step([Input.MP]);
  expect(p1.stateId).toBe(1110);
});
