import { expect, it } from 'vitest';
import { Input } from '../../src/input/bits.js';
import { MissedPresses } from '../../src/net/missed-presses.js';

const { LP, Down, Left, Right } = Input;

it.each([
  ['a tap', 0, [LP], Right, Right | LP],
  ['a tapped direction', 0, [Right], 0, Right],
  ['only the last direction', 0, [Left | LP, Right], 0, Right | LP],
  ['no direction that would mix with a held one', 0, [Down], Right, Right],
  ['no button that was merely held', LP, [LP], 0, 0],
  ['a diagonal whole', Down, [Down | Right], 0, Down | Right],
  ['no press from long ago', 0, [LP, 0, 0, 0, 0, 0, 0], 0, 0],
])('a wait carries over %s', (_, before, skipped, after, expected) => {
  const presses = new MissedPresses();
  presses.take(before);
  for (const word of skipped) presses.skip(word);
  expect([presses.take(after), presses.take(0)]).toEqual([expected, 0]);
});
