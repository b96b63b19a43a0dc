import { createMatch, defineProjectile, defineState, sceneOf, spawn } from 'statedef';
import { expect, test } from 'vitest';
import { character, duel, field, run, sample, strike } from '../support/fixtures.js';

const ball = defineProjectile({ name: 'Ball', states: [defineState({ id: 0 })], removeOn: [] });
const posed = (id, order) => ({ id, components: { animation: { play: 'idle', ...order } } });
const fighter = character([
  posed(1000, { renderPosition: 1, renderPriority: 1 }),
  posed(1001, { renderPriority: 10 }),
  posed(1002, { renderPosition: 4 }),
  { id: 1003, addons: [spawn(0, ball)] },
]);

function orderAfter(...changes) {
  const match = createMatch({ stage: field, teams: [[fighter, fighter], [fighter], [fighter], [fighter]] });
  for (const [index, id] of changes) match.fighters[index].changeState(id);
  match.step();
  return sceneOf(match).actors.map(({ id, kind }) => (kind === 'fighter' ? id : kind));
}

test('team 1 is in front of 2, 3 and 4', () => expect(orderAfter()).toEqual([4, 3, 2, 1, 0]));
test('renderPriority orders a level, and no more', () =>
  expect(orderAfter([1, 1001], [3, 1001])).toEqual([4, 3, 2, 0, 1]));
test("renderPosition borrows another team's level", () =>
  expect(orderAfter([4, 1000], [0, 1002])).toEqual([0, 3, 2, 1, 4]));
test('both reset on a state change', () => expect(orderAfter([4, 1000], [4, 0])).toEqual([4, 3, 2, 1, 0]));
test('a projectile follows its team', () => expect(orderAfter([3, 1003])).toEqual([4, 3, 'projectile', 2, 1, 0]));

test('hit boxes show only while an attack can use them', () => {
  const { match, p1 } = duel(character([strike(1100, { window: [4, 9] })]), fighter, { positions: [0, 900] });
  p1.changeState(1100);
  expect(sample(match, 6, () => sceneOf(match).actors[1].hit.length)).toEqual([0, 0, 0, 0, 1, 0]);
});

test('describing a match changes nothing, and a scene stays as it was', () => {
  const { match } = duel(fighter, fighter);
  const before = match.checksum();
  const scene = sceneOf(match);
  expect(match.checksum()).toBe(before);
  run(match, 5, [4]);
  expect(scene.actors[1].x).toBe(-25);
});
