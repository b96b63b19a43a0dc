import { LIMITS } from '../../define/limits.js';
import { nameId, nameOf } from '../../math/interner.js';
import { unbind } from '../body/binds.js';
import type { Entity } from '../entity.js';

// What a state holds, and gives up on every way out.

export function startEffect(entity: Entity, name: string): void {
  const id = nameId(name);
  if (entity.effects.includes(id)) return;
  const free = entity.effects.indexOf(0);
  if (free < 0) throw new RangeError(`a state can hold ${LIMITS.effects} effects at once`);
  entity.effects[free] = id;
  entity.holdsResources = true;
  entity.world.events.add('effectStart', entity, undefined, name);
}

export function stopEffect(entity: Entity, id: number): void {
  const slot = entity.effects.indexOf(id);
  if (id === 0 || slot < 0) return;
  entity.effects[slot] = 0;
  entity.world.events.add('effectStop', entity, undefined, nameOf(id));
}

export function startDelay(entity: Entity, ticks: number, signal: string): void {
  const free = entity.delaySignals.indexOf(0);
  if (free < 0) throw new RangeError(`a state can hold ${LIMITS.delays} delays at once`);
  entity.delays[free] = entity.stateTime + Math.max(1, ticks);
  entity.delaySignals[free] = nameId(signal);
  entity.holdsResources = true;
}

export function markRemoved(entity: Entity): void {
  entity.removed = true;
  entity.world.untidy = true;
}

export function releaseResources(entity: Entity): void {
  if (entity.boundTo !== 0) unbind(entity);
  if (!entity.holdsResources) return;
  for (let i = 0; i < LIMITS.effects; i++) stopEffect(entity, entity.effects[i]);
  entity.delays.fill(0);
  entity.delaySignals.fill(0);
  entity.holdsResources = false;
  // Tied actors are found when the phase ends: removing them here would show in this phase to some actors and not to others.
  entity.world.untidy = true;
}

/** Whether a visit is the running one, or one that is interrupted. */
export function isVisiting(entity: Entity, visit: number): boolean {
  let holder: Entity | undefined = entity;
  while (holder && holder.visit !== visit) holder = entity.world.at(holder.interrupted);
  return holder !== undefined;
}
