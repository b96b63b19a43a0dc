import { after, Base, defineObject, defineStage, defineState, Input } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, run, strike } from '../support/fixtures.js';
import { fight, thrower } from './arena.js';

const climber = character([{ id: 1000, onEnter: (self) => self.setPosition(0, 31), addons: [after(1, Base.fall)] }]);

describe.each([
  ['in one order', (list) => list],
  ['in the other', (list) => list.toReversed()],
])('listed %s', (_, ordered) => {
  const slab = (components) =>
    defineObject({
      name: `Slab ${Object.keys(components)}`,
      pushbox: { width: 40, height: 20 },
      states: [defineState({ id: 0, components })],
    });
  const among = (objects) =>
    fight([[climber], [dummy]], [0, 200], {
      stage: defineStage({ name: 'Slabs', width: 1000, objects: ordered(objects) }),
    });

  test('two solids that leave no room hold a fighter halfway between them', () => {
    const object = slab({});
    const { match, p1 } = among([
      { object, x: -30 },
      { object, x: 20 },
    ]);
    match.step();
    expect(p1.x).toBe(-5);
  });

  test('of two solids that are level, the closer carries a fighter', () => {
    const { match, p1 } = among([
      { object: slab({}), x: -5, z: 10 },
      { object: slab({ moveX: { speed: 0.1 } }), x: 25, z: 10 },
    ]);
    p1.changeState(1000);
    run(match, 30);
    expect([p1.x, p1.z]).toEqual([0, 30]);
  });

  test('a fighter who blocks is not thrown on the same tick', () => {
    const striker = character([strike(800)], { name: 'Striker' });
    const { match, p3 } = fight([ordered([thrower({ damage: 100 }), striker]), [dummy]], [-20, -20, 20]);
    for (const fighter of match.fighters.slice(0, 2)) fighter.changeState(800);
    run(match, 3);
    const events = run(match, 1, [0, 0, Input.Right]).map(({ type }) => type);
    expect([p3.stateId, events.includes('throw')]).toEqual([Base.guardStanding, false]);
  });
});
