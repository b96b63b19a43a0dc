import { after, Base, bind } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, run, stepsUntil, strike } from '../support/fixtures.js';
import { busy, fight } from './arena.js';

function loose(state = {}, attack = {}, on = {}) {
  const victim = character([{ id: 820, type: 'customHitReceive', components: busy, ...state }]);
  return fight([[character([strike(1100, attack, { on })])], [victim]], [-20, 20]);
}

const sendsThere = { hitLanded: (self) => self.struck.changeState(820) };

describe('nobody is held without a holder', () => {
  test.each([
    ['standing', {}],
    ['with a bind', { addons: [bind({ x: 30 })] }],
    ['lying', { stance: 'lying' }],
    ['in the air', { stance: 'air', onEnter: (self) => self.setPosition(self.x, 50) }],
    ['with a way out that never opens', { onTick: () => {}, targets: [Base.idle] }],
    ['in a state that starts itself again', { addons: [after(20, 820)] }],
  ])('a victim %s gets back', (_, state) => {
    const { match, p2 } = loose(state);
    p2.changeState(820);
    run(match, 480 + 120);
    expect([p2.stateId, p2.z]).toEqual([Base.idle, 0]);
  });

  test('a state without a way out ends with the stun', () => {
    const ticksOfStun = (on) => {
      const { match, p1, p2 } = loose({}, { hitstun: 25 }, on);
      p1.changeState(1100);
      stepsUntil(match, () => p2.health < 1000);
      return stepsUntil(match, () => p2.control.ability);
    };
    expect(ticksOfStun(sendsThere)).toBe(ticksOfStun({}));
  });

  test('a state with a way out plays to its end', () => {
    const { match, p1, p2 } = loose({ addons: [after(60, Base.idle)] }, { hitstop: 0 }, sendsThere);
    p1.changeState(1100);
    stepsUntil(match, () => p2.stateId === 820);
    expect(stepsUntil(match, () => p2.stateId !== 820)).toBe(60);
  });
});

test.each([0, 1])('fighter %d takes no hold on the tick on which it blocks', (slot) => {
  const held = { id: 820, type: 'customHitReceive', components: busy, addons: [bind({ x: 30 })] };
  const grabber = character([
    strike(
      1100,
      { victim: 820 },
      {
        takingHit: (_, hit) => {
          hit.outcome = 'block';
        },
      },
    ),
    held,
  ]);
  const teams = [[grabber], [character([strike(1100)])]];
  const { match } = fight(slot === 0 ? teams : teams.toReversed(), [-20, 20]);
  for (const fighter of match.fighters) fighter.changeState(1100);
  run(match, 4);
  expect([slot, 1 - slot].map((i) => match.fighters[i].stateId)).toEqual([Base.guardStanding, Base.hitStanding]);
});
