import { Base, Input } from 'statedef';
import {
  airTech,
  dizzy,
  hitstunDecay,
  parry,
  percentDamage,
  proration,
  quickRise,
  recoverableHealth,
} from 'statedef/mechanics';
import { describe, expect, test } from 'vitest';
import { bout, damages, HEROES } from './bout.js';

describe.each(HEROES)('$name', ({ hero, health }) => {
  describe('dizzy', () => {
    function dizzied(modules = []) {
      const game = bout(hero, [...modules, dizzy()], [{ damage: 200 }, { data: { dizzy: 250 } }]);
      game.blow(0);
      expect([game.gauge('Stun'), game.p1.stateId]).toEqual([200, Base.hitStanding]);
      game.blow(1);
      expect([game.gauge('Stun'), game.p1.stateId]).toEqual([450, Base.launched]);
      return game;
    }

    test('the hit that fills it knocks down, and the fighter gets up to reel for 150 ticks', () => {
      const { p1, wait, untilFree, gauge } = dizzied();
      wait(() => p1.stateName === 'Dizzy');
      expect([untilFree(), gauge('Stun')]).toEqual([150, 0]);
    });

    test('each press takes 4 ticks off', () => {
      const { p1, wait, play, untilFree } = dizzied();
      wait(() => p1.stateName === 'Dizzy');
      play('LP 5 HK 5 MP 5');
      expect(untilFree()).toBe(150 - 6 - 3 * 4);
    });

    test('a hit ends it, with an empty gauge and an ordinary reaction', () => {
      const { p1, wait, blow, gauge } = dizzied();
      wait(() => p1.stateName === 'Dizzy');
      blow(0, '4*4');
      expect([p1.stateId, gauge('Stun')]).toEqual([Base.hitStanding, 0]);
    });

    test('no tech gets round it', () => {
      const { match, p1, wait } = dizzied([airTech({ minHeight: 0 }), quickRise()]);
      wait(() => p1.stateId === Base.lying);
      match.step([Input.Down]);
      expect(p1.stateId).toBe(Base.lying);
    });

    test('drains by 0.5 on each tick with control', () => {
      const { blow, play, untilFree, gauge } = bout(hero, [dizzy()]);
      blow();
      untilFree();
      play('5*9');
      expect(gauge('Stun')).toBe(25);
    });
  });

  describe('recoverableHealth', () => {
    test('30% of a hit comes back, 90 ticks after the stun, a point every 4 ticks', () => {
      const { blow, play, lost, gauge, untilFree, wait } = bout(hero, [recoverableHealth()], [{ damage: 100 }]);
      blow();
      expect([lost(), gauge('Recoverable')]).toEqual([100, 30]);
      untilFree();
      expect([wait(() => lost() === 99), wait(() => lost() === 98)]).toEqual([90, 4]);
      play('5*300');
      expect([lost(), gauge('Recoverable')]).toEqual([70, 0]);
    });

    test('all chip damage comes back, and nothing after a knockout', () => {
      const { blow, gauge } = bout(hero, [recoverableHealth()], [{ chip: 12 }, { damage: 5000, guard: 'unblockable' }]);
      expect([0, 1].map((i) => blow(i, '1*4') && gauge('Recoverable'))).toEqual([12, 0]);
    });
  });

  test('hitstunDecay takes a tenth more off each hit after the third, down to 40%', () => {
    const { p1, blow } = bout(hero, [hitstunDecay()], [{ hitstun: 40 }, { hitstun: 40, tags: ['noDecay'] }]);
    const stuns = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1].map((i) => blow(i) && p1.stun);
    expect(stuns).toEqual([40, 40, 40, 36, 32, 28, 24, 20, 16, 16, 40]);
  });

  describe('proration', () => {
    const ATTACKS = [{ damage: 100 }, { damage: 30 }, { damage: 100, data: { proration: 0.5 } }];

    // The usual scaling is 1, 1, 0.8.
    test.each([
      ['a heavy starter', 0, [100, 100, 80]],
      ['a light one', 1, [30, 80, 64]],
      ['one with its own proration', 2, [100, 50, 40]],
    ])('after %s', (_, starter, expected) => {
      const { blow } = bout(hero, [proration()], ATTACKS);
      expect(damages([starter, 0, 0].flatMap((i) => blow(i)))).toEqual(expected);
    });

    test('the next combo starts afresh', () => {
      const { blow, untilFree } = bout(hero, [proration()], ATTACKS);
      blow(2);
      untilFree();
      expect(damages([...blow(0), ...blow(0)])).toEqual([100, 100]);
    });
  });

  describe('percentDamage', () => {
    const ATTACKS = [{ damage: 500 }, { damage: 50, launch: { x: 2, z: 6 } }, { pushback: 20 }];
    function at(percent) {
      const game = bout(hero, [percentDamage()], ATTACKS);
      for (let i = 0; i < percent / 50; i++) game.blow(0) && game.untilFree();
      expect([game.gauge('Damage'), game.lost()]).toEqual([percent, 0]);
      return game;
    }

    test.each([
      [0, -2, 6],
      [50, -3, 9],
    ])('at %d percent a launcher sends the fighter off at %d, %d', (percent, vx, vz) => {
      const { p1, blow, gauge } = at(percent);
      blow(1);
      expect([p1.vx, p1.vz, p1.health, gauge('Damage')]).toEqual([vx, vz, health, percent + 5]);
    });

    test('at 100 percent a jab pushes twice as far, and a launcher knocks out', () => {
      const { p1, blow, untilFree } = at(100);
      blow(2);
      untilFree();
      expect([p1.x, p1.health]).toEqual([-25 - 40, health]);
      blow(1);
      expect(p1.health).toBe(0);
    });
  });

  test('a hit that a later module parries counts in no gauge', () => {
    const { blow, gauge } = bout(hero, [dizzy(), recoverableHealth(), percentDamage(), parry()]);
    blow(0, '5 6 5 5');
    expect(['Stun', 'Recoverable', 'Damage'].map(gauge)).toEqual([0, 0, 0]);
  });
});
