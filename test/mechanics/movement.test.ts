import { Base } from 'statedef';
import { airDash, doubleJump, run, superJump } from 'statedef/mechanics';
import { describe, expect, test } from 'vitest';
import { entered } from '../support/fixtures.js';
import { bout, HEROES } from './bout.js';

describe.each(HEROES)('$name', ({ hero, gravity, jump, jumpX }) => {
  const alone = (module) => bout(hero, [module], [{}], { positions: [0, 800] });
  /** The speeds after the first tick of a jump. */
  const expectJump = (p1, vx, lift) => {
    expect(p1.vx).toBeCloseTo(vx, 3);
    expect(p1.vz).toBeCloseTo(lift - gravity, 3);
  };

  describe('run', () => {
    test('covers 6 pixels a tick for as long as forward is held', () => {
      const { p1, play } = alone(run());
      play('6 5');
      const { x } = p1;
      play('6*40');
      expect([p1.stateName, p1.x - x]).toEqual(['Run', expect.closeTo(240, 3)]);
      play('5');
      expect([p1.stateId, p1.x - x]).toEqual([Base.idle, expect.closeTo(240, 3)]);
    });

    test.each(['9', '4', '2', '6LP', '2LP'])('%s does out of a run what it does out of a walk', (input) => {
      const [running, walking] = ['6 5 6*20', '6*20'].map((before) => {
        const { p1, play } = alone(run());
        play(`${before} ${input}`);
        return [p1.stateId, p1.stateTime];
      });
      expect(running).toEqual(walking);
    });
  });

  describe('doubleJump', () => {
    test.each([
      ['7', -1],
      ['8', 0],
      ['9', 1],
    ])("%s in the air is the character's own jump again", (stick, way) => {
      const { p1, play } = alone(doubleJump());
      play(`9*4 5*14 ${stick}`);
      expectJump(p1, way * jumpX, jump);
    });

    test.each([
      ['holding up', {}, '8*25', 0],
      ['rolling the stick', {}, '8*12 9*4 8*4', 0],
      ['three taps', {}, '8 5*14 8 5*5 8 5*5 8', 1],
      ['three taps with two jumps', { jumps: 2 }, '8 5*14 8 5*5 8 5*5 8', 2],
      ['a landing between two', {}, '8 5*14 8 5*90 8 5*14 8', 2],
    ])('%s', (_, options, script, jumps) => {
      expect(entered(alone(doubleJump(options)).play(script)).filter((id) => id === 8090).length).toBe(jumps);
    });
  });

  test.each([
    ['2 9*4', 1.4, 1.3],
    ['2 5*10 9*4', 1.4, 1.3],
    ['2 5*11 9*4', 1, 1],
    ['9*4', 1, 1],
  ])('superJump: %s jumps %d times as far and %d times as fast', (script, reach, lift) => {
    const { p1, play } = alone(superJump());
    play(script);
    expectJump(p1, jumpX * reach, jump * lift);
  });

  describe('airDash', () => {
    test.each([
      ['6', 1],
      ['4', -1],
    ])('a double tap of %s covers 80 level pixels, and falls on at half the speed', (stick, way) => {
      const { p1, play } = alone(airDash());
      play(`8 5*10 ${stick} 5`);
      const { z } = p1;
      play(`${stick} 5*9`);
      expect([p1.x, p1.z, p1.control.ability]).toEqual([80 * way, z, false]);
      play('5');
      expect([p1.stateId, p1.vx, p1.vz]).toEqual([Base.fall, 4 * way, -gravity]);
    });

    test('there is one for each jump', () => {
      const twice = '8 5*12 6 5 6 5*11 6 5 6 5*60';
      expect(entered(alone(airDash()).play(`${twice} ${twice}`)).filter((id) => id === 8100).length).toBe(2);
    });
  });
});
