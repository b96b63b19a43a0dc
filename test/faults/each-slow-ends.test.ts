import { expect, test } from 'vitest';
import { inState, run, sample } from '../support/fixtures.js';

const gliding = { id: 1000, components: { moveX: { speed: 1 } } };

test.each([false, true])('a short freeze in a long slow ends at its own time (reversed: %s)', (reversed) => {
  const { match, p1 } = inState([gliding]);
  const calls = [() => p1.slow(0, 20), () => p1.slow(0.9, 600)];
  for (const call of reversed ? calls.toReversed() : calls) call();
  run(match, 20);
  expect([p1.x, p1.timeScale]).toEqual([0, 0.9]);
  run(match, 580);
  expect([p1.x, p1.timeScale]).toEqual([0.9 * 580, 1]);
});

test('four at once each end in turn, and those that another outdoes take no room', () => {
  const { match, p1 } = inState([gliding]);
  for (const ticks of [3, 1, 4, 2]) {
    p1.slow(ticks / 10, ticks);
    p1.slow(0.9, 1);
  }
  expect([p1.timeScale, ...sample(match, 4, () => p1.timeScale)]).toEqual([0.1, 0.2, 0.3, 0.4, 1]);
});

test('a fifth joins the one that ends nearest to it', () => {
  const { match, p1 } = inState([gliding]);
  for (const ticks of [1, 2, 3, 4, 5]) p1.slow(ticks / 10, ticks);
  expect(sample(match, 5, () => p1.timeScale)).toEqual([0.2, 0.3, 0.4, 0.4, 1]);
});
