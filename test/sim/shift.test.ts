import { at, defineAttachment, defineState } from 'statedef';
import { expect, test } from 'vitest';
import { character, duel, dummy, inState, run, strike } from '../support/fixtures.js';
import { runWithRollback } from '../support/rollback.js';

test('a fighter shifts itself at once, and keeps its speed', () => {
  let seen: number | undefined;
  const hop = (self) => {
    self.shift(10, 4);
    seen = self.x;
  };
  const { match, p1 } = inState([{ id: 1000, components: { moveX: { speed: 2 } }, addons: [at(1, hop)] }]);
  run(match, 3);
  expect([seen, p1.x, p1.z, p1.vx, p1.grounded]).toEqual([12, 16, 4, 2, false]);
});

test('two fighters who shift each other both go by where the other was', () => {
  const swap = at(0, (self) => self.enemy.shift(self.x - self.enemy.x));
  const swapper = character([{ id: 1000, addons: [swap] }]);
  const { match, p1, p2 } = duel(swapper, swapper, { positions: [-100, 60] });
  for (const fighter of match.fighters) fighter.changeState(1000);
  runWithRollback(match, 2);
  expect([p1.x, p2.x]).toEqual([60, -100]);
});

test('a shift works in hitstop', () => {
  const pull = strike(1000, { hitstop: 20 }, { on: { hitLanded: (self) => self.struck.shift(-8) } });
  const { match, p1, p2 } = duel(character([pull]), dummy);
  p1.changeState(1000);
  run(match, 4);
  expect([p2.hitstop, p2.x]).toEqual([20, 17]);
});

test("a shift stops at the stage's wall and the floor", () => {
  const { p2 } = duel(dummy);
  p2.shift(2_000_000, -5);
  p2.shift(2_000_000);
  expect([p2.x, p2.z]).toEqual([985, 0]);
});

test('an attachment stays on its host', () => {
  const mark = defineAttachment({ name: 'Mark', states: [defineState({ id: 0 })] });
  const { p1 } = duel(character([], { uses: [mark] }));
  p1.attach(mark);
  p1.find(mark).shift(40);
  expect(p1.find(mark).x).toBe(p1.x);
});

test('a shift that is no number is refused', () => {
  expect(() => duel(dummy).p1.shift(Number.NaN)).toThrow(/x must be a number/);
});
