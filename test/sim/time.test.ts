import { at, Base, defineAttachment, defineState, grab, Input } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, inState, jab, run, sample, stepsUntil, strike } from '../support/fixtures.js';

const gliding = { id: 1000, components: { moveX: { speed: 2 } } };

describe('slow', () => {
  test('at half speed, state and movement take every other tick until the time is up', () => {
    const { match, p1 } = inState([gliding]);
    p1.slow(0.5, 4);
    expect(p1.timeScale).toBe(0.5);
    expect(sample(match, 6, () => p1.x)).toEqual([0, 2, 2, 4, 6, 8]);
    expect([p1.stateTime, p1.timeScale]).toEqual([3, 1]);
  });

  test('stun lasts longer by the ticks that are skipped', () => {
    const { match, p2 } = jab({ hitstop: 0, hitstun: 10 });
    run(match, 4);
    p2.slow(0.25, 8);
    expect(stepsUntil(match, () => p2.control.ability)).toBe(10 + 1 + 6);
  });

  test('the slowest rate counts while it lasts, in either order, and a rate of 1 ends them', () => {
    for (const calls of [
      [
        [0, 2],
        [0.5, 5],
      ],
      [
        [0.5, 5],
        [0, 2],
      ],
    ]) {
      const { match, p1 } = inState([gliding]);
      for (const call of calls) p1.slow(...call);
      expect(stepsUntil(match, () => p1.x > 0)).toBe(4);
      p1.slow(0, 100);
      p1.slow(1, 0);
      expect(sample(match, 1, () => p1.x)).toEqual([4]);
    }
  });

  test('a frozen fighter can be hit, and its attachments wait with it', () => {
    const charm = defineAttachment({ name: 'Charm', states: [defineState({ id: 0 })] });
    const { match, p2 } = jab({}, character([], { uses: [charm] }));
    p2.attach(charm);
    p2.slow(0, 50);
    run(match, 10);
    expect([p2.health, p2.find(charm).stateTime]).toEqual([970, 0]);
  });

  test.each([
    [0, 970],
    [0.5, 1000],
  ])('at a rate of %d, holding back leaves %i health', (rate, health) => {
    const { match, p2 } = jab({});
    p2.slow(rate, 50);
    run(match, 4, [0, Input.Right]);
    expect(p2.health).toBe(health);
  });

  test('a button pressed on a skipped tick still comes out', () => {
    const { match, p1 } = duel(character([strike(1100)], { commands: [{ input: 'LP', to: 1100 }] }));
    p1.slow(0.1, 100);
    match.step([Input.LP]);
    run(match, 9);
    expect(p1.stateId).toBe(1100);
  });

  test.each([-0.1, 1.5, Number.NaN])('a rate of %d is refused', (rate) => {
    expect(() => duel(dummy).p1.slow(rate, 5)).toThrow(/rate/);
  });
});

describe('moving through a super freeze', () => {
  const timeStop = (ticks) =>
    at(0, (self) => {
      self.superFreeze(10);
      self.ignoreFreeze(ticks);
    });

  test('only the one who ignores it moves, for as long as it asked', () => {
    const { match, p1, p2 } = inState([{ ...gliding, addons: [timeStop(4)] }]);
    run(match, 11, [0, Input.Left]);
    expect([p1.x, p2.x]).toEqual([2 * (1 + 4), 900 - 2.5]);
  });

  test('a grab that lands in the freeze can be broken once that is over, while its window lasts', () => {
    const reach = {
      id: 800,
      type: 'attack',
      components: { animation: 'jab' },
      addons: [timeStop(10), grab({ to: 810, victim: 820 })],
    };
    const { match, p1, p2 } = duel(
      character([reach, { id: 810, type: 'attack' }, { id: 820, type: 'customHitReceive' }]),
    );
    p1.changeState(800);
    run(match, 5);
    expect(p2.stateId).toBe(820);
    run(match, 6);
    match.step([0, Input.LP | Input.LK]);
    expect([p1.stateId, p2.stateId]).toEqual([Base.throwBreak, Base.throwBreak]);
  });

  test('it can hit a frozen enemy, whose stun starts after the freeze', () => {
    const { match, p1, p2 } = duel(character([strike(1100, { hitstop: 0 }, { addons: [timeStop(10)] })]));
    p1.changeState(1100);
    run(match, 11);
    expect([p2.stateId, p2.stun, p2.x]).toEqual([Base.hitStanding, 14, 25]);
  });
});
