import type { Point } from '../../define/animation.js';
import { clamp, MAX_VALUE, toFixed, UNIT } from '../../math/fixed.js';
import { nameOf } from '../../math/interner.js';
import type { Entity } from '../entity.js';

const FEET: Point = [0, 0];

/** A socket on the present frame. Frames that lack it keep its last place; before the first, it is at the feet. */
export function socketOf(entity: Entity, name: string | undefined): Point {
  if (name === undefined) return FEET;
  const { frames } = entity.clip;
  for (let i = entity.frameIndex; i >= 0; i--) {
    const socket = frames[i].source.sockets?.[name];
    if (socket) return socket;
  }
  return FEET;
}

export function unbind(entity: Entity): void {
  entity.boundTo = entity.bindX = entity.bindZ = entity.bindSocket = entity.bindTicks = 0;
}

/** Puts an actor where its bind or host says. What it follows is placed first, so slot order does not matter. */
export function follow(entity: Entity): void {
  const leader = entity.world.at(entity.boundTo || entity.host);
  if (!leader) return;
  follow(leader);
  const socket = socketOf(leader, entity.bindSocket === 0 ? undefined : nameOf(entity.bindSocket));
  entity.x = leader.x + (entity.bindX + toFixed(socket[0])) * leader.facing;
  entity.z = Math.max(0, leader.z + entity.bindZ + toFixed(socket[1]));
  entity.grounded = entity.z === 0;
  entity.support = 0;
  if (entity.host !== 0) entity.facing = leader.facing;
  if (!entity.stageBound) return;
  const wanted = entity.x;
  keepOnStage(entity);
  // A victim who is held beyond the wall gets the corner, even from a holder who stands in it.
  if (entity.fighter && entity.x === leader.x && entity.x !== wanted) leader.x += wanted < entity.x ? 1 : -1;
}

export function keepOnStage(entity: Entity): void {
  const limit = Math.max(0, entity.world.stageHalf - entity.program.halfWidth);
  entity.x = Math.max(-limit, Math.min(limit, entity.x));
}

/** Puts an actor somewhere at once, within the stage's walls and above its floor. */
export function place(entity: Entity, x: number, z: number): void {
  const height = Math.max(0, z);
  entity.x = x;
  if (entity.stageBound) keepOnStage(entity);
  if (height !== entity.z) entity.support = 0;
  entity.motion.fromX = entity.x;
  entity.motion.fromZ = entity.z = height;
  entity.grounded = height === 0 || entity.support !== 0;
}

const withinWord = (position: number): number => clamp(position, -MAX_VALUE * UNIT, MAX_VALUE * UNIT) | 0;

export function shift(entity: Entity, x: number, z: number): void {
  if (entity.boundTo === 0 && entity.host === 0) place(entity, withinWord(entity.x + x), withinWord(entity.z + z));
}
