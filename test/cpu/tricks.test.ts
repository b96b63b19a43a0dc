import { rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import { playTrick, tricksOf } from './tricks.js';

// The benchmark plays every trick, 20 rounds each.

const tricks = [rook, vesper].flatMap(tricksOf);
const winsOf = (name, enemy, level?) =>
  [0, 1, 6, 7].filter(
    (seed) =>
      playTrick(
        tricks.find((trick) => trick.name === name),
        enemy,
        seed,
        level,
      ).won,
  ).length;

test.each([
  ['Rook j.HK jumping up', vesper],
  ['Rook HP walking up', vesper],
  ['Rook 2MP walking up', rook],
  ['Vesper LP walking up', rook],
  ['Vesper [2]8MK walking up', vesper],
])('hard loses at most a quarter of its rounds to %s', (name, enemy) => {
  expect(winsOf(name, enemy)).toBeLessThanOrEqual(1);
});

test('easy stays easy', () => {
  expect(winsOf('Rook HP walking up', vesper, 'easy')).toBeGreaterThanOrEqual(3);
});

test('its thinking leaves the match alone', () => {
  const untouched = (input, match) => {
    const before = match.checksum();
    const word = input();
    if (match.checksum() !== before) throw new Error(`the CPU changed the match on tick ${match.frame}`);
    return word;
  };
  const trick = tricks.find(({ name }) => name === 'Rook HP walking up');
  expect(playTrick(trick, rook, 0, 'hard', untouched).match.frame).toBeGreaterThan(500);
});
