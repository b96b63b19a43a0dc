import { armor, Base, defineGame, defineModule, deriveCharacter } from 'statedef';
import { dizzy, pushblock, superJump } from 'statedef/mechanics';
import { describe, expect, test } from 'vitest';
import { bout, golem } from '../mechanics/bout.js';
import { duel, jab, perform, stepsUntil } from '../support/fixtures.js';

test('a pushblock shoves an attacker who has got behind it further away', () => {
  const { p1, p2, blow, play } = bout(golem, [pushblock()], [{ blockstun: 60, hitstop: 0 }]);
  blow(0, '4*4');
  p2.edit((self) => self.setPosition(p1.x - 45));
  play('4LP+MP 4*40');
  // A shove of 12 that loses 15% on each tick.
  expect(p1.x - p2.x).toBeCloseTo(45 + 12 / 0.15, 0);
});

test('a knockout falls alike by a hit, by chip damage and through armour', () => {
  const tough = deriveCharacter(golem, { modules: [defineModule({ name: 'tough', addons: [armor()] })] });
  const fall = (hero, script) => {
    const { p1, blow, wait } = bout(hero, [], [{ damage: 2000, chip: 2000 }]);
    blow(0, script);
    const from = p1.x;
    return [p1.stateId, wait(() => p1.stance === 'lying'), p1.x - from];
  };
  // After 8 ticks of hitstop, it rises at 6 against a gravity of 0.8 for 14 ticks, and goes back by 3 on each.
  const flight = [Base.launched, 8 + 14, -42];
  expect([fall(golem, '5*4'), fall(golem, '4*4'), fall(tough, '5*4')]).toEqual([flight, flight, flight]);
});

describe('a dizzy fighter', () => {
  const floored = (timings) => {
    const game = defineGame({ title: 'Timed', timings, modules: [dizzy({ size: 30, ticks: 5 })] });
    const fight = jab({}, golem, { game });
    stepsUntil(fight.match, () => fight.p2.stateName === 'Get up dizzy');
    return fight;
  };

  test.each([8, 20, 45])('gets up in the %i ticks of its game', (getUp) => {
    const { match, p2 } = floored({ getUp });
    expect(stepsUntil(match, () => p2.stateName === 'Dizzy')).toBe(getUp);
  });

  test('does not go back to being dizzy', () => {
    const { match, p2 } = floored({});
    stepsUntil(match, () => p2.control.ability);
    p2.edit((self) => self.back());
    expect(p2.stateId).toBe(Base.idle);
  });
});

test.each([3, 16])('a super jump works where a jump takes %i ticks to start', (jumpStart) => {
  const game = defineGame({ title: 'Heavy', timings: { jumpStart }, modules: [superJump({ lift: 1.5 })] });
  const { match, p1 } = duel(golem, golem, { game });
  perform(match, '2 8');
  stepsUntil(match, () => p1.z > 0);
  expect(p1.z).toBe(12 * 1.5 - 0.8);
});
