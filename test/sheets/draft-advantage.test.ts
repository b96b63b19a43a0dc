import { expect, test } from 'vitest';
import { blowOf } from '../../src/sheets/draft/moves.js';
import { swing } from '../support/fixtures.js';

test('a drafted heavy attack is -7 on block, unless it recovers too soon for that', () => {
  const onBlock = (rest) => blowOf({ strength: 2, stance: 'standing' }, swing(12, 2, rest).frames, false).onBlock;
  expect([20, 7, 6, 1].map(onBlock)).toEqual([-7, -7, -6, -1]);
});
