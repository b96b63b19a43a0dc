import { expect, test } from 'vitest';
import { plain, shrink } from './dice.js';
import { seeds } from './properties.js';
import { FORMATS, trial } from './trial.js';

test(
  'random characters mirror, roll back, keep the invariants and come to rest',
  () => {
    const reached = new Set();
    const failures = Object.keys(FORMATS).flatMap((name) =>
      seeds(6).flatMap((seed) => {
        const failure = trial(name, seed, ({ type }) => reached.add(type));
        return failure ? [`${name}, ${failure}`] : [];
      }),
    );
    if (failures.length > 0) throw new Error(failures.join('\n\n'));
    // Without this, the properties could hold merely because nothing happens.
    const wanted = [
      'hit',
      'block',
      'throw',
      'armor',
      'reversal',
      'clash',
      'spawn',
      'superFreeze',
      'ko',
      'error',
      'form',
    ];
    expect([...reached]).toEqual(expect.arrayContaining(wanted));
  },
  process.env.PROPERTY_RUNS ? 0 : 300_000,
);

test('shrinking keeps only the parts that a failure needs', () => {
  const fails = (text) => text.includes('c') && text.includes('e');
  expect(plain(shrink('a«b«c»«d»»«e»«f«g»»', fails))).toBe('abce');
});
