import { describe, expect, test } from 'vitest';
import { play, SAMPLES } from './exchange.js';
import { differences, readTrace, TRACES, traceNames } from './traces.js';

const atHand = SAMPLES !== '' && TRACES !== '';

describe.skipIf(!atHand)('Kung Fu Man against his traces from Ikemen GO', () => {
  const names = atHand ? traceNames() : [];

  test('there are traces', () => {
    expect(names).not.toEqual([]);
  });

  test.each(names)('%s', (name) => {
    const { exchange, recorded } = readTrace(name);
    const played = play(exchange);
    expect(differences(played, recorded)).toEqual([]);
    expect(play({ ...exchange, side: -1 }), 'mirrored').toEqual(played);
    expect(play({ ...exchange, swapped: true }), 'as the second player').toEqual(played);
  });
});

describe('the comparison', () => {
  const fighter = { state: 0, x: 0, height: 0, facing: 1, life: 1000, power: 0, control: true };
  const run = (...changes) => changes.map((change) => [fighter, { ...fighter, ...change }]);

  test('allows 2 px, and life to drop one tick sooner', () => {
    expect(differences(run({ x: 2, height: -2, life: 977 }, { life: 977 }), run({}, { life: 977 }))).toEqual([]);
  });

  test.each([{ x: 2.01 }, { height: -2.01 }, { life: 999 }, { control: false }, { state: 20 }, { power: 1 }])(
    'finds %o',
    (change) => {
      const [[key, value]] = Object.entries(change);
      expect(differences(run({}, change), run({}, {}))).toEqual([
        `tick 2: p2's ${key} is ${value}, not ${fighter[key]}`,
      ]);
    },
  );

  test('finds life that drops two ticks sooner, and a run of another length', () => {
    const hurt = { life: 977 };
    expect(differences(run(hurt, hurt, hurt), run({}, {}, hurt))).toHaveLength(1);
    expect(differences(run({}), run({}, {}))).toHaveLength(1);
  });
});
