import { after, at, Base, Input } from 'statedef';
import { dizzy, justDefend, parry } from 'statedef/mechanics';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';
import { bout, golem, outcomes } from '../mechanics/bout.js';
import { character, duel, dummy, field, jab, ofType, perform, run, stepsUntil, strike } from '../support/fixtures.js';
import { busy, thrower } from './arena.js';

const stopTime = (ticks) => (self) => {
  self.superFreeze(ticks);
  self.ignoreFreeze(ticks);
};
const FREEZES = [
  ['a slow of 0', (self) => self.enemy.slow(0, 180)],
  ['a super freeze', stopTime(180)],
];

describe.each(FREEZES)('frozen by %s', (_, freeze) => {
  test('a fighter cannot raise its guard', () => {
    const { p2, blow, play, lost } = bout(golem, []);
    p2.edit(freeze);
    play('5*20');
    expect([...outcomes(blow(0, '4*4')), lost()]).toEqual(['hit', 30]);
  });

  test('a guard that is up keeps its height, also after a further block', () => {
    const { p1, p2, blow } = bout(golem, [], [{ hitstop: 0 }, { hitstop: 0, guard: 'low' }]);
    blow(0, '4*4');
    p2.edit(freeze);
    expect([...outcomes(blow(0, '1*4')), p1.stateId]).toEqual(['block', Base.guardStanding]);
    expect(outcomes(blow(1, '1*4'))).toEqual(['hit']);
  });

  test('a throw cannot be broken', () => {
    const { match, p1, p2 } = duel(thrower({ damage: 100 }, { breaks: {} }));
    p1.edit(freeze);
    p1.changeState(800);
    expect(ofType(perform(match, '5', '5*5 LP+LK 5*10'), 'throwBreak')).toEqual([]);
    expect(p2.health).toBe(900);
  });

  test('a tap made before it parries nothing', () => {
    const { p2, blow, play } = bout(golem, [parry()]);
    play('6');
    p2.edit(freeze);
    expect(outcomes(blow())).toEqual(['hit']);
  });

  test('a guard that is up is no just defence', () => {
    const { p2, blow, lost } = bout(golem, [justDefend()], [{ hitstop: 0, chip: 20 }]);
    blow(0, '4*4');
    const before = lost();
    p2.edit(freeze);
    blow(0, '5 5 4 4');
    expect(lost() - before).toBe(20);
  });
});

test('a freeze holds on its last tick, and no longer', () => {
  const healthAfter = (ticks) => {
    const { match, p2 } = jab({});
    p2.slow(0, ticks);
    run(match, 4, [0, Input.Right]);
    return p2.health;
  };
  expect([4, 3].map(healthAfter)).toEqual([970, 1000]);
});

test('a dizzy fighter breaks no throw, and the same fighter does once it has come round', () => {
  const breaks = (stateId) => {
    const { match, p1, p2 } = duel(thrower({ damage: 100 }, { breaks: {} }), character([], { modules: [dizzy()] }));
    p2.changeState(8040);
    p2.changeState(stateId);
    p1.changeState(800);
    return ofType(perform(match, '5', '5*5 LP+LK 5*10'), 'throwBreak').length;
  };
  expect([8040, Base.idle].map(breaks)).toEqual([0, 1]);
});

test('whyNot gives the reason for each deed', () => {
  const reasons = (actor) => ['act', 'move', 'guard', 'breakThrow'].map((deed) => actor.whyNot(deed) ?? 'can');
  const { match, p1, p2 } = jab({});
  expect([reasons(p1), reasons(p2)]).toEqual([
    ['busy', 'busy', 'busy', 'can'],
    ['can', 'can', 'can', 'can'],
  ]);
  run(match, 4, [0, Input.Right]);
  expect([...reasons(p2), p2.inBlockstun]).toEqual(['blockstun', 'blockstun', 'can', 'can', true]);
  stepsUntil(match, () => !p2.inBlockstun);
  p1.edit(stopTime(2));
  expect([reasons(p1)[0], ...reasons(p2)]).toEqual(['can', 'frozen', 'frozen', 'frozen', 'frozen']);
  expect(stepsUntil(match, () => !p2.whyNot('act'))).toBe(2);
  p2.damage(1000);
  expect(p2.whyNot('guard')).toBe('knockedOut');
  expect(() => p1.whyNot('block')).toThrow('whyNot takes one of act, move, guard, breakThrow, not "block"');
});

test('until:control does not wait for a freeze that the fighter moves through', () => {
  const stopping = { id: 1000, components: busy, addons: [at(0, stopTime(180)), after(10, Base.idle)] };
  const commands = [
    { input: 'HP', to: 1000 },
    { input: 'LP', to: 1100 },
  ];
  const hero = character([stopping, strike(1100)], { commands });
  const { events } = play({ teams: [[hero], [dummy]], stage: field, p1: 'HP until:control LP' });
  expect(ofType(events, 'state').find(({ to }) => to === 1100).frame).toBe(11);
});
