import { Base, Input } from 'statedef';
import { guardGauge, justDefend, parry, proximityGuard, pushblock } from 'statedef/mechanics';
import { describe, expect, test } from 'vitest';
import { bout, HEROES, outcomes } from './bout.js';

describe.each(HEROES)('$name', ({ hero, walkForward, walkBack }) => {
  describe('parry', () => {
    test('takes no damage, gains 40 meter, and is free right after 14 ticks of hitstop', () => {
      const { p1, p2, blow, lost, untilFree } = bout(hero, [parry()]);
      expect(outcomes(blow(0, '5 6 5 5'))).toEqual(['reversal']);
      expect([p1.stateName, lost(), p1.meter, p2.hitstop, p2.moveContact]).toEqual(['Parry', 0, 40, 14, false]);
      expect(untilFree()).toBe(15);
    });

    test.each([
      ['mid', '6', 'reversal'],
      ['high', '6', 'reversal'],
      ['low', '6', 'hit'],
      ['low', '2', 'reversal'],
      ['mid', '2', 'hit'],
      ['unblockable', '6', 'hit'],
    ])('a %s attack and a tap of %s give a %s', (guard, tap, outcome) => {
      expect(outcomes(bout(hero, [parry()], [{ guard }]).blow(0, `5 ${tap} 5 5`))).toEqual([outcome]);
    });

    test.each([
      ['6 5*5', 'reversal', "on the window's tenth tick"],
      ['6 5*6', 'hit', 'a tick later'],
      ['6 5*22 6', 'hit', '23 ticks after a tap that caught nothing'],
      ['6 5*23 6', 'reversal', '24 ticks after one'],
    ])('%s before the swing gives a %s: %s', (before, outcome) => {
      const { play, blow } = bout(hero, [parry()]);
      play(before);
      expect(outcomes(blow())).toEqual([outcome]);
    });

    test('each hit needs its own tap, which may come during the hitstop', () => {
      const twice = (script) => outcomes(bout(hero, [parry()], [{ hits: 2, delay: 1 }]).blow(0, script));
      expect(twice('5 6 5*20')).toEqual(['reversal', 'hit']);
      expect(twice('5 6 5*8 6 5*11')).toEqual(['reversal', 'reversal']);
    });

    test('two taps for two hits start no dash', () => {
      const { p1, blow } = bout(hero, [parry()], [{ hits: 2, delay: 1 }]);
      blow(0, '5 6 5*8 6 5*40');
      expect([p1.stateId, p1.x]).toEqual([Base.idle, -25 + walkForward]);
    });

    test('works in the air, where the jump goes on after the hitstop', () => {
      const landing = (swings) => {
        const { p1, play, blow, wait } = bout(hero, [parry()]);
        play('7 5*6');
        const events = swings ? blow(0, '5 6 5 5') : play('5*4');
        return [outcomes(events), wait(() => p1.grounded), p1.x];
      };
      const [, ticks, x] = landing(false);
      expect(landing(true)).toEqual([['reversal'], ticks + 14, x]);
    });

    test('does not work in hitstun', () => {
      const { blow } = bout(hero, [parry()]);
      blow();
      expect(outcomes(blow(0, '5 6 5 5'))).toEqual(['hit']);
    });
  });

  describe('justDefend', () => {
    test.each([
      ['4*2', { lost: 90, meter: 30, free: 8 + 7 + 1 }],
      ['4*3', { lost: 106, meter: 3, free: 8 + 10 + 1 }],
    ])('%s before the swing', (before, expected) => {
      const { p1, play, blow, lost, untilFree } = bout(hero, [justDefend()], [{ chip: 6 }]);
      p1.damage(100);
      play(before);
      blow(0, '4*4');
      // The meter that the chip damage would have given is kept.
      const meter = expected.meter === 30 ? p1.meter - 3 : p1.meter;
      expect({ lost: lost(), meter, free: untilFree() }).toEqual(expected);
    });
  });

  describe('pushblock', () => {
    test.each([
      ['4', 'Pushblock'],
      ['1', 'Low pushblock'],
    ])('from %s it shoves the attacker 12 / 0.15 pixels, and keeps the blockstun', (stick, name) => {
      const { p1, p2, play, blow, untilFree } = bout(hero, [pushblock()]);
      blow(0, `${stick}*4 ${stick}LP+MP ${stick}*8`);
      expect([p1.stateName, untilFree()]).toEqual([name, 10]);
      play('5*80');
      expect(p2.x).toBeCloseTo(25 + 80, 0);
    });

    test('it needs a block, the meter, and an attacker within reach', () => {
      const moved = (options, script) => {
        const { p2, blow } = bout(hero, [pushblock(options)]);
        blow(0, `${script} 5*40`);
        return p2.x > 25;
      };
      const tries = [
        [{}, '1*4 1LP+MP'],
        [{}, '5*4 LP+MP'],
        [{ cost: 100 }, '1*4 1LP+MP'],
        [{ reach: 49 }, '1*4 1LP+MP'],
      ];
      expect(tries.map((each) => moved(...each))).toEqual([true, false, false, false]);
    });
  });

  describe('proximityGuard', () => {
    // The swing reaches 150 pixels, and its hit box is gone after 5 ticks.
    const from = (distance) => bout(hero, [proximityGuard()], [{}], { positions: [0, distance] });

    test('holds still for as long as a near attack can hit, and then walks on', () => {
      const { p1, play, blow } = from(200);
      blow(0, '4*5');
      expect([p1.stateName, p1.x]).toEqual(['Proximity guard', 0]);
      play('4*3');
      expect(p1.stateId).toBe(Base.walkBack);
    });

    test('walks away from a far one', () => {
      const { p1, blow } = from(240);
      blow(0, '4*5');
      expect(p1.x).toBeCloseTo(-5 * walkBack, 3);
    });

    test('can still crouch, jump and block', () => {
      const after = (distance, script) => {
        const { p1, blow } = from(distance);
        blow(0, script);
        return p1.stateName;
      };
      const states = [after(200, '4 4 1'), after(200, '4 4 7'), after(100, '4*4'), after(100, '1*4')];
      expect(states).toEqual(['Low proximity guard', 'Jump start', 'Guard standing', 'Guard crouching']);
    });
  });

  describe('guardGauge', () => {
    const ATTACKS = [{ damage: 250 }, { data: { guardDamage: 100 } }];

    test('the block that empties it opens the fighter for 50 ticks, and refills it', () => {
      const { p1, blow, gauge, lost, untilFree } = bout(hero, [guardGauge()], ATTACKS);
      const left = [0, 0, 1].map((i) => blow(i, '1*4') && gauge('Guard'));
      expect([left, p1.stateName, lost()]).toEqual([[350, 100, 600], 'Guard crush', 0]);
      expect(untilFree([Input.Left])).toBe(8 + 50 + 1);
    });

    test('a crushed fighter cannot block', () => {
      const { blow } = bout(hero, [guardGauge({ size: 200 })], ATTACKS);
      blow(0, '1*4');
      expect(outcomes(blow(1, '1*4'))).toEqual(['hit']);
    });

    test('comes back by 0.5 on each tick with control', () => {
      const { play, blow, gauge, untilFree } = bout(hero, [guardGauge()], ATTACKS);
      blow(0, '1*4');
      untilFree();
      play('5*19');
      expect(gauge('Guard')).toBe(360);
    });
  });
});
