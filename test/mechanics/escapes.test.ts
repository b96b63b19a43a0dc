import { Base, Input } from 'statedef';
import { airTech, burst, quickRise, romanCancel } from 'statedef/mechanics';
import { describe, expect, test } from 'vitest';
import { entered, perform, run } from '../support/fixtures.js';
import { bout, HEROES, outcomes } from './bout.js';

describe.each(HEROES)('$name', ({ hero }) => {
  describe('burst', () => {
    test('ends a combo, passes through the next hit, and throws the attacker back unharmed 12 ticks later', () => {
      const { p1, p2, blow, wait, gauge } = bout(hero, [burst()]);
      blow(0, '5*4 HP+HK 5*8');
      expect([p1.stateName, p1.stateTime, p1.comboHits, gauge('Burst')]).toEqual(['Burst', 0, 0, 1]);
      expect(outcomes(blow())).toEqual([]);
      wait(() => p2.type === 'hitReceive');
      expect([p1.stateTime, p2.stateId, p2.vx, p2.health]).toEqual([12, Base.launched, 7, 1000]);
      expect(wait(() => p1.control.ability)).toBe(24);
    });

    test('can be blocked, and then punished', () => {
      const { match, blow } = bout(hero, [burst()]);
      blow(0, '5*4 HP+HK 5*8');
      expect(outcomes(perform(match, '5', '1*18'))).toEqual(['block']);
      expect(outcomes(blow())).toEqual(['hit']);
    });

    test('works from a guard and from the air, but not while free', () => {
      const bursts = (attack, script) => entered(bout(hero, [burst()], [attack]).blow(0, script)).includes(8050);
      const tries = [
        [{}, '1*4 HP+HK 5*9'],
        [{ launch: { z: 9 } }, '5*20 HP+HK'],
        [{}, 'HP+HK 5'],
      ];
      expect(tries.map((each) => bursts(...each))).toEqual([true, true, false]);
    });

    test.each([
      [200, [true, false, true]],
      [0, [true, false, false]],
    ])('with a refill of %d', (refill, expected) => {
      const { blow } = bout(hero, [burst({ refill, range: 1 })]);
      expect(expected.map(() => entered(blow(0, '5*4 HP+HK 5*120')).includes(8050))).toEqual(expected);
    });
  });

  describe('romanCancel', () => {
    function jabbing(options, meter, positions = [-25, 25]) {
      const game = bout(hero, [romanCancel(options)], [{}], { positions });
      game.p1.addMeter(meter);
      game.play('LP');
      return game;
    }

    test('takes 500 meter, frees the attacker in 4 ticks, and halves the speed of the enemy for 40', () => {
      const { p1, p2, play, wait } = jabbing({}, 600);
      wait(() => p1.moveHit);
      const { meter } = p1;
      play('MP+MK');
      wait(() => p1.stateName === 'Roman cancel');
      const { stun } = p2;
      expect([meter - p1.meter, wait(() => p1.control.ability)]).toEqual([500, 4]);
      play('5*6');
      expect([p2.timeScale, stun - p2.stun]).toEqual([0.5, 5]);
      expect(wait(() => p2.timeScale === 1)).toBe(30);
    });

    test('needs the meter, and a contact unless whiffs are allowed', () => {
      const cancels = (game) => entered(game.play('5*5 MP+MK 5*20')).includes(8060);
      const games = [
        jabbing({}, 500),
        jabbing({}, 400),
        jabbing({}, 500, [0, 400]),
        jabbing({ whiff: true }, 500, [0, 400]),
      ];
      expect(games.map(cancels)).toEqual([true, false, false, true]);
    });
  });

  describe('airTech', () => {
    const LAUNCH = { launch: { x: 1, z: 12 }, hitstun: 12 };
    /** Mashes, and returns the steps from the hit to the tech. */
    function mash(attack, stick = 0) {
      const game = bout(hero, [airTech()], [attack]);
      game.blow();
      for (let step = 1; step < 100; step++) {
        run(game.match, 1, [stick | (step % 2 ? Input.LP : 0)]);
        if (game.p1.stateName === 'Air tech') return { ...game, step };
      }
      return game;
    }

    test('works once the stun is over, is invulnerable for 10 ticks, and then gives control', () => {
      const { p1, step, blow, untilFree } = mash(LAUNCH);
      expect([step, p1.comboHits]).toEqual([8 + 12 + 1, 0]);
      expect([outcomes(blow()), untilFree(), p1.stateId]).toEqual([[], 10 - 4, Base.fall]);
    });

    test('goes where the stick points', () => {
      expect([Input.Left, 0, Input.Right].map((stick) => mash(LAUNCH, stick).p1.vx)).toEqual([-3, 0, 3]);
    });

    test.each([
      ['a sweep', { knockdown: true }],
      ['a hard knockdown', { ...LAUNCH, tags: ['hardKnockdown'] }],
      ['a bounce', { ...LAUNCH, groundBounce: true }],
      ['a knockout', { ...LAUNCH, damage: 5000 }],
    ])('does not work after %s', (_, attack) => {
      expect(mash(attack).step).toBeUndefined();
    });
  });

  test.each([
    ['at once', {}, '2', 1 + 20],
    ['on the last tick of the window', {}, '5*7 2', 8 + 20],
    ['a tick too late', {}, '5*8 2', 30 + 20],
    ['after a hard knockdown', { tags: ['hardKnockdown'] }, '2', 30 + 20],
  ])('quickRise %s', (_, attack, script, ticks) => {
    const { match, p1, blow, wait, play, untilFree } = bout(hero, [quickRise()], [{ knockdown: true, ...attack }]);
    blow();
    wait(() => p1.stateId === Base.lying);
    const landed = match.frame;
    play(script);
    untilFree();
    expect(match.frame - landed).toBe(ticks);
  });
});
