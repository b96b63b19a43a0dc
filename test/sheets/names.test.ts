import { expect, test } from 'vitest';
import { rolesOf } from '../../src/sheets/index.js';

const still = { frames: [{ ticks: 1 }] };
const striking = { frames: [{ ticks: 1, hit: [[0, 0, 9, 9]] }] };
const named = (...names) => rolesOf(new Map(names.map((name) => [name, still])));
const attacksIn = (roles) => roles.attacks.map(({ animation }) => animation);

test('M.U.G.E.N action numbers map to the standard animations', () => {
  const roles = named('0', '20', '21', '41', '130', '200', '5000', '5110', '7777');
  const expected = { idle: '0', walkForward: '20', walkBack: '21', jump: '41', guardStanding: '130' };
  expect([roles.standard, attacksIn(roles)]).toEqual([{ ...expected, hitStanding: '5000', lying: '5110' }, ['200']]);
});

test.each([
  [['Run', 'IDLE', 'Take hit'], { idle: 'IDLE', walkForward: 'Run', hitStanding: 'Take hit' }],
  [['run', 'walk', 'stance'], { idle: 'stance', walkForward: 'walk', dashForward: 'run' }],
  [
    ['run back', 'run front', 'Idle', 'Idle fight'],
    {
      idle: 'Idle fight',
      walkForward: 'run front',
      walkBack: 'run back',
      dashForward: 'run front',
      dashBack: 'run back',
    },
  ],
  [
    ['Idle fight', 'BackWalk', 'walking_fwd', 'takehit'],
    { idle: 'Idle fight', walkBack: 'BackWalk', walkForward: 'walking_fwd', hitStanding: 'takehit' },
  ],
  [
    ['Run (32x32)', 'idle_strip8', 'Jump-Sheet'],
    { idle: 'idle_strip8', walkForward: 'Run (32x32)', jump: 'Jump-Sheet' },
  ],
  [
    ['Run with sword', 'Idle with sword', 'Block'],
    { idle: 'Idle with sword', walkForward: 'Run with sword', guardStanding: 'Block' },
  ],
  [['IdleLeft', 'IdleRight', 'WalkUp', 'WalkRight'], { idle: 'IdleRight', walkForward: 'WalkRight' }],
  [['hero/crouch_idle', 'hero/idle'], { idle: 'hero/idle', crouch: 'hero/crouch_idle' }],
  [['Frog_Idle', 'Player_Idle', 'Player_Run'], { idle: 'Player_Idle', walkForward: 'Player_Run' }],
  [['sword_idle', 'sword_run', 'idle', 'jump'], { idle: 'idle', jump: 'jump' }],
  [['attack', 'spin', 'wobble'], { idle: 'spin' }],
])('%j map by their words', (names, expected) => {
  expect(named(...names).standard).toMatchObject(expected);
});

test('a qualified name is not the plain one', () => {
  expect(named('idle', 'wall_jump', 'jump attack', 'crouch_walk', 'hit effect').standard).toEqual({ idle: 'idle' });
});

test('an animation called "hit" is a reaction, unless it has a hit box', () => {
  const roles = rolesOf(new Map(Object.entries({ idle: still, hit: striking })));
  expect([roles.standard, attacksIn(roles)]).toEqual([{ idle: 'idle' }, ['hit']]);
  expect(named('idle', 'hit').standard.hitStanding).toBe('hit');
});

test.each([
  ['Attack 01', 'standing', [], false],
  ['air_atk', 'air', [], false],
  ['HeavyKick', 'standing', ['HK'], false],
  ['punch', 'standing', ['LP', 'MP', 'HP'], false],
  ['sweep', 'crouching', ['HK'], false],
  ['2MK', 'crouching', ['MK'], false],
  ['j.HP', 'air', ['HP'], false],
  ['sp_atk', 'standing', [], true],
  ['440', 'crouching', ['MK'], false],
])('%s is an attack: %s, on %j', (animation, stance, slots, special) => {
  expect(named('idle', animation).attacks).toEqual([{ animation, stance, slots, special }]);
});

test('effects, and the other views of top-down art, are no attacks', () => {
  const roles = named('idle', 'attack fx', 'AttackUp', 'AttackLeft', 'AttackRight', 'slash up');
  expect(attacksIn(roles)).toEqual(['AttackRight', 'slash up']);
});
