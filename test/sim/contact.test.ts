import { after, attack, Base, createMatch, defineObject, defineStage, defineState, Input, variable } from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  character,
  duel,
  dummy,
  entered,
  field,
  inState,
  ofType,
  run,
  sample,
  stepsUntil,
  strike,
} from '../support/fixtures.js';

const TRIGGERS = { ground: 2000, zObject: 2001, stageWall: 2002, cameraWall: 2003, xObject: 2004 };
const endings = Object.values(TRIGGERS).map((id) => ({ id, components: { control: false } }));
const box = (options) =>
  defineObject({ name: 'Box', pushbox: { width: 40, height: 30 }, states: [defineState({ id: 0 })], ...options });
const stageWith = (...objects) => defineStage({ name: 'Yard', width: 2000, cameraWidth: 2000, objects });

/** Runs a state until it ends, and says on which step, in which state and where. */
function arrival(state, matchOptions = {}, from = [0, 0]) {
  const { match, p1 } = inState([{ id: 1000, ...state }, ...endings], 1000, {}, matchOptions);
  p1.edit((self) => self.setPosition(...from));
  return [stepsUntil(match, () => p1.stateId !== 1000), p1.stateId, p1.x, p1.z];
}

const back = (speed, contact = TRIGGERS) => ({ components: { moveX: { speed, direction: 'backward' }, contact } });
const drop = (contact = TRIGGERS) => ({ stance: 'air', components: { moveZ: { speed: -10 }, contact } });

describe('triggers fire on the tick that the actor moves into', () => {
  test('the ground', () => expect(arrival(drop(), {}, [0, 25])).toEqual([3, 2000, 0, 0]));
  test('the ground, reached exactly', () => expect(arrival(drop(), {}, [0, 30])).toEqual([3, 2000, 0, 0]));
  test("the stage's wall, which stops the pushbox's edge and comes before the camera's", () =>
    expect(arrival(back(100))).toEqual([10, 2002, -985, 0]));
  test("the camera's wall on the stage's, where that trigger is off", () =>
    expect(arrival(back(100, { ...TRIGGERS, stageWall: -1 }))).toEqual([10, 2003, -985, 0]));

  test("the camera's wall, with the enemy at the other one", () => {
    const stage = defineStage({ name: 'Wide', width: 2000, cameraWidth: 400 });
    const [, state, x] = arrival(back(1), { stage, positions: [0, 100] });
    expect([state, x]).toEqual([2003, expect.closeTo(100 - 370, -0.5)]);
  });

  test("an object's side", () =>
    expect(arrival(back(10), { stage: stageWith({ object: box(), x: -100 }) })).toEqual([7, 2004, -65, 0]));
  test("an object's top", () =>
    expect(arrival(drop(), { stage: stageWith({ object: box(), x: 0 }) }, [0, 55])).toEqual([3, 2001, 0, 30]));
  test("an object's top, as ground where no zObject is given", () =>
    expect(arrival(drop({ ground: 2000 }), { stage: stageWith({ object: box(), x: 0 }) }, [0, 55])).toEqual([
      3, 2000, 0, 30,
    ]));

  test('the ground before a wall', () => {
    const components = { moveX: { speed: 20, direction: 'backward' }, moveZ: { speed: -20 }, contact: TRIGGERS };
    expect(arrival({ stance: 'air', components }, {}, [-980, 5])).toEqual([1, 2000, -985, 0]);
  });
});

test('standing against a wall, or leaving it, fires nothing', () => {
  const { match, p1 } = inState(
    [
      { id: 1000, components: { contact: TRIGGERS } },
      { id: 1001, components: { moveX: { speed: 1 }, contact: TRIGGERS } },
      ...endings,
    ],
    1000,
    {},
    { positions: [-985, 0] },
  );
  expect(entered(run(match, 3))).toEqual([]);
  p1.changeState(1001);
  expect(entered(run(match, 3))).toEqual([]);
});

test('triggers end with their state', () => {
  const { match, p1 } = inState([
    { id: 1000, components: { contact: TRIGGERS }, addons: [after(1, 1001)] },
    { id: 1001, ...back(500, {}) },
    ...endings,
  ]);
  run(match, 5);
  expect([p1.stateId, p1.x]).toEqual([1001, -985]);
});

describe('pushing', () => {
  test('team-mates pass through each other', () => {
    const match = createMatch({ stage: field, teams: [[dummy, dummy], [dummy]], positions: [0, 40, 900] });
    run(match, 40, [Input.Right]);
    expect(match.fighters.map((fighter) => fighter.x)).toEqual([100, 40, 900]);
  });

  test('no speed passes through an enemy', () => {
    const { match, p1, p2 } = duel(character([{ id: 1000, components: { moveX: { speed: 200 } } }]), dummy, {
      positions: [0, 50],
    });
    p1.changeState(1000);
    match.step();
    expect([p1.x, p2.x]).toEqual([110, 140]);
  });

  test('an enemy at the wall does not give way', () => {
    const { match, p1, p2 } = duel(dummy, dummy, { positions: [940, 985] });
    run(match, 30, [Input.Right]);
    expect([p1.x, p2.x]).toEqual([955, 985]);
  });

  const sides = [1, -1].flatMap((side) =>
    [0, 1].flatMap((slot) => [false, true].map((turned) => [side, slot, turned])),
  );
  test.each(sides)('the corner on side %i is kept from slot %i, facing the wall: %s', (side, slot, turned) => {
    const keeper = character([{ id: 1000, components: { control: false } }], { pushbox: { width: 40, height: 80 } });
    const order = (a, b) => (slot === 0 ? [a, b] : [b, a]);
    const match = createMatch({
      stage: field,
      teams: order([keeper], [dummy]),
      positions: order(980 * side, 920 * side),
    });
    const [cornered, jumper] = order(...match.fighters);
    cornered.changeState(1000);
    if (turned) cornered.edit((self) => self.turn());
    run(match, 6, order(0, Input.Up | (side > 0 ? Input.Right : Input.Left)));
    expect(Math.max(...sample(match, 60, () => jumper.x * side))).toBe(985);
    expect([cornered.x, jumper.x]).toEqual([980 * side, 945 * side]);
  });
});

describe('the camera', () => {
  const stage = defineStage({ name: 'Wide', width: 2000, cameraWidth: 400 });
  const runner = (options, onEnter) => {
    const game = duel(character([{ id: 1000, ...back(10, {}), onEnter }], options), dummy, {
      stage,
      positions: [-50, 50],
    });
    game.p1.changeState(1000);
    run(game.match, 120);
    return [game.p1.x, game.match.cameraX];
  };

  test('centres on the fighters until its walls hold them', () =>
    expect(runner({})).toEqual([expect.closeTo(-320, 1), expect.closeTo(-135, 1)]));
  test('stays on the others without movesCamera', () => expect(runner({ movesCamera: false })).toEqual([-135, 50]));
  test('lets go without screenBound', () =>
    expect(runner({ movesCamera: false, screenBound: false })).toEqual([-985, 50]));
  test('and so does the stage without stageBound, also set by a state', () => {
    const onEnter = (self) => {
      self.movesCamera = self.screenBound = self.stageBound = false;
    };
    expect(runner({}, onEnter)).toEqual([-1250, 50]);
  });
  test('never shows what is beyond the stage', () =>
    expect(duel(dummy, dummy, { stage, positions: [900, 980] }).match.cameraX).toBe(800));
});

describe('objects', () => {
  test('a fighter stands on one, and falls off its edge', () => {
    const { match, p1 } = duel(dummy, dummy, { stage: stageWith({ object: box(), x: 0 }), positions: [-100, 900] });
    p1.edit((self) => self.setPosition(0, 60));
    run(match, 30);
    expect([p1.stateId, p1.z, p1.grounded]).toEqual([Base.idle, 30, true]);
    expect(entered(run(match, 30, [Input.Right]))).toEqual([
      Base.walkForward,
      Base.fall,
      Base.land,
      Base.idle,
      Base.walkForward,
    ]);
    expect(p1.z).toBe(0);
  });

  test.each([
    [true, 20],
    ['top', 115.5],
  ])('with solid: %s overhead, a jump reaches %d', (solid, height) => {
    const { match, p1 } = duel(dummy, dummy, {
      stage: stageWith({ object: box({ solid }), x: 0, z: 100 }),
      positions: [0, 900],
    });
    expect(Math.max(...sample(match, 40, () => p1.z, [Input.Up]))).toBe(height);
  });

  test('one looping platform, with different parameters, carries who stands on it', () => {
    const [speed, rise] = [variable('speed', 1), variable('rise')];
    const leg = (id, next, direction, sign) =>
      defineState({
        id,
        components: {
          moveX: { speed: (self) => self.get(speed), direction },
          moveZ: { speed: (self) => sign * self.get(rise) },
        },
        addons: [after(20, next)],
      });
    const platform = box({ variables: [speed, rise], states: [leg(0, 1, 'forward', 1), leg(1, 0, 'backward', -1)] });
    const stage = stageWith(
      { object: platform, x: -300, z: 10 },
      { object: platform, x: 300, z: 10, parameters: { speed: 3, rise: 2 } },
    );
    const { match, p1, p2 } = duel(dummy, dummy, { stage });
    p1.edit((self) => self.setPosition(-300, 40));
    p2.edit((self) => self.setPosition(300, 40));
    run(match, 40);
    const start = [p1.x, p2.x];
    run(match, 20);
    expect([p1.x - start[0], p1.z, p2.x - start[1], p2.z]).toEqual([20, 40, 60, 80]);
    expect(entered(run(match, 20), 1)).toEqual([]);
    expect([p1.x, p2.x, p2.z]).toEqual([...start, 40]);
  });

  test('a breakable one takes each hit once, breaks, and stops blocking', () => {
    const crate = box({
      health: 50,
      animations: { idle: { frames: [{ ticks: 1, hurt: [[-20, 0, 20, 30]] }] } },
      states: [defineState({ id: 0 }), defineState({ id: 1 })],
      destroyed: 1,
    });
    const { match, p1 } = duel(character([strike(1100)]), dummy, {
      stage: stageWith({ object: crate, x: 40 }),
      positions: [0, 900],
    });
    const punch = () => {
      p1.changeState(1100);
      return [ofType(run(match, 30), 'hit').length, match.actors[2].health, match.actors[2].stateId];
    };
    expect([punch(), punch(), punch()]).toEqual([
      [1, 20, 0],
      [1, 0, 1],
      [0, 0, 1],
    ]);
    run(match, 20, [Input.Right]);
    expect(p1.x).toBe(50);
  });

  test('a hazard hits every team', () => {
    const animations = { idle: { frames: [{ ticks: 1, hit: [[-50, 0, 50, 10]] }] } };
    const spikes = box({
      solid: false,
      animations,
      states: [defineState({ id: 0, type: 'attack', addons: [attack({ damage: 5 })] })],
    });
    const { match, p1, p2 } = duel(dummy, dummy, { stage: stageWith({ object: spikes, x: 0 }) });
    run(match, 30);
    expect([p1.health, p2.health]).toEqual([995, 995]);
  });
});
