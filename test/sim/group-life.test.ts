import { after, Base, defineAttachment, defineGroup, defineState, sceneOf, variable, when } from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  character,
  duel,
  dummy,
  entered,
  inState,
  ofType,
  perform,
  run,
  sample,
  stepsUntil,
} from '../support/fixtures.js';

const busy = { control: false };
const pose = (id, ticks, next, more = {}) =>
  defineState({ id, components: busy, addons: [after(ticks, next)], ...more });
/** Two states that hand over to each other every three ticks. */
const swaying = (options = {}) =>
  defineGroup({ name: 'Crane', states: [pose(1000, 3, 1001), pose(1001, 3, 1000)], ...options });
const upTo = (count) => [...Array(count).keys()];

describe("a group's clock", () => {
  test('counts through its inner transitions, and starts again at the next entry', () => {
    const { match, p1 } = inState([swaying()], 1000);
    expect(sample(match, 8, () => p1.groupTime)).toEqual(upTo(8));
    p1.changeState(1000);
    expect(sample(match, 2, () => p1.groupTime)).toEqual([8, 9]);
    p1.changeState(Base.idle);
    expect(p1.groupTime).toBe(0);
    p1.changeState(1001);
    expect(sample(match, 2, () => p1.groupTime)).toEqual([0, 1]);
  });

  test('stands still while the fighter is frozen', () => {
    const { match, p1 } = inState([swaying()], 1000);
    run(match, 5);
    p1.slow(0, 10);
    run(match, 12);
    expect(p1.groupTime).toBe(6);
  });

  test('runs on through an interruption within the group', () => {
    const waiting = defineState({
      id: 1000,
      components: busy,
      onTick: (self) => self.groupTime === 2 && self.stateTime === 2 && self.pushState(1001),
    });
    const aside = defineState({
      id: 1001,
      components: busy,
      onTick: (self) => self.stateTime === 4 && self.popState(),
    });
    const { match, p1 } = inState([defineGroup({ name: 'Crane', states: [waiting, aside] })], 1000);
    expect(sample(match, 10, () => p1.groupTime)).toEqual(upTo(10));
    expect([p1.stateId, p1.stateTime]).toEqual([1000, 5]);
  });

  test("is, in each group's hooks, that group's own", () => {
    const inner = swaying({ addons: [when((self) => self.groupTime >= 4, 1002)] });
    const seen = [];
    const outer = defineGroup({
      name: 'Trance',
      states: [inner, pose(1002, 2, 1000)],
      addons: [when((self) => self.groupTime >= 20, Base.idle)],
      onExit: (self) => seen.push(self.groupTime),
    });
    const { match, p1 } = inState([outer], 1000);
    expect(stepsUntil(match, () => p1.stateId === 1002)).toBe(5);
    expect(stepsUntil(match, () => p1.stateId === Base.idle)).toBe(16);
    expect(seen).toEqual([20]);
  });

  test('survives a reload', () => {
    const { match, p1 } = inState([swaying()], 1000);
    run(match, 5);
    match.reload(character([swaying(), pose(1005, 1, 0)]));
    expect(sample(match, 2, () => p1.groupTime)).toEqual([5, 6]);
  });
});

test("a group's onTick runs once on each tick, also where its state changes, and can end the group", () => {
  const fuel = variable('fuel', 10);
  const burn = (self) => {
    self.add(fuel, -1);
    if (self.get(fuel) === 0) self.changeState(Base.idle);
  };
  const { match, p1 } = inState([swaying({ onTick: burn, uses: [fuel] })], 1000);
  expect(sample(match, 12, () => p1.get(fuel))).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 0, 0]);
  expect(p1.stateId).toBe(Base.idle);
});

test("a group's canEnter guards the way in, and not the ways within", () => {
  const gated = swaying({
    canEnter: (self) => self.meter >= 100,
    commands: [{ input: 'HP', to: 1001, needs: 'nothing' }],
  });
  const { match, p1 } = duel(character([gated], { commands: [{ input: 'LP', to: gated }] }));
  expect([entered(perform(match, 'LP 5*5')), p1.tryState(1001)]).toEqual([[], 'refused']);
  p1.addMeter(100);
  expect(entered(perform(match, 'LP'))).toEqual([1000]);
  p1.addMeter(-100);
  expect(entered(perform(match, 'HP'))).toEqual([1001]);
});

describe('what is tied to a group', () => {
  const aura = defineAttachment({ name: 'Aura', states: [defineState({ id: 0 })] });
  const glowing = (tied) =>
    swaying({
      uses: [aura],
      on: { tired: Base.idle },
      onEnter: (self) => {
        self.attach(aura, { tied: tied ?? true });
        self.startEffect('afterImage', { tied });
        self.delay(10, 'tired', { tied });
      },
    });
  const held = (match) => [match.fighters[0].has(aura), sceneOf(match).actors.find(({ id }) => id === 0).effects];

  test('lasts through its inner transitions, and ends with it', () => {
    const { match, p1 } = inState([glowing('group')], 1000);
    expect(ofType(run(match, 10), 'effectStop')).toEqual([]);
    expect(held(match)).toEqual([true, ['afterImage']]);
    expect(ofType(run(match, 1), 'effectStop')).toHaveLength(1);
    expect([p1.stateId, ...held(match)]).toEqual([Base.idle, false, []]);
  });

  test('ends with the first state unless it says so', () => {
    const { match, p1 } = inState([glowing(undefined)], 1000);
    run(match, 20);
    expect([p1.stateId, ...held(match)]).toEqual([1000, false, []]);
  });

  test('does not outlive an early exit into the next visit', () => {
    const { match, p1 } = inState([glowing('group')], 1000);
    run(match, 6);
    p1.changeState(Base.idle);
    p1.changeState(1000);
    expect(stepsUntil(match, () => p1.stateId === Base.idle)).toBe(11);
  });

  test('needs a group', () => {
    const { p1 } = duel(dummy);
    expect(() => p1.edit((self) => self.startEffect('afterImage', { tied: 'group' }))).toThrow(
      /needs a state in a group/,
    );
  });
});
