import { defineModule, reversal } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, ofType, run, strike, swing } from '../support/fixtures.js';
import { busy, fight } from './arena.js';

const catcher = character([{ id: 1000, components: busy, addons: [reversal({ hitstop: 0 })] }]);
const parrier = character([{ id: 1000 }], {
  modules: [
    defineModule({
      name: 'parries',
      takingHit(_self, hit) {
        hit.outcome = 'reversal';
      },
    }),
  ],
});

describe.each([
  ['reversal()', catcher],
  ['a hook', parrier],
])('an attack that %s catches', (_, defender) => {
  const swingAt = (options, partner = dummy) => {
    const attacker = character([strike(1100, options)], { animations: { jab: swing(3, 8, 7) } });
    const game = fight([[attacker], [defender, partner]], [-17, 20, 22]);
    game.p1.changeState(1100);
    if (defender === catcher) game.p2.changeState(1000);
    return game;
  };

  test('hits the partner neither on that tick nor later', () => {
    const { match, p3 } = swingAt({});
    expect([ofType(run(match, 60), 'reversal').length, p3.health]).toEqual([1, 1000]);
  });

  test('still has its next hit', () => {
    expect(ofType(run(swingAt({ hits: 2, delay: 2 }).match, 60), 'reversal')).toHaveLength(2);
  });

  test('is caught once, by the closer of two', () => {
    const { match, p3 } = swingAt({}, parrier);
    expect(ofType(run(match, 60), 'reversal').map(({ actor }) => actor)).toEqual([1]);
    expect(p3.health).toBe(1000);
  });
});
