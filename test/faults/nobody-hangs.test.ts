import { after, Base, defineObject, defineStage, defineState } from 'statedef';
import { expect, test } from 'vitest';
import { character, dummy, run } from '../support/fixtures.js';
import { fight } from './arena.js';

const box = defineObject({
  name: 'Box',
  lifetime: 30,
  pushbox: { width: 40, height: 20 },
  states: [defineState({ id: 0 })],
});
const stage = defineStage({ name: 'Boxed', width: 1000, objects: [{ object: box, x: 0 }] });
const climber = character([{ id: 1000, onEnter: (self) => self.setPosition(0, 21), addons: [after(1, Base.fall)] }]);

test.each(['win', 'lose'])('a fighter in the %s pose falls, still in it, when its platform goes', (pose) => {
  const { match, p1 } = fight([[climber], [dummy]], [-100, 200], { stage });
  p1.changeState(1000);
  run(match, 15);
  p1.changeState(Base[pose]);
  expect(p1.z).toBe(20);
  run(match, 40);
  expect([p1.stateId, p1.z]).toEqual([Base[pose], 0]);
});
