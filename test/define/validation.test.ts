import {
  after,
  at,
  attack,
  Base,
  cancel,
  DefinitionError,
  defineCharacter,
  defineGroup,
  defineModule,
  defineProjectile,
  defineStage,
  defineState,
  grab,
  onAnimationEnd,
  spawn,
  timeline,
  variable,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { ANIMATIONS, character, duel, dummy, strike } from '../support/fixtures.js';

function problemsOf(define) {
  try {
    define();
  } catch (error) {
    if (error instanceof DefinitionError) return error.problems;
    throw error;
  }
  return [];
}

const ball = defineProjectile({ name: 'Ball', variables: [variable('speed')], states: [defineState({ id: 0 })] });

test.each([
  [{ addons: [after(3, 1101)] }, 'addons[0].after.targets[0]', 'unknown state 1101. Did you mean 1100?'],
  [{ components: { contact: { ground: 'Lnad' } } }, 'components.contact.ground', 'Did you mean "Land"?'],
  [{ components: { animation: 'jba' } }, 'components.animation', 'unknown animation "jba". Did you mean "jab"?'],
  [
    { components: { animation: { play: 'jab', shadow: 'idel' } } },
    'components.animation.shadow',
    'Did you mean "idle"?',
  ],
  [{ components: { movex: {} } }, 'components.movex', 'unknown key. Did you mean "moveX"?'],
  [{ stnace: 'air' }, 'stnace', 'Did you mean "stance"?'],
  [{ stance: 'crouch' }, 'stance', 'must be one of standing, crouching, air, lying'],
  [{ components: { moveX: { speed: -1 } } }, 'components.moveX.speed', 'never negative'],
  [
    {
      components: {
        moveX: {
          speed: timeline([
            [0, 1],
            [4, -3],
          ]),
        },
      },
    },
    'components.moveX.speed',
    'never negative',
  ],
  [{ components: { moveZ: { speed: Number.NaN } } }, 'components.moveZ.speed', 'not NaN'],
  [
    {
      components: {
        moveZ: {
          speed: timeline([
            [0, Number.NaN],
            [2, 0],
          ]),
        },
      },
    },
    'components.moveZ.speed',
    'key 0 has speed NaN',
  ],
  [
    {
      components: {
        moveZ: {
          speed: timeline([
            [3, 1],
            [3, 0],
          ]),
        },
      },
    },
    'components.moveZ.speed',
    'not after the key before',
  ],
  [
    { components: { animation: { play: 'jab', renderPriority: 11 } } },
    'components.animation.renderPriority',
    'from 0 to 10, not 11',
  ],
  [
    { components: { animation: { play: 'jab', renderPosition: 0 } } },
    'components.animation.renderPosition',
    'from 1 to 4',
  ],
  [{ addons: [attack({ damage: 1 })] }, 'addons[0].attack', "only a state of type 'attack' can hit"],
  [{ type: 'attack', addons: [attack({ damage: 1, onHit: 1, hitstun: 2 })] }, 'addons[0].attack.onHit', 'not both'],
  [
    { type: 'attack', addons: [attack({ damage: 1, hitStop: 1 })] },
    'addons[0].attack.hitStop',
    'Did you mean "hitstop"?',
  ],
  [
    { type: 'attack', addons: [grab({ to: 1100, victim: 1100 })] },
    'addons[0].grab.victim',
    "must be of type 'customHitReceive'",
  ],
  [{ addons: [after(Number.NaN, 0)] }, 'addons[0].after', 'not NaN'],
  [{ addons: [at(1, { animation: 'nope' })] }, 'addons[0].at.uses[0].animation', 'unknown animation'],
  [{ addons: [cancel({ into: ['a'], on: 'hti' })] }, 'addons[0].cancel', 'Did you mean "hit"?'],
  [{ addons: [spawn(0, ball, { parameters: { sped: 1 } })] }, 'addons[0].spawn', 'Did you mean "speed"?'],
  [{ addons: [undefined] }, 'addons[0]', 'must be made by an addon function, not undefined'],
  [{ commands: [{ input: '236X', to: 0 }] }, 'commands[0].input', '"X" is not a button'],
  [{ payload: { power: 1 }, targets: [{ id: 1100, payload: { pwoer: 2 } }] }, 'targets[0]', 'Did you mean "power"?'],
])('%#: names the character, module, state, field and cause', (state, field, cause) => {
  const problems = problemsOf(() => character([{ id: 1100, name: 'Jab', ...state }]));
  expect(problems).toMatchObject([{ character: 'Tester', module: 'moves', state: 1100, field }]);
  expect(problems[0].message).toContain(`Tester, module "moves", state 1100 (Jab), ${field}: `);
  expect(problems[0].message).toContain(cause);
});

test.each([
  ['qcf+A', '. Write "236A"'],
  ['qcfx2 C', '. Write "236236C"'],
  ['j.A', `. Write "A" with stance: 'air'`],
  ['j.qcb+B', `. Write "214B" with stance: 'air'`],
  ['cr.B', '. Write "2B"'],
  ['f+A', '. Write "6A"'],
  ['↓↘→A', '. Write "236A"'],
  ['qcf+X', 'joined by +)'],
])('the command %s is respelt where that helps', (input, ending) => {
  const [{ message }] = problemsOf(() => character([], { buttons: ['A', 'B', 'C'], commands: [{ input, to: 0 }] }));
  expect(message.slice(-ending.length)).toBe(ending);
});

test('all problems come at once', () => {
  const states = [
    { id: 1000, components: { animation: 'nope', moveX: { speed: -1 } } },
    { id: 1000 },
    { id: 1001, addons: [after(1, 9999)] },
  ];
  const fields = problemsOf(() => character(states, { health: 0, commands: [{ input: 'LP', to: 8888 }] })).map(
    ({ field }) => field,
  );
  expect(fields.sort()).toEqual([
    'addons[0].after.targets[0]',
    'commands[0].to',
    'components.animation',
    'components.moveX.speed',
    'health',
    'id',
  ]);
});

test.each([
  [{ animations: { walk: ANIMATIONS.idle } }, /"idle" animation/],
  [{ animations: { idle: { frames: [] } } }, /animations.idle.frames: needs at least 1/],
  [{ animations: { idle: { frames: [{ ticks: 0 }] } } }, /frames\[0\].ticks/],
  [{ animations: { idle: { frames: [{ ticks: 1 }], loop: 1 } } }, /loop: must be a whole number from 0 to 0/],
  [{ animations: { idle: { frames: [{ ticks: 1, hurt: [[5, 0, -5, 9]] }] } } }, /inside out/],
  [
    {
      animations: { idle: { frames: [{ ticks: 1, sprite: 'idle1' }] } },
      art: { sheet: { pages: [], sprites: { idle0: {} } }, pages: [] },
    },
    /Did you mean "idle0"/,
  ],
  [{ modules: [undefined] }, /modules\[0\]: must be made by defineModule/],
  [{ modules: [defineModule({ name: 'a', states: [{ id: 1 }] })] }, /states\[0\]: must be made by defineState/],
  [
    { modules: [defineModule({ name: 'a', variables: [variable('x'), variable('x')] })] },
    /two different variables are named "x"/,
  ],
  [
    { modules: [defineModule({ name: 'a', states: [defineGroup({ name: 'g', states: [] })] })] },
    /needs at least one state/,
  ],
  [{ mobility: { jump: -1 } }, /^Odd, mobility.jump: must be/],
])('a character is refused for %#', (options, message) => {
  expect(() => defineCharacter({ name: 'Odd', animations: ANIMATIONS, ...options })).toThrow(message);
});

test('a stage is validated too', () => {
  expect(() =>
    defineStage({
      name: 'Small',
      width: 300,
      cameraWidth: 400,
      objects: [{ object: ball, x: 0, parameters: { sped: 1 } }],
    }),
  ).toThrow(/2 problems/);
});

describe('warnings', () => {
  const warnings = (...states) => character(states).warnings.map(({ message }) => message);
  const leap = (components, addons) => ({
    id: 1000,
    stance: 'air',
    components: { moveZ: { speed: 5 }, ...components },
    addons,
  });

  test('an air state that can never land', () => {
    expect(warnings(leap({ gravity: {} }))).toEqual([
      expect.stringContaining('can never land: it has no ground trigger'),
    ]);
    expect(warnings(leap({ contact: { ground: Base.land } }))).toEqual([
      expect.stringContaining('nothing brings it down'),
    ]);
    expect(warnings(leap({ gravity: {}, contact: { ground: Base.land } }))).toEqual([]);
    expect(warnings(leap({}, [after(5, Base.fall)]))).toEqual([]);
  });

  test('an attack whose animation has no hit box', () => {
    expect(warnings(strike(1100, {}, { components: { animation: 'idle' } }))).toEqual([
      expect.stringContaining('"idle" has no hit box'),
    ]);
    expect(warnings(strike(1100, { window: [5, 9] }))).toEqual([expect.stringContaining('during its window')]);
    expect(warnings(strike(1100, { window: [4, 9] }))).toEqual([]);
  });

  test('a near miss of a tag or of a built-in signal', () => {
    const state = {
      id: 1000,
      tags: ['special'],
      on: { hitLandde: 0 },
      addons: [cancel({ into: ['speical', 'unrelated'] }), onAnimationEnd(0)],
    };
    expect(warnings(state)).toEqual([expect.stringContaining('"hitLanded"'), expect.stringContaining('"special"')]);
  });
});

test('definitions are frozen', () => {
  const state = defineState({ id: 1000, components: { moveX: { speed: 1 } } });
  expect([state, state.components.moveX, dummy, dummy.options.animations.jab.frames].every(Object.isFrozen)).toBe(true);
});

test('a fingerprint follows the numbers, and not the sprites or the order of keys', () => {
  const print = (state, idle = ANIMATIONS.idle) =>
    duel(character([state], { animations: { idle } })).match.fingerprints['character Tester'];
  const usual = print(strike(1100, { damage: 30, chip: 1 }));
  expect(
    print(strike(1100, { chip: 1, damage: 30 }), {
      ...ANIMATIONS.idle,
      frames: [{ ...ANIMATIONS.idle.frames[0], sprite: 'new' }],
    }),
  ).toBe(usual);
  expect(print(strike(1100, { damage: 31, chip: 1 }))).not.toBe(usual);
  expect(print({ id: 1000, addons: [after(3, 0)] })).not.toBe(print({ id: 1000, addons: [after(4, 0)] }));
});
