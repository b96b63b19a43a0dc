import { SURFACES } from '../../define/components.js';
import { STANCE_BIT } from '../../define/vocabulary.js';
import { times } from '../../math/fixed.js';
import { follow } from '../body/binds.js';
import { BENCH, type Entity, type FighterEntity } from '../entity.js';
import { destroy } from '../lifecycle.js';
import { force } from '../machine/resolve.js';
import { drive } from '../machine/run.js';
import { raise } from '../machine/signals.js';
import type { World } from '../world.js';
import { applyShoves, pushFighters } from './push.js';
import { FAR, GROUND, meetSurfaces, meetsNothing, triggerFor, Z_OBJECT } from './surfaces.js';

/** It goes its own way on the stage. */
function isFree(entity: Entity): boolean {
  if (entity.boundTo !== 0) return false;
  return entity.fighter !== undefined
    ? entity.fighter.role !== BENCH
    : entity.host === 0 && !entity.removed && entity.program.visible;
}

/** Walls, ground, stage objects and pushing; then the triggers of whoever moved into something. */
export function resolveContact(world: World): void {
  const { cast, castCount, fighters, solids, solidCount } = world;
  let followers = 0;
  let touched = 0;
  world.lowestTop = FAR;
  // Solids go first, as they carry and block the others.
  for (let i = 0; i < solidCount; i++) {
    const solid = solids[i];
    solid.room.touched = 0;
    if (!isFree(solid)) {
      follow(solid);
      followers |= solid.boundTo | solid.host;
    } else if (!meetsNothing(solid)) meetSurfaces(solid, false);
    touched |= solid.room.touched;
    world.lowestTop = Math.min(world.lowestTop, solid.motion.fromZ + solid.program.height);
  }
  for (let i = 0, nextSolid = 0; i < castCount; i++) {
    const entity = cast[i];
    if (nextSolid < solidCount && entity === solids[nextSolid]) nextSolid++;
    else if (isFree(entity)) {
      const keptBack = meetSurfaces(entity, true);
      if (keptBack !== 0 && entity.fighter !== undefined) passPushbackOn(entity as FighterEntity, keptBack);
      touched |= entity.room.touched;
    } else {
      entity.room.touched = 0;
      entity.room.minX = entity.room.maxX = entity.x;
      followers |= entity.boundTo | entity.host;
    }
  }
  applyShoves(fighters);
  pushFighters(world);
  for (let i = 0; i < fighters.length; i++) countWallTicks(fighters[i]);
  if (followers !== 0) placeFollowers(world);
  for (let i = 0; touched !== 0 && i < castCount; i++)
    if (cast[i].room.touched !== 0) drive(cast[i], fireTrigger, undefined);
}

export function placeFollowers({ actors, head }: World): void {
  for (let slot = 0; slot < head.slots; slot++) if (actors[slot].active) follow(actors[slot]);
}

/** The pushback that a wall keeps from a victim moves its attacker instead. */
function passPushbackOn(victim: FighterEntity, keptBack: number): void {
  const { fighter } = victim;
  const { knockback } = victim.motion;
  if (knockback === 0 || fighter.pushedBy === 0) return;
  const { room } = victim.world.fighters[fighter.pushedBy - 1];
  const passed = times(Math.min(Math.abs(knockback), knockback > 0 ? keptBack : 0 - keptBack), fighter.cornerPush);
  if (knockback > 0) room.shovedLeft = Math.max(room.shovedLeft, passed);
  else room.shovedRight = Math.max(room.shovedRight, passed);
}

function countWallTicks(entity: FighterEntity): void {
  const { fighter, x } = entity;
  const { minX, maxX } = entity.room;
  if (x >= maxX === x <= minX) fighter.wallTicks = 0;
  else fighter.wallTicks = x >= maxX ? Math.max(0, fighter.wallTicks) + 1 : Math.min(0, fighter.wallTicks) - 1;
}

function land(entity: Entity): void {
  if (entity.lifted) entity.stanceBit = entity.state.stanceBit;
  entity.lifted = false;
  raise(entity, 'landed');
}

/** Tries the surfaces in the order of `SURFACES`: the ground before the walls, the stage's before the camera's. */
function fireTrigger(entity: Entity): void {
  const { motion, room } = entity;
  if (room.touched & (GROUND | Z_OBJECT) && entity.stanceBit === STANCE_BIT.air) land(entity);
  if (entity.next) return;
  for (let i = 0; i < SURFACES.length; i++) {
    const surface = room.touched & (1 << i);
    const target = surface === 0 ? undefined : triggerFor(entity, surface);
    if (target === undefined) continue;
    // The bounces go by the facing: off a wall forward, and along the ground backward.
    const { offWall, offGround } = entity.program.fallbacks;
    const bounces = target === offWall || target === offGround;
    if (bounces && motion.dx !== 0) entity.facing = motion.dx > 0 ? -1 : 1;
    force(entity, target, 'trigger', SURFACES[i]);
    return;
  }
  if (room.touched & (GROUND | Z_OBJECT) && entity.program.removedOnGround && entity.health > 0) destroy(entity);
}
