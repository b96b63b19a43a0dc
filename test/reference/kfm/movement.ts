import {
  after,
  at,
  type Components,
  defineAddon,
  defineModule,
  onAnimationEnd,
  type Self,
  variable,
  when,
} from 'statedef';
import {
  actionOf,
  eachTick,
  hasFallenTo,
  holdsBack,
  holdsDown,
  holdsForward,
  play,
  type StatedefOptions,
  setSpeed,
  slowDown,
  statedef,
  stopBelow,
  touchDown,
  turnAround,
  velX,
} from './body.js';

const SPEED = { walk: 2.4, walkBack: -2.2, run: 4.6, jump: 8.4, jumpForward: 2.5, jumpBack: -2.55, runJump: 4 };
const GUARD_DISTANCE = 160;
const TURN = { standing: 5, crouching: 6 };

/** Control that a state gives on one tick can be used from the next. */
const hadControl = variable('hadControl', 1);
const jumpDirection = variable('jumpDirection');

/** For commands: the engine would let one fire on the very tick that a state ends. */
export const isReady = (self: Self): boolean => !self.control.ability || self.get(hadControl) === 1;

const STANDING: Components = Object.freeze({ stance: 'standing' });
const CROUCHING: Components = Object.freeze({ stance: 'crouching' });

export const stanceByStick = eachTick((self) => self.apply(holdsDown(self) ? CROUCHING : STANDING));

function isInGuardDistance({ enemy, x }: Self): boolean {
  if (enemy?.type !== 'attack' || enemy.hasTag('throw')) return false;
  const ahead = (x - enemy.x) * enemy.facing;
  return ahead >= 0 && ahead <= GUARD_DISTANCE;
}

const wantsGuard = (self: Self): boolean => holdsBack(self) && isInGuardDistance(self);
const startsGuard = (self: Self): boolean => wantsGuard(self) && self.type === 'nonAttack' && !self.hasTag('guard');

/** Where the stick leads a fighter who has control on the ground. */
function stickTarget(self: Self): number {
  const standing = self.stance === 'standing';
  const walks = holdsForward(self) || (holdsBack(self) && !isInGuardDistance(self));
  if (standing && self.stick >= 7) return 40;
  if (startsGuard(self)) return 120;
  if (standing === holdsDown(self)) return standing ? 10 : 12;
  if (standing && walks && self.stateId !== 100) return 20;
  return self.stateId === 20 && !holdsBack(self) ? 0 : self.stateId;
}

const steering = defineAddon({
  name: 'steering',
  targets: [0, 10, 12, 20, 40, 120],
  tick: (self) => {
    const steers = self.get(hadControl) === 1 && self.control.movement && self.stance !== 'air';
    self.set(hadControl, 0);
    if (!steers) return;
    if (self.enemyBehind && [0, 11, 20].includes(self.stateId)) {
      turnAround(self);
      play(self, self.stance === 'crouching' ? TURN.crouching : TURN.standing);
    }
    const target = stickTarget(self);
    if (target === self.stateId) return;
    if (target === 10 && self.stateId !== 100) self.set(velX, 0);
    self.changeState(target);
  },
});

/** Plays an action once a turn is over. */
function settleInto(self: Self, action: number): void {
  const turns = actionOf(self) === TURN.standing || actionOf(self) === TURN.crouching;
  if (turns ? self.animationLeft === 0 : actionOf(self) !== action) play(self, action);
}

function stand(self: Self): void {
  settleInto(self, 0);
  stopBelow(self, self.stateTime === 4 ? Number.POSITIVE_INFINITY : 2);
}

function walk(self: Self): void {
  if (holdsBack(self) || holdsForward(self)) self.set(velX, holdsBack(self) ? SPEED.walkBack : SPEED.walk);
  settleInto(self, self.get(velX) > 0 ? 20 : 21);
}

function takeOff(self: Self): void {
  if (self.stateTime === 0) self.set(jumpDirection, 0);
  if (holdsBack(self) || holdsForward(self)) self.set(jumpDirection, holdsBack(self) ? -1 : 1);
  if (self.animationLeft > 0) return;
  const forward = self.previousStateId === 100 ? SPEED.runJump : SPEED.jumpForward;
  setSpeed(self, [SPEED.jumpBack, 0, forward][self.get(jumpDirection) + 1], SPEED.jump);
  self.changeState(50);
}

const crouchStop = eachTick((self) => stopBelow(self, 0.05));
const landingStop = eachTick((self) => stopBelow(self, 2));
const stopsGuarding = when((self) => !wantsGuard(self), 140);
const guardPose = (standing: number) => at(0, (self) => play(self, holdsDown(self) ? standing + 1 : standing));

const FREE = { physics: 'friction', ctrl: true } as const;
const GUARDING = { ...FREE, tags: ['guard'] };
const LANDING = { physics: 'friction', ctrl: false, anim: 47, onEnter: touchDown } as const;

const STATES: StatedefOptions[] = [
  { id: 0, name: 'Stand', override: true, ...FREE, onEnter: touchDown, onTick: stand },
  {
    id: 10,
    name: 'Crouch down',
    override: true,
    stance: 'crouching',
    ...FREE,
    anim: 10,
    addons: [at(0, (self) => slowDown(self, 0.75)), crouchStop, onAnimationEnd(11)],
  },
  {
    id: 11,
    name: 'Crouching',
    stance: 'crouching',
    ...FREE,
    anim: 11,
    addons: [crouchStop],
    onTick: (self) => settleInto(self, 11),
  },
  { id: 12, name: 'Stand up', ...FREE, anim: 12, addons: [onAnimationEnd(0)] },
  { id: 20, name: 'Walk', override: true, ...FREE, onTick: walk },
  { id: 40, name: 'Take off', override: true, ...FREE, ctrl: false, anim: 40, targets: [50], onTick: takeOff },
  {
    id: 50,
    name: 'Jumping',
    override: true,
    stance: 'air',
    physics: 'gravity',
    ctrl: true,
    onEnter: (self) => play(self, [43, 41, 42][Math.sign(self.get(velX)) + 1]),
  },
  { id: 52, name: 'Landing', override: true, ...LANDING, canGuard: true, addons: [landingStop, onAnimationEnd(0)] },
  {
    id: 100,
    name: 'Run',
    override: true,
    ...FREE,
    anim: 100,
    addons: [eachTick((self) => self.set(velX, SPEED.run)), when((self) => !holdsForward(self), 0)],
  },
  {
    id: 105,
    name: 'Hop back',
    override: true,
    stance: 'air',
    physics: 'gravity',
    ctrl: false,
    anim: 105,
    velset: [-4.5, 3.8],
    // The one jump that lands by its own check, a tick after it reaches the floor.
    components: { contact: {} },
    addons: [at(2, { control: true }), when((self) => hasFallenTo(self, 0), 106)],
  },
  { id: 106, name: 'Hop landing', ...LANDING, addons: [landingStop, after(7, 0)] },
  {
    id: 120,
    name: 'Raise guard',
    ...GUARDING,
    addons: [stanceByStick, guardPose(120), onAnimationEnd(130), stopsGuarding],
  },
  { id: 130, name: 'Guard high', ...GUARDING, anim: 130, addons: [when(holdsDown, 131), stopsGuarding] },
  {
    id: 131,
    name: 'Guard low',
    stance: 'crouching',
    ...GUARDING,
    anim: 131,
    addons: [when((self) => !holdsDown(self), 130), stopsGuarding],
  },
  {
    id: 140,
    name: 'Lower guard',
    ...GUARDING,
    addons: [
      stanceByStick,
      guardPose(140),
      when((self) => self.animationLeft === 0 && holdsDown(self), 11),
      onAnimationEnd(0),
    ],
  },
];

/** Standing, walking, jumping, running and raising the guard. */
export const movement = defineModule({
  name: 'movement',
  variables: [hadControl, jumpDirection],
  states: STATES.map(statedef),
  addons: [steering],
  commands: [
    { input: '66', to: 100, when: isReady },
    { input: '44', to: 105, when: isReady },
  ],
  onTick: (self) => {
    if (self.control.movement && self.stance !== 'air' && startsGuard(self)) self.changeState(120);
    self.set(hadControl, self.control.movement ? 1 : 0);
  },
});
