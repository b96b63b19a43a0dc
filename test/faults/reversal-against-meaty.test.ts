import { invulnerable } from 'statedef';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { character, field, ofType, strike, swing } from '../support/fixtures.js';

test("a dummy's reversal comes out against an attack that is already there as it gets up", () => {
  const reach = [[0, 0, 300, 80]];
  const attacker = character(
    [strike(1100, { knockdown: true }), strike(1110, {}, { components: { animation: 'meaty' } })],
    {
      animations: { meaty: swing(3, 200, 5, reach) },
      commands: [
        { input: 'LP', to: 1100 },
        { input: 'MP', to: 1110 },
      ],
    },
  );
  const sleeper = character([strike(1200, { damage: 70 }, { addons: [invulnerable()] })], {
    animations: { jab: swing(3, 2, 7, reach) },
    commands: [{ input: '623P', to: 1200 }],
  });
  const teams = [[attacker], [sleeper]];
  const { events } = play({ teams, stage: field, distance: 50, p1: 'LP 5*35 MP', p2: { reversal: '623HP' } });
  expect(ofType(events, 'hit').map(({ actor, value }) => [actor, value])).toEqual([
    [0, 30],
    [1, 70],
  ]);
});
