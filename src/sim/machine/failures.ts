import type { CompiledState } from '../../define/compile/program.js';
import { LIMITS } from '../../define/limits.js';
import type { Hook } from '../../define/self.js';
import type { Entity } from '../entity.js';
import { StateError } from './state-error.js';

/** How often a state has thrown for this fighter. */
export function failuresOf(entity: Entity, state: CompiledState): number {
  const failures = entity.fighter?.failures;
  if (!failures) return 0;
  const key = entity.world.keyOf(state);
  return (failures[key >> 4] >> ((key & 15) * 2)) & 3;
}

export const isDisabled = (entity: Entity, state: CompiledState): boolean =>
  entity.world.recovers && failuresOf(entity, state) >= LIMITS.failures;

/** The state that an error would be the fault of. */
export const suspectOf = (entity: Entity): CompiledState =>
  entity.blamed ?? (entity.stateKey === 0 ? entity.program.states[0] : entity.state);

export function errorOf(entity: Entity, thrown: unknown): StateError {
  if (thrown instanceof StateError) return thrown;
  const { handlerModule, world } = entity;
  const { program, module, id, name } = suspectOf(entity);
  const { forms, form } = handlerModule ? entity.program : program;
  const where = {
    character: forms[0].name,
    form: form.name,
    module: handlerModule || module,
    state: id,
    stateName: name,
  };
  return new StateError(where, entity.id, world.head.frame, thrown);
}

/** Reports an error in a match that recovers, and throws it in any other. A module's hook is the fault of no state. */
export function reportFailure(entity: Entity, thrown: unknown): void {
  const { world, fighter } = entity;
  const error = errorOf(entity, thrown);
  if (error === thrown || !world.recovers || entity.program.kind === 'rules') throw error;
  const state = suspectOf(entity);
  const counts = fighter !== undefined && entity.handlerModule === '';
  if (counts && !entity.faulted && !isDisabled(entity, state)) {
    const key = world.keyOf(state);
    fighter.failures[key >> 4] += 1 << ((key & 15) * 2);
  }
  entity.blamed = undefined;
  world.events.add('error', entity, undefined, error.message, counts ? failuresOf(entity, state) : 1);
}

/** Runs an enter or exit hook. One that throws sets `faulted`, and does not keep the others from running. */
export function runPaired(entity: Entity, hook: Hook | undefined): void {
  if (!hook) return;
  try {
    hook(entity.self);
  } catch (thrown) {
    reportFailure(entity, thrown);
    entity.faulted = true;
  }
}

/** Runs a hook that a module has for every state. No state could make it stop throwing, so the actor stays where it is. */
export function runShared(entity: Entity, module: string, hook: Hook | undefined): void {
  if (!hook) return;
  entity.handlerModule = module;
  try {
    hook(entity.self);
  } catch (thrown) {
    reportFailure(entity, thrown);
  }
  entity.handlerModule = '';
}
