import { expect, test } from 'vitest';
import { suggestCharacter } from '../../src/sheets/index.js';

const sprite = (width, height) => ({ page: 0, x: 0, y: 0, width, height, anchorX: 10, anchorY: height });
const sprites = { stand: sprite(20, 50), low: sprite(20, 30), reach: sprite(45, 50) };
const shows = (...names) => ({ frames: names.map((name) => ({ ticks: 4, sprite: name })) });
const suggest = (animations, more = {}) => suggestCharacter({ version: 1, pages: [], sprites, animations, ...more });
const named = (...names) => suggest(Object.fromEntries(names.map((name) => [name, shows('stand')])));

test('M.U.G.E.N action numbers map to the standard animations', () => {
  const { animations, attack } = named('0', '20', '21', '41', '130', '200', '5000', '5110', '7777');
  const expected = { idle: '0', walkForward: '20', walkBack: '21', jump: '41', guardStanding: '130' };
  expect([animations, attack]).toEqual([{ ...expected, hitStanding: '5000', lying: '5110' }, '200']);
});

test.each([
  [['Run', 'IDLE', 'Take Hit'], { idle: 'IDLE', walkForward: 'Run', hitStanding: 'Take Hit' }],
  [['run', 'walk', 'stance'], { idle: 'stance', walkForward: 'walk', dashForward: 'run' }],
  [['IdleLeft', 'IdleRight', 'WalkUp', 'WalkRight'], { idle: 'IdleRight', walkForward: 'WalkRight' }],
  [['hero/crouch_idle', 'hero/idle'], { idle: 'hero/idle', crouch: 'hero/crouch_idle' }],
  [['Frog_Idle', 'Player_Idle', 'Player_Run'], { idle: 'Player_Idle', walkForward: 'Player_Run' }],
  [['sword_idle', 'sword_run', 'idle', 'jump'], { idle: 'idle', jump: 'jump' }],
  [['spin', 'wobble'], { idle: 'spin' }],
])('%j map by their words', (names, expected) => {
  expect(named(...names).animations).toMatchObject(expected);
});

test('a qualified name is not the plain one', () => {
  expect(named('idle', 'wall_jump', 'air_attack')).toMatchObject({ animations: { idle: 'idle' } });
  expect(named('idle', 'wall_jump').animations.jump).toBeUndefined();
  expect(named('idle', 'air_attack').attack).toBeUndefined();
  expect(named('idle', 'air_attack', 'Attack 01').attack).toBe('Attack 01');
});

test('art without boxes gets them fitted to its sprites, with the hit on the frame that reaches farthest', () => {
  const animations = { idle: shows('stand'), duck: shows('low'), punch: shows('stand', 'reach', 'stand', 'stand') };
  const { boxes, pushbox } = suggest(animations, { scale: 2 });
  expect(pushbox).toEqual({ width: 32, height: 100 });
  expect(boxes).toEqual({
    idle: { hurt: [[-20, 0, 20, 100]] },
    duck: { hurt: [[-20, 0, 20, 60]] },
    punch: { hurt: [[-20, 0, 20, 100]], frames: { 1: { hit: [[0, 40, 70, 80]] } } },
  });
});

test('art with boxes keeps them, and its attack is one that can hit', () => {
  const hurt = [[-5, 0, 5, 40]];
  const animations = {
    idle: { frames: [{ ticks: 1, hurt }] },
    punch: shows('reach'),
    elbow: { frames: [{ ticks: 1, hurt, hit: hurt }] },
  };
  expect(suggest(animations)).toMatchObject({ attack: 'elbow', pushbox: { width: 8, height: 40 } });
  expect(suggest(animations).boxes).toEqual({});
});

test('reactions and transitions play once, while cycles and loops from a chosen frame stay', () => {
  const frames = Array(2).fill({ ticks: 4, hurt: [[-900, 0, 900, 40]] });
  const loops = { 0: true, 20: true, 41: 1, 47: true, 5120: true };
  const { boxes, pushbox } = suggest(
    Object.fromEntries(Object.entries(loops).map(([name, loop]) => [name, { frames, loop }])),
  );
  expect(boxes).toEqual({ 47: { loop: false }, 5120: { loop: false } });
  expect(pushbox.width).toBe(120);
});
