import { Base } from '../../define/base-ids.js';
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
import { GROUND, meetSurfaces, triggerFor, Z_OBJECT } from './surfaces.js';

/** It goes its own way on the stage. */
function isFree(entity: Entity): boolean {
  if (entity.boundTo !== 0) return false;
  return entity.fighter !== undefined ? entity.fighter.role !== BENCH : entity.host === 0 && entity.onStage;
}

/** Walls, ground, stage objects and pushing; then the triggers of whoever moved into something. */
export function resolveContact(world: World): void {
  const { cast, castCount, fighters, solids, solidCount } = world;
  // Solids go first, as they carry and block the others.
  for (let i = 0; i < solidCount; i++) {
    if (isFree(solids[i])) meetSurfaces(solids[i], false);
    else follow(solids[i]);
  }
  let followers = 0;
  let touched = 0;
  for (let i = 0; i < castCount; i++) {
    const entity = cast[i];
    if (!isFree(entity)) {
      entity.touched = 0;
      entity.minX = entity.maxX = entity.x;
      followers |= entity.boundTo | entity.host;
      continue;
    }
    if (entity.fighter !== undefined) passPushbackOn(entity as FighterEntity, meetSurfaces(entity, true));
    else if (!entity.program.solid || entity.health === 0) meetSurfaces(entity, true);
    touched |= entity.touched;
  }
  applyShoves(fighters);
  pushFighters(world);
  for (let i = 0; i < fighters.length; i++) countWallTicks(fighters[i]);
  if (followers !== 0) placeFollowers(world);
  for (let i = 0; touched !== 0 && i < castCount; i++)
    if (cast[i].touched !== 0) drive(cast[i], fireTrigger, undefined);
}

export function placeFollowers({ actors, head }: World): void {
  for (let slot = 0; slot < head.slots; slot++) if (actors[slot].active) follow(actors[slot]);
}

/** The pushback that a wall keeps from a victim moves its attacker instead. */
function passPushbackOn(victim: FighterEntity, keptBack: number): void {
  const { knockback, fighter } = victim;
  if (knockback === 0 || fighter.pushedBy === 0) return;
  const attacker = victim.world.fighters[fighter.pushedBy - 1];
  if (knockback > 0)
    attacker.shovedLeft = Math.max(attacker.shovedLeft, times(Math.min(knockback, keptBack), fighter.cornerPush));
  else
    attacker.shovedRight = Math.max(
      attacker.shovedRight,
      times(Math.min(-knockback, 0 - keptBack), fighter.cornerPush),
    );
}

function countWallTicks(entity: FighterEntity): void {
  const { fighter, x, minX, maxX } = entity;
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
  if (entity.touched & (GROUND | Z_OBJECT) && entity.stanceBit === STANCE_BIT.air) land(entity);
  if (entity.next) return;
  for (let i = 0; i < SURFACES.length; i++) {
    const surface = entity.touched & (1 << i);
    const target = surface === 0 ? undefined : triggerFor(entity, surface);
    if (target === undefined) continue;
    // The bounces go by the facing: off a wall forward, and along the ground backward.
    const bounces = entity.fighter && (target === Base.wallBounce || target === Base.groundBounce);
    if (bounces && entity.dx !== 0) entity.facing = entity.dx > 0 ? -1 : 1;
    force(entity, target, 'trigger', SURFACES[i]);
    return;
  }
  if (entity.touched & (GROUND | Z_OBJECT) && entity.program.removedOnGround && entity.health > 0) destroy(entity);
}
