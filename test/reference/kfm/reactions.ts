import {
  type Addon,
  after,
  at,
  defineAddon,
  defineModule,
  type Hit,
  invulnerable,
  onAnimationEnd,
  type Self,
  variable,
  when,
} from 'statedef';
import {
  accelerateDown,
  actionOf,
  CONTROL,
  cornerPush,
  eachTick,
  hasFallenTo,
  holdsDown,
  pinned,
  play,
  type StatedefOptions,
  setHeight,
  setSpeed,
  slowDown,
  statedef,
  stopBelow,
  touchDown,
  velX,
  velZ,
} from './body.js';
import { got, LOOKS, PLACES, rememberHit } from './hit-def.js';
import { stanceByStick } from './movement.js';

/** The heights at which falls end. The sprites of a falling fighter are drawn above its feet. */
const GROUND_LEVEL = { fall: -25, trip: -15, bounce: -12 };
const BOUNCE = { height: -20, speed: 4.5, gravity: 0.4 };
const LYING_TICKS = 60;

/** Divides the damage of the rest of a combo. It grows by half with each fall and each super pause. */
const defence = variable('defence', 1);
const toughen = (self: Self): void => self.set(defence, self.get(defence) * 1.5);

const hitOver = (self: Self): boolean => self.stun === 0;
const flies = (self: Self): boolean => self.get(got.velZ) !== 0 || self.get(got.fall) === 1;
const wasHitUpward = (self: Self): boolean => actionOf(self) === 5051 || actionOf(self) === 5061;
const takeHitVelocity = (self: Self): void => setSpeed(self, self.get(got.velX), self.get(got.velZ));

/** A state's first tick has had its gravity from the state before. */
const hitGravity = eachTick((self) => {
  if (self.stateTime > 0) accelerateDown(self, self.get(got.yaccel));
});

/** Holds a pose through the hitstop. The engine does the waiting: the state's second tick comes after it. */
function shake(pose: (self: Self) => number, next: (self: Self) => number, targets: number[]): Addon {
  return defineAddon({
    name: 'shake',
    targets,
    tick: (self) => {
      play(self, pose(self));
      if (self.stateTime > 0) self.changeState(next(self));
    },
  });
}

function hitShake(firstPose: (self: Self) => number, slide: number): Addon {
  const pose = (self: Self): number => {
    const look = self.get(got.look);
    return look === LOOKS.up ? 5051 : look === LOOKS.back ? 5030 : firstPose(self) + look;
  };
  return shake(pose, (self) => (flies(self) ? 5030 : slide), [5030, slide]);
}

const highOrLow = (self: Self): number => (self.get(got.place) === PLACES.high ? 5000 : 5010);
const leavesTheGround = at(0, (self) => {
  if (flies(self)) self.apply({ stance: 'air' });
});

function hitSlide(recovered: number): Addon {
  return defineAddon({
    name: 'hitSlide',
    targets: [recovered],
    start: takeHitVelocity,
    tick: (self) => {
      // Each pose of being hit has its recovery five actions on.
      if (self.animationLeft === 0 && actionOf(self) % 10 < 5) play(self, actionOf(self) + 5);
      if (self.stateTime >= self.get(got.slidetime)) slowDown(self, 0.6);
      if (!hitOver(self)) return;
      self.set(velX, 0);
      self.changeState(recovered);
    },
  });
}

const guardShake = (pose: number): Addon =>
  shake(
    () => pose,
    (self) => (holdsDown(self) ? 153 : 151),
    [151, 153],
  );

function guardSlide(recovered: number): Addon {
  return defineAddon({
    name: 'guardSlide',
    addons: [stanceByStick],
    targets: [recovered],
    start: takeHitVelocity,
    tick: (self) => {
      if (self.stateTime === self.get(got.slidetime) || hitOver(self)) self.set(velX, 0);
      if (self.stateTime === self.get(got.ctrltime)) self.apply(CONTROL);
      if (hitOver(self)) self.changeState(recovered);
    },
  });
}

/** Goes on to the fall, or to the recovery in the air. */
function endOfFlight(isDue: (self: Self) => boolean): Addon {
  return defineAddon({
    name: 'endOfFlight',
    targets: [5040, 5050],
    tick: (self) => {
      if (isDue(self) || hitOver(self) || hasFallenTo(self, GROUND_LEVEL.fall))
        self.changeState(self.get(got.fall) ? 5050 : 5040);
    },
  });
}

/** Lets the transition, action 5035, play out before the state's own action. */
function afterTransition(action: number): Addon {
  return eachTick((self) => {
    if (actionOf(self) === 5035 ? self.animationLeft === 0 : self.stateTime === 0 && !wasHitUpward(self))
      play(self, action);
  });
}

function hitGround(self: Self): void {
  play(self, wasHitUpward(self) ? 5101 : 5100);
  touchDown(self);
  slowDown(self, 0.75);
  toughen(self);
}

function bounce(self: Self): void {
  self.set(velZ, BOUNCE.speed);
  setHeight(self, BOUNCE.height);
}

function lie(self: Self): void {
  if (actionOf(self) === 5170 && self.animationLeft === 0) play(self, 5110);
  slowDown(self, 0.85);
  stopBelow(self, 0.05);
}

const SHAKING = { override: true, velset: [0, 0] } as const;
const GUARDED = { canGuard: true, tags: ['guard'] };
const SLIDING = { physics: 'friction' } as const;

const STATES: StatedefOptions[] = [
  { id: 150, name: 'Guarded high', ...SHAKING, ...GUARDED, addons: [guardShake(150)] },
  { id: 151, name: 'Guard slide high', ...SLIDING, ...GUARDED, anim: 150, addons: [guardSlide(130)] },
  { id: 152, name: 'Guarded low', stance: 'crouching', ...SHAKING, ...GUARDED, addons: [guardShake(151)] },
  {
    id: 153,
    name: 'Guard slide low',
    stance: 'crouching',
    ...SLIDING,
    ...GUARDED,
    anim: 151,
    addons: [guardSlide(131)],
  },
  { id: 5000, name: 'Hit high', ...SHAKING, addons: [leavesTheGround, hitShake(highOrLow, 5001)] },
  { id: 5001, name: 'Slide high', ...SLIDING, addons: [hitSlide(0)] },
  { id: 5010, name: 'Hit low', stance: 'crouching', ...SHAKING, addons: [leavesTheGround, hitShake(() => 5020, 5011)] },
  { id: 5011, name: 'Slide low', stance: 'crouching', ...SLIDING, addons: [hitSlide(11)] },
  { id: 5020, name: 'Hit aloft', stance: 'air', ...SHAKING, addons: [hitShake(highOrLow, 5030)] },
  {
    id: 5030,
    name: 'Knocked away',
    override: true,
    stance: 'air',
    onEnter: takeHitVelocity,
    addons: [hitGravity, endOfFlight(() => false), onAnimationEnd(5035)],
  },
  {
    id: 5035,
    name: 'Turning over',
    stance: 'air',
    onEnter: (self) => {
      if (!wasHitUpward(self)) play(self, 5035);
    },
    addons: [hitGravity, endOfFlight((self) => self.animationLeft === 0)],
  },
  {
    id: 5040,
    name: 'Recovering',
    stance: 'air',
    addons: [
      afterTransition(5040),
      eachTick((self) => {
        if (hitOver(self)) self.apply(CONTROL);
      }),
      hitGravity,
      when((self) => hasFallenTo(self, 0), 52),
    ],
  },
  {
    id: 5050,
    name: 'Falling',
    override: true,
    stance: 'air',
    addons: [
      afterTransition(5050),
      eachTick((self) => {
        if (actionOf(self) === 5051 && self.get(velZ) <= 2) play(self, 5061);
      }),
      hitGravity,
      when((self) => hasFallenTo(self, wasHitUpward(self) ? 0 : GROUND_LEVEL.fall), 5100),
    ],
  },
  { id: 5070, name: 'Tripped', stance: 'air', velset: [0, 0], anim: 5070, onEnter: toughen, addons: [after(1, 5071)] },
  {
    id: 5071,
    name: 'Trip fall',
    stance: 'air',
    anim: 5070,
    onEnter: takeHitVelocity,
    addons: [hitGravity, when((self) => hasFallenTo(self, GROUND_LEVEL.trip), 5110)],
  },
  {
    id: 5100,
    name: 'Hit ground',
    override: true,
    stance: 'lying',
    onEnter: hitGround,
    addons: [eachTick((self) => self.set(pinned, 1)), onAnimationEnd(5101)],
  },
  {
    id: 5101,
    name: 'Bounce',
    stance: 'lying',
    anim: 5160,
    onEnter: bounce,
    addons: [
      eachTick((self) => accelerateDown(self, self.stateTime > 0 ? BOUNCE.gravity : 0)),
      when((self) => hasFallenTo(self, GROUND_LEVEL.bounce), 5110),
    ],
  },
  {
    id: 5110,
    name: 'Down',
    override: true,
    stance: 'lying',
    anim: 5170,
    onEnter: touchDown,
    addons: [eachTick(lie), when((self) => self.health === 0, 5150), after(LYING_TICKS, 5120)],
  },
  {
    id: 5120,
    name: 'Getting up',
    override: true,
    stance: 'lying',
    type: 'nonAttack',
    anim: 5120,
    velset: [0, 0],
    addons: [invulnerable(), onAnimationEnd(0)],
  },
];

function reactionTo(self: Self, hit: Hit): number {
  if (hit.outcome === 'block') return holdsDown(self) ? 152 : 150;
  if (hit.get('place') === PLACES.trip) return 5070;
  if (self.stance === 'air') return 5020;
  return self.stance === 'crouching' && !hit.get('forceStand') ? 5010 : 5000;
}

const noteCornerPush = (self: Self): void => self.set(cornerPush, self.hit?.get('cornerPush') ?? 0);

/** M.U.G.E.N's common states for guarding a hit and taking one. */
export const reactions = defineModule({
  name: 'reactions',
  variables: [defence, ...Object.values(got)],
  states: STATES.map((state) => statedef({ type: 'hitReceive', ctrl: false, ...state })),
  targets: [150, 152, 5000, 5010, 5020, 5070],
  takingHit: (self, hit) => {
    if (hit.outcome !== 'hit' && hit.outcome !== 'block') return;
    hit.damage = Math.round(hit.damage / self.get(defence));
    hit.reaction ??= reactionTo(self, hit);
  },
  tookHit: rememberHit,
  on: { hitLanded: noteCornerPush, hitBlocked: noteCornerPush, superPause: toughen },
  onTick: (self) => {
    if (self.type !== 'hitReceive') self.set(defence, 1);
  },
});
