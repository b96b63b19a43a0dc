import { MAX_VALUE, UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import { destroy } from '../lifecycle.js';
import { drive } from '../machine/run.js';
import type { World } from '../world.js';
import { overlappingPair } from './boxes.js';

const CLASH_HITSTOP = 6;

/** The `reachLeft` of an actor that cannot clash. It sorts last. */
export const NO_REACH = (MAX_VALUE * UNIT) / 2;

/** Last tick's order is nearly right, so insertion is close to linear. */
function sortByReach(entities: Entity[]): void {
  for (let i = 1; i < entities.length; i++) {
    const entity = entities[i];
    let j = i;
    for (; j > 0 && entities[j - 1].exchange.reachLeft > entity.exchange.reachLeft; j--) entities[j] = entities[j - 1];
    entities[j] = entity;
  }
}

function note(entity: Entity, other: Entity): void {
  if (!entity.exchange.clashedWith || other.id < entity.exchange.clashedWith.id) entity.exchange.clashedWith = other;
}

/** Notes in `clashedWith` which opposing projectiles touch. */
export function findClashes(world: World): void {
  const { actors, leftToRight } = world;
  // Those outside the cast still have the reach of an earlier actor in their slot.
  for (let slot = 0; slot < actors.length; slot++) {
    if (!actors[slot].live || actors[slot] === world.rules) actors[slot].exchange.reachLeft = NO_REACH;
  }
  sortByReach(leftToRight);
  for (let i = 0; i < leftToRight.length && leftToRight[i].exchange.reachLeft !== NO_REACH; i++) {
    const a = leftToRight[i];
    for (let j = i + 1; j < leftToRight.length && leftToRight[j].exchange.reachLeft < a.exchange.reachRight; j++) {
      const b = leftToRight[j];
      if (a.team === b.team || (a.frozen && b.frozen) || overlappingPair(a, a.pose.hit, b, b.pose.hit, 0) < 0) continue;
      note(a, b);
      note(b, a);
    }
  }
}

/** The one rule of a clash: each projectile in it loses one durability, and waits. */
export function settleClashes({ actors, head, events }: World): void {
  for (let slot = 0; slot < head.slots; slot++) {
    const entity = actors[slot];
    if (!entity.exchange.clashedWith) continue;
    events.add('clash', entity, entity.exchange.clashedWith);
    events.add('spark', entity, undefined, 'block');
    entity.exchange.clashedWith = undefined;
    entity.hitstop = CLASH_HITSTOP;
    // It gives back this tick's step, or two fast survivors would pass through each other on their next.
    if (entity.health > 1 && entity.boundTo === 0) entity.x = entity.motion.fromX;
    wear(entity);
  }
}

/** Takes one durability from a projectile. */
export function wear(projectile: Entity): void {
  if (--projectile.health === 0) drive(projectile, destroy, undefined);
}
