import { expect, test } from 'vitest';
import { nudge } from '../../src/game/cycle.js';
import { keepRecord, recordIn } from '../../src/game/play/record.js';

function storeWith(record) {
  const values = new Map([['record', record]]);
  return { read: (key) => values.get(key), write: (key, value) => values.set(key, value) };
}

test('the record only rises', () => {
  const store = storeWith(undefined);
  const after = (score) => {
    keepRecord(store, score);
    return recordIn(store);
  };
  expect([3000, 1500, 3001].map(after)).toEqual([3000, 3000, 3001]);
});

test.each([undefined, 'much', -5, {}])('a stored record of %j counts as none', (record) => {
  expect(recordIn(storeWith(record))).toBe(0);
});

test('a volume stops at its ends', () => {
  expect([nudge([0, 1, 2], 0, -1), nudge([0, 1, 2], 2, 1), nudge([0, 1, 2], 1, 1)]).toEqual([0, 2, 2]);
});
