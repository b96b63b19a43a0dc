import {
  type Actor,
  type Addon,
  type Components,
  defineAddon,
  defineModule,
  defineState,
  type Hook,
  type Self,
  type State,
  type StateOptions,
  variable,
} from 'statedef';
import { edgeAhead } from './screen.js';

// A M.U.G.E.N fighter has one velocity, which outlives states and landings. Here it is two variables, handed to the
// engine at the end of each turn. X is forward and Z is up.

export const velX = variable('velX');
export const velZ = variable('velZ');
/** How far a fall has gone through the floor. The engine's own floor is solid. */
const depth = variable('depth');
/** The speed at which the attacker recoils while its victim is against the screen's edge. */
export const cornerPush = variable('cornerPush');
/** `PosFreeze`, for one tick. */
export const pinned = variable('pinned');
/** `Width`, for one tick: what it adds in front, against the enemy and against the screen's edge. */
export const extraWidth = variable('extraWidth');
export const extraEdge = variable('extraEdge');

const GRAVITY = 0.44;
const FRICTION = { standing: 0.85, crouching: 0.82 };
const CORNER_FRICTION = 0.7;

export const heightOf = (fighter: Actor): number => fighter.z - fighter.get(depth);
export const hasFallenTo = (self: Self, height: number): boolean => self.get(velZ) < 0 && heightOf(self) <= height;
export const holdsForward = (self: Self): boolean => self.stick % 3 === 0;
export const holdsBack = (self: Self): boolean => self.stick % 3 === 1;
export const holdsDown = (self: Self): boolean => self.stick <= 3;

export function setHeight(self: Self, height: number): void {
  self.setPosition(self.x, Math.max(0, height));
  self.set(depth, Math.max(0, -height));
}

export function setSpeed(self: Self, x: number, z: number): void {
  self.set(velX, x);
  self.set(velZ, z);
}

export const stop = (self: Self): void => setSpeed(self, 0, 0);
export const accelerateDown = (self: Self, by: number): void => self.set(velZ, self.get(velZ) - by);
export const slowDown = (self: Self, factor: number): void => self.set(velX, self.get(velX) * factor);

export function stopBelow(self: Self, speed: number): void {
  if (Math.abs(self.get(velX)) < speed) self.set(velX, 0);
}

export function touchDown(self: Self): void {
  setHeight(self, 0);
  self.set(velZ, 0);
}

/** Turning keeps the direction of travel. */
export function turnAround(self: Self): void {
  self.turn();
  slowDown(self, -1);
}

const played = new Map<number | string, Components>();

/** `ChangeAnim`. Frozen components are compiled only once. */
export function play(self: Self, action: number | string): void {
  if (!played.has(action)) played.set(action, Object.freeze({ animation: `${action}` }));
  self.apply(played.get(action) as Components);
}

export const actionOf = (fighter: Actor): number => Number(fighter.animation);
export const CONTROL: Components = Object.freeze({ control: true });

export const eachTick = (tick: Hook): Addon => defineAddon({ name: 'eachTick', tick });

/** `Width`, from one frame up to and including another. */
export function width(first: number, last: number, player: number, edge = player): Addon {
  return eachTick((self) => {
    if (self.animationFrame < first || self.animationFrame > last) return;
    self.set(extraWidth, player);
    self.set(extraEdge, edge);
  });
}

export interface StatedefOptions extends StateOptions {
  /** `friction` is M.U.G.E.N's S or C, by the stance, and `gravity` its A. */
  readonly physics?: 'friction' | 'gravity';
  readonly anim?: number;
  readonly ctrl?: boolean;
  readonly velset?: readonly [x: number, z: number];
  readonly poweradd?: number;
}

/** A state with the header of a `[Statedef]`. */
export function statedef({ physics, anim, ctrl, velset, poweradd = 0, ...options }: StatedefOptions): State {
  const header = defineAddon({
    name: 'header',
    settings: [velset, poweradd],
    start: (self) => {
      if (velset) setSpeed(self, ...velset);
      if (poweradd !== 0) self.addMeter(poweradd);
    },
  });
  return defineState({
    ...options,
    tags: [...(options.tags ?? []), ...(physics ? [physics] : [])],
    components: {
      control: ctrl,
      animation: anim?.toString(),
      // Takes away the flight that the engine gives to an airborne victim.
      movement: { x: 'stop', z: 'stop' },
      ...(physics === 'gravity' && { contact: { ground: 52 } }),
      ...options.components,
    },
    addons: [header, ...(options.addons ?? [])],
  });
}

function recoil(self: Self): number {
  const speed = self.get(cornerPush);
  const victim = self.enemy;
  self.set(cornerPush, speed * CORNER_FRICTION < 1 ? 0 : speed * CORNER_FRICTION);
  if (victim?.type !== 'hitReceive') return 0;
  const nextX = victim.x + victim.get(velX) * victim.facing;
  return edgeAhead(self.match, nextX, 1) <= 0 || edgeAhead(self.match, nextX, -1) <= 0 ? speed : 0;
}

/** Moves first, and only then lets friction or gravity act. */
function move(self: Self): void {
  const moves = self.get(pinned) === 0;
  const height = heightOf(self) + (moves ? self.get(velZ) : 0);
  self.setVelocity(((moves ? self.get(velX) : 0) - recoil(self)) * self.facing, Math.max(0, height) - self.z);
  self.set(depth, Math.max(0, -height));
  self.set(pinned, 0);
  if (self.hasTag('gravity')) accelerateDown(self, GRAVITY);
  else if (self.hasTag('friction')) {
    slowDown(self, self.stance === 'crouching' ? FRICTION.crouching : FRICTION.standing);
    if (self.stance !== 'crouching') stopBelow(self, 1);
  }
}

/** It goes last among the modules, so that it moves the fighter after every change of state. */
export const body = defineModule({
  name: 'body',
  variables: [velX, velZ, depth, cornerPush, pinned, extraWidth, extraEdge],
  addons: [
    defineAddon({
      name: 'size',
      // The rules do the pushing.
      start: (self) => {
        self.pushable = false;
      },
      tick: (self) => {
        self.set(extraWidth, 0);
        self.set(extraEdge, 0);
      },
    }),
  ],
  onTick: move,
});
