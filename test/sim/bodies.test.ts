import {
  after,
  at,
  Base,
  defineAttachment,
  defineObject,
  defineStage,
  defineState,
  Input,
  sceneOf,
  spawn,
  variable,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  BODY,
  character,
  duel,
  dummy,
  inState,
  jab,
  perform,
  run,
  sample,
  stepsUntil,
  still,
} from '../support/fixtures.js';

const steps = { frames: [2, 3, 4].map((ticks) => ({ ticks, hurt: BODY })), loop: true };

describe('pushboxes', () => {
  function gapWith(state, positions, animations) {
    const { match, p1, p2 } = duel(character([{ id: 1000, ...state }], { animations }), dummy, { positions });
    p1.changeState(1000);
    match.step();
    return Math.abs(p2.x - p1.x);
  }

  test.each([[[0, 30]], [[0, -30]]])("a state's front and back go by the facing, from %j", (positions) => {
    const components = { pushbox: { front: 45, back: 25 } };
    expect(gapWith({ components }, positions)).toBe(45 + 15);
    expect(gapWith({ components, onEnter: (self) => self.turn() }, positions)).toBe(25 + 15);
  });

  test("a frame's comes before the state's", () => {
    const lean = { frames: [{ ticks: 9, hurt: BODY, push: [-5, 0, 35, 80] }] };
    expect(gapWith({ components: { animation: 'lean', pushbox: { front: 60 } } }, [0, 30], { lean })).toBe(35 + 15);
  });

  test("one that starts above the enemy's head passes over it", () => {
    expect(gapWith({ components: { pushbox: { front: 45, bottom: 80, top: 120 } } }, [0, 30])).toBe(30);
  });
});

test('a stance can change within a state, until the state ends', () => {
  const { match, p1 } = inState([{ id: 1000, addons: [at(1, { stance: 'crouching' }), after(3, 1001)] }, { id: 1001 }]);
  expect(sample(match, 4, () => p1.stance)).toEqual(['standing', 'crouching', 'crouching', 'standing']);
});

describe('frames', () => {
  const playing = (state) => inState([{ id: 1000, ...state }], 1000, { animations: { steps } });

  test('an animation can start at a frame', () => {
    const { match, p1 } = playing({ components: { animation: { play: 'steps', frame: 1 } } });
    expect(p1.animationLeft).toBe(7);
    expect(sample(match, 4, () => p1.animationFrame)).toEqual([1, 1, 1, 2]);
  });

  test('an addon timed by a frame acts on its first tick, each time that it comes up', () => {
    const times = [];
    const addons = [at({ frame: 2 }, (self) => times.push(self.stateTime))];
    run(playing({ components: { animation: 'steps' }, addons }).match, 18);
    expect(times).toEqual([5, 14]);
  });

  test('a frame that the animation lacks is reported', () => {
    const state = { id: 1000, components: { animation: 'steps' }, addons: [at({ frame: 3 }, () => {})] };
    expect(character([state], { animations: { steps } }).warnings[0].message).toMatch(/frames 0 to 2/);
  });
});

describe('puppets', () => {
  const rests = defineState({ id: 0, components: { control: true } });
  const lunges = defineState({ id: 1, components: { control: false, moveX: { speed: 5 } }, addons: [after(4, 0)] });
  const doll = defineObject({
    name: 'Doll',
    solid: false,
    states: [rests, lunges],
    commands: [{ input: '236HK', to: lunges }],
  });
  const master = character([{ id: 1000, addons: [spawn(0, doll), after(1, Base.idle)] }]);

  function withDolls() {
    const game = duel(master, master, { positions: [-300, 300] });
    for (const fighter of game.match.fighters) fighter.changeState(1000);
    run(game.match, 3);
    return game;
  }

  test("an object takes its own player's commands alone", () => {
    const { match, p1, p2 } = withDolls();
    perform(match, '2 3 6HK 5*10');
    expect([p1.find(doll).x, p2.find(doll).x]).toEqual([-300 + 20, 300]);
  });

  test('it takes none while it has no control', () => {
    const { match, p2 } = withDolls();
    p2.find(doll).changeState(lunges);
    p2.find(doll).slow(0.25, 16);
    perform(match, '5', '2 3 6HK 5*30');
    expect(p2.find(doll).x).toBe(300 - 20);
  });
});

test("an attachment's state and variables can be read through its host", () => {
  const stacks = variable('stacks');
  const states = [defineState({ id: 0, addons: [after(2, 1)] }), defineState({ id: 1 })];
  const curse = defineAttachment({ name: 'Curse', states, variables: [stacks] });
  const { match, p2 } = duel(character([], { uses: [curse] }));
  expect(p2.find(curse)).toBeUndefined();
  p2.attach(curse, { parameters: { stacks: 3 } });
  run(match, 3);
  expect([p2.find(curse).stateId, p2.find(curse).get(stacks)]).toEqual([1, 3]);
});

test('a fighter is threatened by a box that is due within the distance and the time', () => {
  // The fist ends at 30, ten pixels short of the pushbox, and comes out three ticks after the first.
  const { match, p1, p2 } = jab({}, dummy, { positions: [-25, 55] });
  match.step();
  const asked = [p2.isThreatened(10), p2.isThreatened(9), p2.isThreatened(10, 3), p2.isThreatened(10, 2)];
  expect([...asked, p1.isThreatened(500)]).toEqual([true, false, true, false, false]);
  expect(stepsUntil(match, () => !p2.isThreatened(10))).toBe(5);
});

test('the distance to a wall is to the edge of the picture or of the stage, whichever is nearer', () => {
  const stage = defineStage({ name: 'Wide', width: 1000, cameraWidth: 400 });
  const { p1, p2 } = duel(dummy, dummy, { stage, positions: [300, 485] });
  expect([p1.distanceToWall(-1), p1.distanceToWall(1), p2.distanceToWall(1)]).toEqual([300 - 15 - 100, 185, 0]);
});

describe('looks', () => {
  const drawn = (match) => sceneOf(match).actors.find(({ id }) => id === 0);

  test("a state's look is in the scene until the state ends", () => {
    const look = { scaleX: 2, tint: '#ff8000', additive: true };
    const addons = [at(1, (self) => self.setLook({ alpha: 0.5, rotation: 30 })), after(2, Base.idle)];
    const { match } = inState([{ id: 1000, components: { look }, addons }]);
    expect(sample(match, 3, () => drawn(match).look)).toEqual([look, { ...look, alpha: 0.5, rotation: 30 }, undefined]);
  });

  test('the drawing order changes without restarting the animation', () => {
    const state = { id: 1000, components: { animation: 'steps' }, addons: [at(3, { renderPosition: 4 })] };
    const { match, p1 } = inState([state], 1000, { animations: { steps } });
    const inFront = sample(match, 4, () => sceneOf(match).actors.at(-1).id);
    expect(inFront).toEqual([0, 0, 0, 1]);
    expect(p1.animationTime).toBe(3);
  });

  test('a cross-fade shows the old pose for its ticks', () => {
    const state = { id: 1000, components: { crossFade: 4, animation: 'pose' } };
    const { match } = inState([state], 1000, { animations: { pose: still(9) } });
    // Four ticks lie evenly between all and nothing.
    const fades = [drawn(match).fade, ...sample(match, 4, () => drawn(match).fade)];
    expect(fades.map((fade) => fade?.weight)).toEqual([0.8, 0.6, 0.4, 0.2, undefined]);
  });

  test('the picture eases to the zoom that a state asks for, also in a super freeze, and back', () => {
    const addons = [at(0, (self) => self.superFreeze(40)), after(2, Base.idle)];
    const { match, p1 } = inState([{ id: 1000, components: { camera: { zoom: 2 } }, addons }]);
    expect(sample(match, 2, () => sceneOf(match).framing.zoom)).toEqual([1.25, 1.438]);
    run(match, 39, [Input.Right]);
    expect(sceneOf(match).framing).toEqual({ zoom: 2, focus: { x: p1.x, z: 40, weight: 1 } });
    run(match, 40);
    expect(sceneOf(match).framing).toBeUndefined();
  });
});
