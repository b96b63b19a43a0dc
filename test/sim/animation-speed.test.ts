import { after, at, Base, timeline } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, inState, jab, run, sample, stepsUntil, swing } from '../support/fixtures.js';

describe("an animation's speed", () => {
  // Frames of 4, 1 and 7 ticks.
  const animations = { jab: swing(4, 1, 7) };
  const frames = (state, ticks, more = []) => {
    const { match, p1 } = inState([{ id: 1000, ...state }, ...more], 1000, { animations });
    return sample(match, ticks, () => p1.animationFrame).join('');
  };

  test.each([
    [2, '0012222'],
    [4, '0122222'],
    [0.5, '00000000112'],
    [() => 2, '0012222'],
  ])('of %s shows frames %s', (animationSpeed, shown) => {
    expect(frames({ components: { animation: 'jab', animationSpeed } }, shown.length)).toBe(shown);
  });

  test('changes from where the animation is, and ends when another starts', () => {
    expect(frames({ components: { animation: 'jab' }, addons: [at(2, { animationSpeed: 0.5 })] }, 9)).toBe('000000112');
    const fast = { components: { animation: 'jab', animationSpeed: 2 }, addons: [after(1, 1001)] };
    expect(frames(fast, 6, [{ id: 1001, components: { animation: 'jab' } }])).toBe('000001');
  });

  test('brings a frame up once, also where it changes on every tick', () => {
    let count = 0;
    const onTick = (self) => self.apply({ animationSpeed: self.stateTime % 2 ? 8 : 0.25 });
    frames(
      {
        components: { animation: 'jab' },
        addons: [at(0, onTick), at(1, onTick), at({ frame: 0 }, () => count++)],
        onTick,
      },
      9,
    );
    expect(count).toBe(1);
  });

  test.each([
    [2, 3, 6],
    [0.5, 9, 24],
  ])('of %d hits on tick %i, ends after %i, and keeps the advantage', (animationSpeed, startup, total) => {
    const { match, p1, p2 } = jab(
      { onHit: 3, hitstop: 0 },
      dummy,
      {},
      { components: { animationSpeed } },
      animations.jab,
    );
    expect(stepsUntil(match, () => p2.health < 1000)).toBe(startup);
    expect(startup + stepsUntil(match, () => p1.stateId === Base.idle)).toBe(total + 1);
    expect(stepsUntil(match, () => p2.control.ability)).toBe(3);
  });

  test('lasts through a reload', () => {
    const state = { id: 1000, components: { animation: 'jab', animationSpeed: 0.5 } };
    const { match, p1 } = inState([state], 1000, { animations });
    run(match, 7);
    match.reload(character([state], { animations }));
    expect(sample(match, 4, () => p1.animationFrame)).toEqual([0, 1, 1, 2]);
  });

  test('is refused outside its range', () => {
    expect(() => character([{ id: 1, components: { animationSpeed: 0 } }])).toThrow(
      'animationSpeed: must be a number from 0.05 to 20',
    );
    expect(() => frames({ components: { animationSpeed: () => 0 } }, 1)).toThrow(
      "an animation's speed must be a number from 0.05 to 20, not 0",
    );
  });
});

test("gravity's strength can be a function, which is asked once", () => {
  const falling = (strength) => ({
    id: 1000,
    stance: 'air',
    payload: { weight: 2 },
    components: { moveZ: { speed: 10 }, gravity: { strength } },
  });
  const { match, p1 } = inState([falling((self) => self.payload.weight + self.z)]);
  expect(sample(match, 3, () => p1.z)).toEqual([9, 17, 24]);
  expect(() => inState([falling(() => -1)])).toThrow("gravity's strength must be a number from 0 to 1000, not -1");
});

describe('a timeline with keepHooks', () => {
  const speed = timeline([
    [0, 8],
    [4, 0],
  ]);
  const statesWith = (log, rest, more = {}) => {
    const note = (what) => (self) => log.push(`${what} ${self.x} in ${self.stateId}`);
    const moveX = { speed, keepHooks: true, onUpdate: note('update'), onFinish: note('finish'), ...more };
    return [{ id: 1000, components: { moveX }, addons: [after(2, 1001)] }, ...rest];
  };
  const logOf = (rest, ticks = 9) => {
    const log = [];
    run(inState(statesWith(log, rest)).match, ticks);
    return log.slice(2);
  };

  test('runs them beyond its state', () => {
    expect(logOf([{ id: 1001 }])).toEqual(['update 18 in 1001', 'update 20 in 1001', 'finish 20 in 1001']);
  });

  test('waits while it is frozen, and goes on when it is continued', () => {
    const frozen = { id: 1001, components: { movement: { x: 'freeze' } }, addons: [after(3, 1002)] };
    const continued = { id: 1002, components: { movement: { x: 'continue' } } };
    expect(logOf([frozen, continued])).toEqual(['update 18 in 1002', 'update 20 in 1002', 'finish 20 in 1002']);
  });

  test('does not finish when it is stopped', () => {
    expect(logOf([{ id: 1001, components: { movement: { x: 'stop' } } }])).toEqual([]);
  });

  test('can change a later state, also after a reload that renumbers the states', () => {
    const states = statesWith([], [{ id: 1001 }, { id: 1002 }], { onFinish: (self) => self.changeState(1002) });
    const { match, p1 } = inState(states);
    run(match, 3);
    match.reload(character([{ id: 999, components: { moveX: { speed, keepHooks: true, onFinish() {} } } }, ...states]));
    run(match, 1);
    expect(p1.stateId).toBe(1002);
  });

  test('is told if it has no hooks to keep', () => {
    const { warnings } = character([{ id: 1, components: { moveX: { speed, keepHooks: true } } }]);
    expect(warnings[0].message).toContain('keepHooks: has no effect without onUpdate or onFinish');
  });
});
