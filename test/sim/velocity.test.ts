import { after, at, atan2, Base, cos, Input, sin, timeline } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, inState, jab, run, sample, stepsUntil } from '../support/fixtures.js';

const moving = (state, more = []) => inState([{ id: 1000, ...state }, ...more]);
const path = ({ match, p1 }, ticks, axis = 'x') => sample(match, ticks, () => p1[axis]);

describe('reading it', () => {
  test('vx is positive to the right, whichever way a fighter faces', () => {
    const { match, p1, p2 } = duel(dummy, dummy, { positions: [-200, 200] });
    run(match, 2, [Input.Right, Input.Left]);
    expect([p1.vx, p2.vx]).toEqual([2.5, -2.5]);
  });

  test('vz loses the gravity of each tick', () => {
    const game = moving({ stance: 'air', components: { moveZ: { speed: 6 }, gravity: { external: 1 } } });
    expect(path(game, 3, 'vz')).toEqual([5, 4, 3]);
  });

  test('it counts pushback', () => {
    const { match, p2 } = jab({ hitstop: 0, pushback: 12, pushbackTicks: 3 });
    run(match, 4);
    expect([p2.vx, ...sample(match, 3, () => p2.vx)]).toEqual([6, 4, 2, 0]);
  });
});

describe('changing it', () => {
  const components = { moveX: { speed: 4 } };

  test.each([
    ['set', (self) => self.setVelocity(-1), [4, 3, 2]],
    ['add', (self) => self.addVelocity(-1), [4, 7, 10]],
    ['multiply', (self) => self.multiplyVelocity(0.5), [4, 6, 8]],
  ])('%s', (_, change, expected) => {
    expect(path(moving({ components, addons: [at(1, change)] }), 3)).toEqual(expected);
  });

  test('adding on every tick accelerates without using up the movements', () => {
    expect(path(moving({ onTick: (self) => self.addVelocity(0.5) }), 20).at(-1)).toBe((0.5 * 20 * 21) / 2);
  });

  test('multiplying makes a timeline steady', () => {
    const slowing = {
      moveX: {
        speed: timeline([
          [0, 8],
          [4, 0],
        ]),
      },
    };
    const game = moving({ components: slowing, addons: [at(1, (self) => self.multiplyVelocity(2))] });
    expect(path(game, 3)).toEqual([8, 20, 32]);
  });

  test('on the ground it ends with the state, and in the air with the landing', () => {
    const leaving = (stance, z) => ({ stance, onEnter: (self) => self.setVelocity(2, z), addons: [after(2, 1001)] });
    expect(path(moving(leaving('standing'), [{ id: 1001 }]), 4)).toEqual([2, 4, 4, 4]);
    expect(path(moving(leaving('air', 1), [{ id: 1001, stance: 'air' }]), 4)).toEqual([2, 4, 6, 8]);
  });

  test('drag takes its share after each tick', () => {
    expect(path(moving({ components: { moveX: { speed: 8 }, drag: { x: 0.5 } } }), 3)).toEqual([8, 12, 14]);
  });

  test('a speed that is no number names the cause', () => {
    expect(() => moving({ onEnter: (self) => self.setVelocity(Number.NaN) })).toThrow(/NaN/);
  });
});

describe('an impulse', () => {
  test('it shoves another actor, and dies away whatever the states', () => {
    const { match, p2 } = moving({ addons: [at(0, (self) => self.enemy.impulse(-8, 0, 0.5))] });
    expect(sample(match, 3, () => p2.x - 900, [0, Input.Down])).toEqual([-8, -12, -14]);
    run(match, 30);
    expect(p2.vx).toBe(0);
  });

  test('upward, it lifts one who stands, who then lands and is free', () => {
    const { match, p2 } = duel(dummy);
    p2.impulse(0, 2);
    expect(sample(match, 3, () => p2.z)).toEqual([1.5, 2.5, 3]);
    stepsUntil(match, () => p2.grounded);
    run(match, 5);
    expect([p2.stateId, p2.stance]).toEqual([Base.idle, 'standing']);
  });

  test('two that shove each other on one tick move alike', () => {
    const pusher = character([{ id: 1000, addons: [at(0, (self) => self.enemy.impulse(5 * self.facing))] }]);
    const { match, p1, p2 } = duel(pusher, pusher);
    p1.changeState(1000);
    p2.changeState(1000);
    run(match, 60);
    expect(p2.x).toBeGreaterThan(55);
    expect(p1.x).toBe(-p2.x);
  });
});

describe('angles', () => {
  const degrees = Array.from({ length: 1441 }, (_, i) => (i - 720) * 0.75);

  test('they are in degrees, and exact at the quarters', () => {
    expect([0, 90, 180, 270].map((angle) => [cos(angle) + 0, sin(angle) + 0])).toEqual([
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ]);
    expect([atan2(0, 1), atan2(1, 1), atan2(1, 0), atan2(-1, 0), atan2(0, 0)]).toEqual([0, 45, 90, -90, 0]);
  });

  test('they agree with Math to a thousandth', () => {
    for (const angle of degrees) {
      const [x, z] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
      expect(Math.abs(cos(angle) - x) + Math.abs(sin(angle) - z)).toBeLessThan(0.001);
      if (angle % 180 !== 0) expect(atan2(z, x)).toBeCloseTo((Math.atan2(z, x) * 180) / Math.PI, 2);
    }
  });

  test('they mirror exactly', () => {
    for (const angle of degrees) {
      expect(cos(180 - angle) + cos(angle)).toBe(0);
      expect(sin(180 - angle) - sin(angle)).toBe(0);
    }
  });
});
