import { UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import type { World } from '../world.js';

// A slowed actor skips ticks, and runs whole ones in between. So every hook, window and timeline sees whole ticks.

export function slow(entity: Entity, rate: number, ticks: number): void {
  if (rate === UNIT) entity.slowTicks = entity.slowRate = entity.slowPhase = 0;
  else if (ticks > 0) {
    entity.slowRate = entity.slowTicks > 0 ? Math.min(entity.slowRate, rate) : rate;
    entity.slowTicks = Math.max(entity.slowTicks, ticks);
  }
}

/** Counts a tick of slow motion, and says whether the actor skips it. Hitstop runs at its usual pace. */
export function skipsTick(entity: Entity): boolean {
  if (entity.hitstop === 0) entity.slowPhase += entity.slowRate;
  const skips = entity.slowPhase < UNIT;
  if (!skips) entity.slowPhase -= UNIT;
  if (--entity.slowTicks === 0) entity.slowRate = entity.slowPhase = 0;
  return skips;
}

export function ignoreFreeze(entity: Entity, ticks: number): void {
  entity.freezeExempt = Math.max(entity.freezeExempt, ticks);
}

export function someIgnoreFreeze({ actors, head }: World): boolean {
  for (let slot = 0; slot < head.slots; slot++) if (actors[slot].freezeExempt > 0) return true;
  return false;
}

/** Whether a super freeze stops it. An attachment goes by its host too. */
export function obeysFreeze(entity: Entity): boolean {
  const host = entity.world.at(entity.host);
  return entity.freezeExempt === 0 && (!host || obeysFreeze(host));
}

export function timeScaleOf(entity: Entity): number {
  return entity.slowTicks > 0 ? entity.slowRate : UNIT;
}

/** Whether a super freeze or a `slow` of 0 holds it on this tick; between ticks, on the next. */
export function isFrozen(entity: Entity): boolean {
  const { world } = entity;
  const host = world.at(entity.host);
  if (timeScaleOf(entity) === 0 || (host !== undefined && timeScaleOf(host.seen) === 0)) return true;
  // Only the slot itself has this tick's scratch, and `entity` may be its copy.
  return world.ticking ? world.actors[entity.ref - 1].pace.timeless : world.head.superFreeze > 0 && obeysFreeze(entity);
}
