import {
  at,
  type Command,
  cancel,
  defineModule,
  Input,
  invulnerable,
  onAnimationEnd,
  reversal,
  type Self,
  variable,
  when,
} from 'statedef';
import {
  accelerateDown,
  eachTick,
  hasFallenTo,
  holdsBack,
  type StatedefOptions,
  touchDown,
  velX,
  velZ,
  width,
} from './body.js';
import { type HitDef, hitDef } from './hit-def.js';
import { isReady } from './movement.js';
import { END, move, step } from './normals.js';
import { bodyDistance } from './pushing.js';

const SUPER_COST = 1000;

/** Whether the palm started from close by. */
const isNear = variable('isNear');

const PALM = {
  attr: 'special',
  pausetime: [15, 15],
  juggle: 4,
  animtype: 'hard',
  type: 'low',
  slidetime: 12,
  hittime: 17,
} as const;

const KNEE: HitDef = {
  attr: 'special',
  from: 'air',
  damage: [80, 4],
  pausetime: [12, 12],
  priority: 5,
  juggle: 4,
  animtype: 'medium',
  type: 'low',
  slidetime: 20,
  hittime: 22,
  ground: [3.5, 7],
  air: [3.5, 7],
  guardVelocity: 7,
  fall: true,
};

const UPPER = { attr: 'special', priority: 5, type: 'low', slidetime: 15, hittime: 20, guardVelocity: 6 } as const;

const TRIPLE = {
  attr: 'hyper',
  pausetime: [15, 15],
  animtype: 'hard',
  fallAnimtype: 'hard',
  type: 'low',
  slidetime: 30,
  hittime: 32,
} as const;
const OPENING_PALM: HitDef = { ...TRIPLE, damage: [72, 4], priority: 6, ground: [6], air: [3, 2.8], airFall: true };

const intoSuper = cancel({ into: ['super'] });
const kneeGravity = eachTick((self) => accelerateDown(self, 0.45));
const lunge = (frame: number) => at({ frame }, (self) => self.set(velX, 6));

function superPause(self: Self): void {
  if (self.animationFrame !== 1 || self.frameTime !== 1) return;
  self.superFreeze(30);
  self.addMeter(-SUPER_COST);
  self.enemy?.signal('superPause');
}

const GROUNDED = { physics: 'friction', velset: [0, 0] } as const;
const SPECIAL = { ...GROUNDED, tags: ['special'], poweradd: 55 };
const LANDING = { ...GROUNDED, type: 'nonAttack', onEnter: touchDown } as const;

const STATES: StatedefOptions[] = [
  {
    id: 1000,
    name: 'Palm',
    ...SPECIAL,
    addons: [
      step(1, 20),
      step(2, 10),
      step(4, 5),
      at({ frame: 4 }, (self) => self.set(isNear, Number(bodyDistance(self) < 40))),
      hitDef({ ...PALM, damage: [85, 4], ground: [7], air: [4, 2.5] }),
      hitDef({
        ...PALM,
        when: (self) => self.get(isNear) === 1,
        damage: [90, 4],
        priority: 5,
        ground: [4, 3.5],
        air: [4, 3],
        fall: true,
      }),
      step(8, -5),
      intoSuper,
      onAnimationEnd(0),
    ],
  },
  { id: 1050, name: 'Knee', ...SPECIAL, addons: [step(3, 20), hitDef(KNEE), onAnimationEnd(1051)] },
  {
    id: 1051,
    name: 'Knee rising',
    stance: 'air',
    velset: [2, 6],
    addons: [
      hitDef({ ...KNEE, sameHit: true }),
      kneeGravity,
      when((self) => self.pressed(Input.LK | Input.MK) && self.get(velZ) > 1, 1055),
      when((self) => hasFallenTo(self, 10), 1052),
    ],
  },
  {
    id: 1052,
    name: 'Knee landing',
    ...LANDING,
    // A tick before the third frame.
    addons: [at(5, { control: true }), step(3, -15), onAnimationEnd(0)],
  },
  {
    id: 1055,
    name: 'Knee kick',
    stance: 'air',
    onEnter: (self) => self.shift(10 * self.facing, 10),
    addons: [
      kneeGravity,
      hitDef({
        attr: 'special',
        from: 'air',
        damage: [35, 2],
        pausetime: [12, 12],
        animtype: 'medium',
        airFall: true,
        slidetime: 15,
        hittime: 18,
        guardCtrltime: 12,
        ground: [6],
        air: [4, 5],
        guardVelocity: 8,
      }),
      when((self) => hasFallenTo(self, 5), 1056),
    ],
  },
  { id: 1056, name: 'Knee kick landing', ...LANDING, addons: [onAnimationEnd(0)] },
  {
    id: 1100,
    name: 'Upper',
    ...SPECIAL,
    addons: [
      width(3, 11, 5),
      hitDef({
        ...UPPER,
        frames: [0, 5],
        damage: [52, 4],
        pausetime: [4, 8],
        juggle: 4,
        animtype: 'medium',
        ground: [3],
        air: [2, 2],
        forceStand: true,
      }),
      hitDef({
        ...UPPER,
        frames: [6, 7],
        damage: [55, 4],
        pausetime: [12, 12],
        animtype: 'up',
        ground: [1, 9.5],
        air: [1, 7.5],
        yaccel: 0.4,
        fall: true,
      }),
      intoSuper,
      onAnimationEnd(0),
    ],
  },
  {
    id: 1300,
    name: 'Parry',
    ...GROUNDED,
    type: 'nonAttack',
    addons: [
      width(0, 1, 15),
      reversal({ window: [0, 7], tags: ['standing', 'air'], hitstop: 0, to: 1310 }),
      onAnimationEnd(0),
    ],
  },
  {
    id: 1310,
    name: 'Parried',
    ...GROUNDED,
    type: 'nonAttack',
    // A state that a contact leads to begins on the tick after it, which here is tick 1.
    anim: undefined,
    addons: [
      at(1, { animation: '1310' }),
      at(1, (self) => self.superFreeze(20)),
      invulnerable({ window: [0, 1] }),
      cancel({ into: ['special', 'super', 1300], on: 'always', window: [2, END] }),
      when((self) => self.stateTime === 2 && holdsBack(self), 130),
      onAnimationEnd(0),
    ],
  },
  {
    id: 3000,
    name: 'Triple palm',
    ...GROUNDED,
    tags: ['super'],
    canEnter: (self) => self.meter >= SUPER_COST,
    addons: [
      width(1, END, 15),
      eachTick(superPause),
      invulnerable({ window: [3, 13], tags: ['normal', 'special', 'throw'] }),
      invulnerable({ frames: [1, 12], tags: ['crouching normal'] }),
      step(1, 20),
      ...[2, 10, 12, 20].map((frame) => step(frame, 10)),
      step(4, 5),
      ...[4, 12, 20].map(lunge),
      hitDef({ ...OPENING_PALM, frames: [4, 11], juggle: 4 }),
      hitDef({ ...OPENING_PALM, frames: [12, 19] }),
      hitDef({
        ...TRIPLE,
        frames: [20, 21],
        damage: [75, 4],
        priority: 5,
        ground: [5, 4],
        air: [5, 4],
        guardVelocity: 12,
        fall: true,
      }),
      onAnimationEnd(0),
    ],
  },
];

const onGround = (input: string, to: number): Command => ({
  input,
  to,
  stance: ['standing', 'crouching'],
  when: isReady,
});

/** The parry is a tap of forward, not a walk. */
const tappedForward = (self: Self): boolean => self.heldTicks(self.input('forward')) <= 3;

/** The light version of each special move, the high parry and one super. */
export const specials = defineModule({
  name: 'specials',
  variables: [isNear],
  states: STATES.map(move),
  commands: [
    onGround('236x', 1000),
    onGround('66a', 1050),
    onGround('623x', 1100),
    onGround('236236x', 3000),
    onGround('236236y', 3000),
    { input: '6x', to: 1300, when: (self) => isReady(self) && tappedForward(self) },
  ],
});
