import { describe, expect, test } from 'vitest';
import { plain, shrink } from './dice.js';
import { seeds } from './properties.js';
import { FORMATS, trial } from './trial.js';

describe('random characters mirror, roll back, keep the invariants and come to rest', () => {
  test.each(Object.keys(FORMATS))(
    '%s',
    (name) => {
      const reached = new Set();
      const failures = seeds(6).flatMap((seed) => trial(name, seed, ({ type }) => reached.add(type)) ?? []);
      if (failures.length > 0) throw new Error(failures.join('\n\n'));
      // Without this, the properties could hold merely because nothing happens.
      expect([...reached]).toEqual(expect.arrayContaining(['hit', 'block', 'spawn', 'reversal', 'superFreeze']));
    },
    process.env.PROPERTY_RUNS ? 0 : undefined,
  );
});

test('shrinking keeps only the parts that a failure needs', () => {
  const fails = (text) => text.includes('c') && text.includes('e');
  expect(plain(shrink('a«b«c»«d»»«e»«f«g»»', fails))).toBe('abce');
});
