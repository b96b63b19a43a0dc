import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkedFixed, fromFixed, toFixed } from '../../src/math/fixed.js';
import { hashWords } from '../../src/math/hash.js';
import { createRandom } from '../../src/math/random.js';

test('every number of three decimals is stored exactly', () => {
  const exact = fc.property(fc.integer({ min: -2e9, max: 2e9 }), (stored) => toFixed(fromFixed(stored)) === stored);
  fc.assert(exact, { seed: 1, numRuns: 5000, examples: [[1005], [-1005], [12_300]] });
});

test('finer values round toward zero on both sides', () => {
  expect([0.0019, -0.0019, 2 / 3, -2 / 3].map(toFixed)).toEqual([1, -1, 666, -666]);
});

test.each([Number.NaN, Number.POSITIVE_INFINITY, 3e6, undefined])('%s cannot be stored', (value) => {
  expect(() => checkedFixed(value, 'x')).toThrow(/x must be a number/);
});

test('a change to any one word changes the hash', () => {
  const words = fc.int32Array({ minLength: 1, maxLength: 60 });
  const differs = fc.property(words, fc.nat(), fc.integer({ min: 0, max: 31 }), (original, position, bit) => {
    const changed = original.slice();
    changed[position % changed.length] ^= 1 << bit;
    return hashWords(changed) !== hashWords(original);
  });
  fc.assert(differs, { seed: 1, numRuns: 2000 });
});

test('random fractions fill the tenths evenly', () => {
  const random = createRandom(7);
  const tenths = new Array(10).fill(0);
  for (let i = 0; i < 20_000; i++) tenths[Math.floor(random() * 10)]++;
  // The standard deviation is 42.
  for (const count of tenths) expect(Math.abs(count - 2000)).toBeLessThan(200);
});
