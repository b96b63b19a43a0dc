import type { CompiledGroup, CompiledState } from '../../define/compile/program.js';
import type { Entity } from '../entity.js';
import { isDisabled } from './resolve.js';
import { releaseResources } from './resources.js';
import { restore } from './stack.js';

/** How many groups, from the outermost, two states share. */
export function sharedGroups(a: readonly CompiledGroup[], b: readonly CompiledGroup[]): number {
  let shared = 0;
  while (shared < a.length && shared < b.length && a[shared] === b[shared]) shared++;
  return shared;
}

export function leaveState(entity: Entity, withHooks: boolean): void {
  const { state, self } = entity;
  if (withHooks && !isDisabled(entity, state)) {
    entity.leaving = true;
    entity.world.onHooks?.(entity, state, false);
    for (let i = 0; i < state.addons.length; i++) state.addons[i].stop?.(self);
    state.onExit?.(self);
    entity.leaving = false;
  }
  releaseResources(entity);
}

/** Runs the exit hooks of the groups of `from` that `to` is not in, innermost first. */
export function leaveGroups(entity: Entity, from: CompiledState, to: CompiledState | undefined): void {
  const shared = to ? sharedGroups(from.groups, to.groups) : 0;
  entity.leaving = true;
  for (let i = from.groups.length - 1; i >= shared; i--) {
    entity.world.onHooks?.(entity, from.groups[i], false);
    from.groups[i].source.onExit?.(entity.self);
  }
  entity.leaving = false;
  releaseResources(entity);
}

/** Ends every interrupted state, the latest first. */
export function unwind(entity: Entity, withHooks: boolean): void {
  while (entity.interrupted !== 0) {
    restore(entity);
    leaveState(entity, withHooks);
  }
}

/** For an actor that is going away, or starting over. */
export function leaveEverything(entity: Entity): void {
  const { state } = entity;
  leaveState(entity, true);
  leaveGroups(entity, state, undefined);
  unwind(entity, true);
}
