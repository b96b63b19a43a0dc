import { LIMITS } from '../../define/limits.js';
import { nameId, nameOf } from '../../math/interner.js';
import { unbind } from '../body/binds.js';
import type { Entity } from '../entity.js';
import { groupTimeAt } from './group-life.js';

// What a state or a group holds, and gives up on every way out. A `depth` is a group's, or -1 for the state.

/** A holder's slots in a list start at `from`. */
function freeSlot(list: Int32Array, from: number, count: number, depth: number, what: string): number {
  const free = list.indexOf(0, from);
  if (free >= 0 && free < from + count) return free;
  throw new RangeError(`a ${depth < 0 ? 'state' : 'group'} can hold ${count} ${what} at once`);
}

const holdsEffect = (entity: Entity, id: number): boolean =>
  entity.effects.includes(id) || (entity.groupsHold && entity.groupEffects.includes(id));

export function startEffect(entity: Entity, name: string, depth: number): void {
  const id = nameId(name);
  const list = depth < 0 ? entity.effects : entity.groupEffects;
  const from = Math.max(0, depth) * LIMITS.effects;
  const held = list.indexOf(id, from);
  if (held >= 0 && held < from + LIMITS.effects) return;
  const isNew = !holdsEffect(entity, id);
  list[freeSlot(list, from, LIMITS.effects, depth, 'effects')] = id;
  if (depth < 0) entity.holdsResources = true;
  if (isNew) entity.world.events.add('effectStart', entity, undefined, name);
}

function dropEffect(entity: Entity, list: Int32Array, slot: number): void {
  const id = list[slot];
  list[slot] = 0;
  if (id !== 0 && !holdsEffect(entity, id)) entity.world.events.add('effectStop', entity, undefined, nameOf(id));
}

export function stopEffect(entity: Entity, id: number): void {
  const { effects, groupEffects } = entity;
  for (let i = 0; i < effects.length; i++) if (effects[i] === id) dropEffect(entity, effects, i);
  for (let i = 0; i < groupEffects.length; i++) if (groupEffects[i] === id) dropEffect(entity, groupEffects, i);
}

export function startDelay(entity: Entity, ticks: number, signal: string, depth: number): void {
  const signals = depth < 0 ? entity.delaySignals : entity.groupSignals;
  const free = freeSlot(signals, Math.max(0, depth) * LIMITS.delays, LIMITS.delays, depth, 'delays');
  signals[free] = nameId(signal);
  if (depth >= 0) entity.groupDelays[free] = groupTimeAt(entity, depth) + Math.max(1, ticks);
  else {
    entity.delays[free] = entity.stateTime + Math.max(1, ticks);
    entity.holdsResources = true;
  }
}

/** The group at this depth has just closed. */
export function releaseGroup(entity: Entity, depth: number): void {
  entity.groupTimes[depth] = 0;
  if (!entity.groupsHold) return;
  for (let i = 0; i < LIMITS.effects; i++) dropEffect(entity, entity.groupEffects, depth * LIMITS.effects + i);
  entity.groupDelays.fill(0, depth * LIMITS.delays);
  entity.groupSignals.fill(0, depth * LIMITS.delays);
  entity.groupVisits[depth] = 0;
  entity.groupsHold = depth > 0;
  entity.world.untidy = true;
}

export function markRemoved(entity: Entity): void {
  entity.removed = true;
  entity.world.untidy = true;
}

export function releaseResources(entity: Entity): void {
  if (entity.boundTo !== 0) unbind(entity);
  if (!entity.holdsResources) return;
  for (let i = 0; i < LIMITS.effects; i++) dropEffect(entity, entity.effects, i);
  entity.delays.fill(0);
  entity.delaySignals.fill(0);
  entity.holdsResources = false;
  // Tied actors are found when the phase ends: removing them here would show in this phase to some actors and not to others.
  entity.world.untidy = true;
}

/** Whether a visit is the running one, an open group's, or one that is interrupted. */
export function isVisiting(entity: Entity, visit: number): boolean {
  if (entity.groupsHold && entity.groupVisits.includes(visit)) return true;
  let holder: Entity | undefined = entity;
  while (holder && holder.visit !== visit) holder = entity.world.at(holder.interrupted);
  return holder !== undefined;
}
