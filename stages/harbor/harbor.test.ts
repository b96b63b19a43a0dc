import {
  attack,
  Base,
  createMatch,
  defineCharacter,
  defineModule,
  defineState,
  Input,
  onAnimationEnd,
  sceneOf,
} from 'statedef';
import { expect, test } from 'vitest';
import harbor from './index.js';

const hurt = [[-15, 0, 15, 80]];
const kick = defineState({
  id: 1100,
  type: 'attack',
  components: { control: false, animation: 'kick' },
  addons: [attack({ damage: 60 }), onAnimationEnd(Base.idle)],
});
const docker = defineCharacter({
  name: 'Docker',
  animations: {
    idle: { frames: [{ ticks: 1, hurt }] },
    kick: { frames: [{ ticks: 4, hurt, hit: [[0, 10, 60, 30]] }] },
  },
  modules: [defineModule({ name: 'moves', states: [kick], commands: [{ input: 'LK', to: 1100 }] })],
});

function start(positions) {
  const match = createMatch({ stage: harbor, teams: [[docker], [docker]], positions });
  const run = (ticks, input = 0) => {
    for (let i = 0; i < ticks; i++) match.step([input, 0]);
  };
  const objects = (name) => sceneOf(match).actors.filter((actor) => actor.name === name);
  return { fighter: match.fighters[0], run, objects };
}

test('the platforms go out and back without drift, and never enter the opening screen', () => {
  const { run, objects } = start([-70, 70]);
  const path = Array.from({ length: 1801 }, () => {
    const places = objects('Platform').map(({ x, z }) => [x, z]);
    run(1);
    return places;
  });
  expect(path[150][0]).toEqual([-290, 95]);
  expect(path[180][1]).toEqual([380, 64]);
  expect(path[1800]).toEqual([
    [-290, 50],
    [290, 64],
  ]);
  expect(Math.min(...path.flat().map(([x]) => Math.abs(x) - 36))).toBeGreaterThan(240);
});

test('a fighter jumps up through a platform and is carried along', () => {
  const { fighter, run } = start([310, 100]);
  run(1, Input.Up);
  run(59);
  const { x } = fighter;
  run(40);
  expect([fighter.x - x, fighter.z, fighter.grounded]).toEqual([20, 72, true]);
});

test('the lift carries a fighter up and down', () => {
  const { fighter, run, objects } = start([-290, -100]);
  run(1, Input.Up);
  run(59);
  for (let i = 0; i < 300; i++) {
    run(1);
    expect([fighter.z, fighter.stateId]).toEqual([expect.closeTo(objects('Platform')[0].z + 8), Base.idle]);
  }
});

test('the crate blocks the way, cracks at half health, then breaks and is gone', () => {
  const { fighter, run, objects } = start([-410, -200]);
  run(30, Input.Right);
  expect(fighter.x).toBe(-370 - 20 - 15);
  const poses = [1, 2].map(() => {
    run(1, Input.LK);
    run(30);
    return objects('Crate')[0].pose.name;
  });
  expect(poses).toEqual(['cracked', 'broken']);
  run(60, Input.Right);
  expect(objects('Crate')).toEqual([]);
  expect(fighter.x).toBeGreaterThan(-370);
});
