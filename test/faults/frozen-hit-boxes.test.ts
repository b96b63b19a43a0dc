import { armor, attack, Base, defineProjectile, defineState, Input, spawn } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, ofType, run, stepsUntil, strike, swing } from '../support/fixtures.js';
import { busy, fight } from './arena.js';

const WALK_IN = [0, 0, Input.Left];

/** The fist reaches 55 and a body 15, so the second enemy is touched once it is nearer than 70. */
function twoEnemies(states, options) {
  const game = fight([[character(states, options)], [dummy, dummy]], [0, 40, 90]);
  game.p1.changeState(states[0].id);
  stepsUntil(game.match, () => game.p2.health < 1000);
  return game;
}

const victims = (events) => ofType(events, 'hit').map(({ other }) => other);

describe('a hit box that is out can hit', () => {
  test('a second enemy who walks into it during the hitstop is hit, once', () => {
    const { match } = twoEnemies([strike(1100, { hitstop: 20 })]);
    expect(victims(run(match, 8, WALK_IN))).toEqual([]);
    expect(victims(run(match, 1, WALK_IN))).toEqual([2]);
    expect(victims(run(match, 80))).toEqual([]);
  });

  test('the hitstop does not use up the delay between two hits', () => {
    const animations = { jab: swing(3, 9, 7) };
    const { match } = twoEnemies([strike(1100, { hitstop: 20, hits: 2, pushback: 0 })], { animations });
    expect(victims(run(match, 23))).toEqual([]);
    expect(victims(run(match, 1))).toEqual([1]);
  });

  test('firstTargetOnly still takes one victim', () => {
    const { match } = twoEnemies([strike(1100, { hitstop: 20, firstTargetOnly: true })]);
    expect(victims(run(match, 15, WALK_IN))).toEqual([]);
  });

  test('a box that comes out during the freeze waits for its end', () => {
    const states = [
      strike(1100, { hitstop: 20, pushback: 0 }, { on: { hitLanded: 1101 } }),
      strike(1101, {}, { components: { animation: 'instant' } }),
    ];
    const { match } = twoEnemies(states, { animations: { instant: swing(0, 5, 5) } });
    expect(victims(run(match, 20))).toEqual([]);
    expect(victims(run(match, 1))).toEqual([1]);
  });

  test('a frozen projectile with durability left hits', () => {
    const wave = defineProjectile({
      name: 'Wave',
      durability: 2,
      animations: { idle: swing(0, 1, 0) },
      states: [defineState({ id: 0, type: 'attack', addons: [attack({ damage: 30, hitstop: 20 })] })],
    });
    const { match } = twoEnemies([{ id: 1200, components: busy, addons: [spawn(1, wave)] }]);
    expect(victims(run(match, 12, WALK_IN))).toEqual([2]);
  });

  test('an attacker who is frozen by a blow on its armour hits', () => {
    const tank = character([strike(1100, {}, { addons: [armor()] })], { animations: { jab: swing(0, 30, 5) } });
    const poker = character([strike(1100, { hitstop: 20 })]);
    const { match, p1, p2 } = fight([[tank], [poker, dummy]], [0, -40, 90]);
    if (p1.facing < 0) p1.edit((self) => self.turn());
    p1.changeState(1100);
    p2.changeState(1100);
    stepsUntil(match, () => p1.hitstop > 0);
    expect(victims(run(match, 12, WALK_IN))).toEqual([2]);
    expect(match.fighters[2].stateId).toBe(Base.hitStanding);
  });
});
