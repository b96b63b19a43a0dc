import type { CompiledGroup, CompiledState } from '../../define/compile/program.js';
import type { Entity } from '../entity.js';
import { runPaired } from './failures.js';
import { releaseGroup, releaseResources } from './resources.js';
import { stopSharedAddons } from './shared-addons.js';
import { restore } from './stack.js';

const LEAVING = 'the state is already ending, so an exit hook cannot change it';

/** How many groups, from the outermost, two states share. */
export function sharedGroups(a: readonly CompiledGroup[], b: readonly CompiledGroup[]): number {
  let shared = 0;
  while (shared < a.length && shared < b.length && a[shared].identity === b[shared].identity) shared++;
  return shared;
}

export function leaveState(entity: Entity): void {
  if (entity.begun) {
    const { state } = entity;
    entity.begun = false;
    entity.lockedBecause = LEAVING;
    entity.world.onHooks?.(entity, state, false);
    stopSharedAddons(entity);
    for (let i = 0; i < state.addons.length; i++) runPaired(entity, state.addons[i].stop);
    runPaired(entity, state.onExit);
    entity.lockedBecause = '';
  }
  releaseResources(entity);
}

/** Runs the exit hooks of the groups of `from`, innermost first, until `kept` are left. */
export function leaveGroups(entity: Entity, from: CompiledState, kept: number): void {
  entity.lockedBecause = LEAVING;
  while (entity.openGroups > kept) {
    const group = from.groups[--entity.openGroups];
    entity.world.onHooks?.(entity, group, false);
    runPaired(entity, group.onExit);
    releaseGroup(entity, entity.openGroups);
  }
  entity.lockedBecause = '';
  releaseResources(entity);
}

/** Ends every interrupted state, the latest first. */
export function unwind(entity: Entity): void {
  while (entity.interrupted !== 0) {
    restore(entity);
    leaveState(entity);
  }
}

/** For an actor that is going away, or starting over, and so has nothing to recover to. */
export function leaveEverything(entity: Entity): void {
  const { state } = entity;
  leaveState(entity);
  leaveGroups(entity, state, 0);
  unwind(entity);
  entity.faulted = false;
}
