import { after, at, Base, Input, timeline } from 'statedef';
import { describe, expect, test } from 'vitest';
import { inState, run, sample, stepsUntil } from '../support/fixtures.js';
import { busy } from './arena.js';

/** The movement on each tick, through states of two ticks with these components. */
function speeds(axis, ...sets) {
  const states = sets.map((components, i) => ({
    id: 1000 + i,
    stance: axis === 'z' ? 'air' : 'standing',
    components: { ...busy, ...components },
    addons: i + 1 < sets.length ? [after(2, 1001 + i)] : [],
  }));
  const { match, p1 } = inState(states);
  const places = [0, ...sample(match, 2 * sets.length, () => p1[axis])];
  return places.slice(1).map((place, i) => place - places[i]);
}

const freeze = (axis) => ({ movement: { [axis]: 'freeze' } });
const carryOn = (axis) => ({ movement: { [axis]: 'continue' } });

describe('frozen movement can be continued', () => {
  test.each([
    ['a constant speed', 'x', { moveX: { speed: 3 } }],
    ['a speed from a function', 'x', { moveX: { speed: () => 3 } }],
    ['a timeline', 'x', { moveX: { speed: timeline.distance(30, 10, 'linear') } }],
    ['a speed until landing, on the ground', 'x', { moveX: { speed: 3, until: 'landing' } }],
    ['a constant rise', 'z', { moveZ: { speed: 3 } }],
    ['a rise until landing', 'z', { moveZ: { speed: 3, until: 'landing' } }],
  ])('%s', (_, axis, moving) => {
    expect(speeds(axis, moving, freeze(axis), carryOn(axis))).toEqual([3, 3, 0, 0, 3, 3]);
  });

  const walk = { moveX: { speed: 3 } };

  test("frozen by the other axis's component", () => {
    expect(speeds('x', walk, { moveZ: { speed: 0, x: 'freeze' } }, carryOn('x'))).toEqual([3, 3, 0, 0, 3, 3]);
  });

  test('frozen by a new movement on the same axis', () => {
    const slow = { moveX: { speed: 1, existing: 'freeze' } };
    expect(speeds('x', walk, slow, carryOn('x'))).toEqual([3, 3, 1, 1, 3, 3]);
  });

  test('two states later', () => {
    expect(speeds('x', walk, freeze('x'), {}, carryOn('x'))).toEqual([3, 3, 0, 0, 0, 0, 3, 3]);
  });

  test('it ends with the state that continued it', () => {
    expect(speeds('x', walk, freeze('x'), carryOn('x'), {})).toEqual([3, 3, 0, 0, 3, 3, 0, 0]);
  });

  test('movement that ended with its state is not brought back', () => {
    expect(speeds('x', walk, {}, freeze('x'), carryOn('x'))).toEqual([3, 3, 0, 0, 0, 0, 0, 0]);
    expect(speeds('x', walk, carryOn('x'))).toEqual([3, 3, 0, 0]);
  });

  test.each([
    ['a constant speed', 3],
    ['a timeline', timeline.distance(300, 100, 'linear')],
  ])('%s that was left frozen on returning to neutral does not come back in a later fall', (_, speed) => {
    const { match, p1 } = inState([
      { id: 1000, components: { ...busy, moveX: { speed } }, addons: [after(2, 1001)] },
      { id: 1001, components: freeze('x'), addons: [after(2, Base.idle)] },
    ]);
    run(match, 10);
    p1.edit((self) => self.setPosition(self.x, 50));
    run(match, 30);
    expect([p1.x, p1.z]).toEqual([6, 0]);
  });
});

describe('popState brings back the movement that the interruption froze', () => {
  function landing(movement) {
    const pause = { id: 1000, stance: 'air', components: { movement }, addons: [at(5, (self) => self.popState())] };
    const { match, p1 } = inState([pause], Base.idle);
    run(match, 12, [Input.Up | Input.Right]);
    if (movement) p1.edit((self) => self.pushState(1000));
    const ticks = stepsUntil(match, () => p1.grounded, [], 200);
    return { x: p1.x, ticks };
  }

  test('a jump ends where it would have, as much later as the pause was long', () => {
    const { x, ticks } = landing(undefined);
    expect(landing({ x: 'freeze', z: 'freeze' })).toEqual({ x, ticks: ticks + 5 });
  });

  test('with Z alone frozen, it drifts on meanwhile', () => {
    const { x, ticks } = landing(undefined);
    expect(landing({ z: 'freeze' })).toEqual({ x: x + 15, ticks: ticks + 5 });
  });

  test('with X alone frozen, it loses only the distance of the pause', () => {
    const { x, ticks } = landing(undefined);
    expect(landing({ x: 'freeze' })).toEqual({ x: x - 15, ticks });
  });
});
