import { defineAttachment, defineState, Input, variable } from 'statedef';
import { expect, test } from 'vitest';
import { character, duel, dummy, inState, jab, ofType, run, sample, stepsUntil, swing } from '../support/fixtures.js';

const gliding = { id: 1000, components: { moveX: { speed: 2 } } };

test('at one and a half, every other tick counts twice until the time is up, and nobody else is faster', () => {
  const { match, p1, p2 } = inState([gliding]);
  p1.hasten(1.5, 4);
  expect(p1.timeScale).toBe(1.5);
  expect(sample(match, 6, () => p1.x, [0, Input.Left])).toEqual([2, 6, 8, 12, 14, 16]);
  expect([p1.timeScale, p2.x]).toEqual([1, 900 - 6 * 2.5]);
});

test.each([2, 3, 4])(
  'at a rate of %i, a box that is out for one tick still hits, and hitstop is not shorter',
  (rate) => {
    const { match, p1, p2 } = jab({ hitstop: 8 }, dummy, {}, {}, swing(4, 1, 7));
    p1.hasten(rate, 100);
    expect(stepsUntil(match, () => p2.health === 970)).toBe(Math.ceil(5 / rate));
    expect(p1.stateTime).toBe(4);
    expect(stepsUntil(match, () => p1.stateTime > 4)).toBe(9);
  },
);

test('a slow and a haste multiply, and a rate of 1 ends its own kind', () => {
  const { p1 } = inState([gliding]);
  const after = (change) => change() ?? p1.timeScale;
  const changes = [
    () => p1.hasten(3, 9),
    () => p1.hasten(2, 20),
    () => p1.slow(0.5, 9),
    () => p1.hasten(1, 0),
    () => p1.slow(1, 0),
  ];
  expect(changes.map(after)).toEqual([3, 3, 1.5, 0.5, 1]);
});

test('a press counts once, and an attachment keeps up', () => {
  const presses = variable('presses');
  const charm = defineAttachment({ name: 'Charm', states: [defineState({ id: 0 })] });
  const onTick = (self) => self.pressed(Input.LP) && self.set(presses, self.get(presses) + 1);
  const { match, p1 } = inState([{ id: 1000, onTick }], 1000, { variables: [presses], uses: [charm] });
  p1.attach(charm);
  p1.hasten(3, 100);
  run(match, 2, [Input.LP]);
  expect([p1.get(presses), p1.stateTime, p1.find(charm).stateTime]).toEqual([1, 5, 5]);
});

test('whoever waits for its further ticks can still guard', () => {
  const { match, p1 } = jab({});
  p1.hasten(2, 100);
  expect(ofType(run(match, 2, [0, Input.Right]), 'block')).toHaveLength(1);
});

test('a super freeze stops it', () => {
  const { match, p1, p2 } = inState([gliding]);
  p1.hasten(2, 100);
  p2.edit((self) => {
    self.superFreeze(3);
    self.ignoreFreeze(3);
  });
  expect(sample(match, 4, () => p1.x)).toEqual([0, 0, 0, 4]);
});

test.each([0.5, 4.1, Number.NaN])('a rate of %d is refused', (rate) => {
  expect(() => duel(character()).p1.hasten(rate, 5)).toThrow('the rate must be a number from 1 to 4');
});
