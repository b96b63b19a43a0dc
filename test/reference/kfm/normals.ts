import { type Addon, at, type Command, cancel, defineModule, type Hook, onAnimationEnd, type Self } from 'statedef';
import { eachTick, holdsDown, type StatedefOptions, statedef, width } from './body.js';
import { hitDef } from './hit-def.js';
import { isReady } from './movement.js';

/** As the end of a window: for the rest of the state. */
export const END = 999;

/** `PosAdd` on the first tick of a frame. */
export const step = (frame: number, pixels: number): Addon => at({ frame }, (self) => self.shift(pixels * self.facing));

const intoSpecials = cancel({ into: ['special', 'super'] });
const chain = (into: number[], from: number): Addon => cancel({ into, on: 'always', window: [from, END] });
const crouchingChains = [chain([410, 430, 440], 10), cancel({ into: [410, 430, 440], window: [6, END] })];

const skipRestOfSwing: Hook = (self) => {
  if (self.moveContact && self.animationFrame === 4) self.apply({ animation: { play: '210', frame: 5 } });
};

const STANDING = { physics: 'friction', velset: [0, 0] } as const;
const CROUCHING = { physics: 'friction', stance: 'crouching' } as const;

const STATES: StatedefOptions[] = [
  {
    id: 200,
    name: 'Light punch',
    ...STANDING,
    poweradd: 10,
    addons: [
      hitDef({
        damage: [23],
        pausetime: [8, 8],
        priority: 3,
        juggle: 1,
        slidetime: 5,
        hittime: 11,
        airHittime: 15,
        ground: [4],
        air: [1.4, 3],
      }),
      intoSpecials,
      chain([210, 240], 6),
      chain([200], 7),
      chain([230], 8),
      onAnimationEnd(0),
    ],
  },
  {
    id: 210,
    name: 'Strong punch',
    ...STANDING,
    poweradd: 30,
    addons: [
      width(1, 5, 15),
      hitDef({
        damage: [57],
        pausetime: [12, 12],
        juggle: 4,
        animtype: 'medium',
        forceNoFall: true,
        slidetime: 12,
        hittime: 16,
        ground: [5.5],
        air: [2.5, 4],
      }),
      eachTick(skipRestOfSwing),
      intoSpecials,
      onAnimationEnd(0),
    ],
  },
  {
    id: 230,
    name: 'Light kick',
    ...STANDING,
    poweradd: 11,
    addons: [
      hitDef({
        damage: [26],
        pausetime: [12, 12],
        juggle: 4,
        animtype: 'medium',
        type: 'low',
        slidetime: 10,
        hittime: 14,
        ground: [5],
        air: [2.5, 3.5],
      }),
      intoSpecials,
      chain([210, 240], 7),
      chain([230], 10),
      onAnimationEnd(0),
    ],
  },
  {
    id: 240,
    name: 'Strong kick',
    ...STANDING,
    poweradd: 30,
    addons: [
      hitDef({
        damage: [63],
        pausetime: [12, 12],
        juggle: 5,
        animtype: 'medium',
        type: 'low',
        slidetime: 12,
        hittime: 17,
        ground: [6],
        air: [2.2, 3.2],
      }),
      step(6, 12),
      intoSpecials,
      onAnimationEnd(0),
    ],
  },
  {
    id: 400,
    name: 'Crouching light punch',
    ...CROUCHING,
    poweradd: 8,
    addons: [
      hitDef({
        from: 'crouching',
        damage: [23],
        pausetime: [10, 11],
        priority: 3,
        juggle: 5,
        guard: 'low',
        type: 'low',
        slidetime: 4,
        hittime: 9,
        ground: [4],
        air: [1.5, 3],
      }),
      intoSpecials,
      ...crouchingChains,
      at(6, { control: true }),
      onAnimationEnd(11),
    ],
  },
  {
    id: 410,
    name: 'Crouching strong punch',
    ...CROUCHING,
    poweradd: 25,
    addons: [
      hitDef({
        from: 'crouching',
        damage: [37],
        pausetime: [12, 12],
        juggle: 6,
        animtype: 'medium',
        type: 'low',
        frames: [2, 2],
        slidetime: 12,
        hittime: 17,
        ground: [4],
        air: [3, 4],
      }),
      hitDef({
        from: 'crouching',
        damage: [36],
        pausetime: [12, 12],
        animtype: 'medium',
        frames: [3, 3],
        slidetime: 12,
        hittime: 17,
        ground: [7],
        air: [3, 4],
      }),
      intoSpecials,
      onAnimationEnd(11),
    ],
  },
  {
    id: 430,
    name: 'Crouching light kick',
    ...CROUCHING,
    poweradd: 11,
    addons: [
      hitDef({
        from: 'crouching',
        damage: [28],
        pausetime: [12, 12],
        juggle: 5,
        guard: 'low',
        type: 'low',
        slidetime: 6,
        hittime: 10,
        ground: [5],
        air: [2, 3],
      }),
      intoSpecials,
      ...crouchingChains,
      onAnimationEnd(11),
    ],
  },
  {
    id: 440,
    name: 'Sweep',
    ...CROUCHING,
    poweradd: 35,
    addons: [
      hitDef({
        from: 'crouching',
        damage: [72],
        pausetime: [12, 12],
        juggle: 7,
        guard: 'low',
        type: 'trip',
        fall: true,
        slidetime: 10,
        hittime: 17,
        ground: [1.5, 2],
        air: [1.2, 3],
        guardVelocity: 5,
      }),
      cancel({ into: ['super'] }),
      onAnimationEnd(11),
    ],
  },
  {
    id: 640,
    name: 'Jumping strong kick',
    stance: 'air',
    physics: 'gravity',
    poweradd: 30,
    addons: [
      hitDef({
        from: 'air',
        damage: [70],
        pausetime: [12, 12],
        juggle: 4,
        guard: 'high',
        animtype: 'medium',
        slidetime: 12,
        hittime: 15,
        ground: [7],
        air: [3, 4],
      }),
    ],
  },
];

/** An attack state plays the action of its own number. */
export const move = (state: StatedefOptions) => statedef({ type: 'attack', ctrl: false, anim: state.id, ...state });

const standing = (input: string, to: number): Command => ({
  input,
  to,
  when: (self: Self) => isReady(self) && !holdsDown(self),
});
const crouching = (input: string, to: number): Command => ({ input, to, stance: 'crouching', when: isReady });

export const normals = defineModule({
  name: 'normals',
  states: STATES.map(move),
  commands: [
    standing('x', 200),
    standing('y', 210),
    standing('a', 230),
    standing('b', 240),
    crouching('2x', 400),
    crouching('2y', 410),
    crouching('2a', 430),
    crouching('2b', 440),
    { input: 'b', to: 640, stance: 'air', when: isReady },
  ],
});
