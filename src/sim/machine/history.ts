import type { CompiledState } from '../../define/compile/program.js';
import type { Payload } from '../../define/target.js';
import type { Entity } from '../entity.js';
import { request } from './resolve.js';

// The history is a ring of state keys, of which `historyTop` is the next to write.

export function remember(entity: Entity, key: number): void {
  const { history } = entity;
  history[entity.historyTop] = key;
  entity.historyTop = entity.historyTop + 1 === history.length ? 0 : entity.historyTop + 1;
  if (entity.historyLength < entity.program.history) entity.historyLength++;
}

/** Age 0 is the latest. */
export function remembered(entity: Entity, age: number): CompiledState {
  const { history } = entity;
  return entity.world.states[history[(entity.historyTop - 1 - age + history.length) % history.length]];
}

/** Requests the latest returnable state, or the latest with this id, and forgets it and all since. */
export function goBack(entity: Entity, id: number | undefined, payload?: Payload): boolean {
  for (let age = 0; age < entity.historyLength; age++) {
    const state = remembered(entity, age);
    if (!state.returnable || state.program !== entity.program || (id !== undefined && state.id !== id)) continue;
    request(entity, state, payload, entity.cause, entity.label, 'back');
    entity.historyLength -= age + 1;
    entity.historyTop = (entity.historyTop - age - 1 + entity.history.length) % entity.history.length;
    return true;
  }
  return false;
}
