import { counterpartOf } from '../../define/compile/forms.js';
import type { CompiledState } from '../../define/compile/program.js';
import type { Payload } from '../../define/target.js';
import type { Entity } from '../entity.js';
import { keptPayload } from './kept-payloads.js';
import { request } from './resolve.js';

// The history is a ring of state keys, of which `historyTop` is the next to write.

export function remember(entity: Entity, key: number): void {
  const { history } = entity;
  history[entity.historyTop] = key;
  entity.historyTop = entity.historyTop + 1 === history.length ? 0 : entity.historyTop + 1;
  if (entity.historyLength < entity.program.history) entity.historyLength++;
}

/** Age 0 is the latest. */
export const positionOf = ({ history, historyTop }: Entity, age: number): number =>
  (historyTop - 1 - age + history.length) % history.length;

export function remembered(entity: Entity, age: number): CompiledState {
  return entity.world.states[entity.history[positionOf(entity, age)]];
}

/** Requests the latest returnable state, or the latest with this id, with the payload that it had, and forgets it and all since. */
export function goBack(entity: Entity, id: number | undefined, over?: Payload): boolean {
  for (let age = 0; age < entity.historyLength; age++) {
    const state = counterpartOf(remembered(entity, age), entity.program);
    if (!state?.returnable || (id !== undefined && state.id !== id)) continue;
    const position = positionOf(entity, age);
    request(entity, state, keptPayload(entity, 'history', position), entity.cause, entity.label, 'back', over);
    entity.historyLength -= age + 1;
    entity.historyTop = position;
    return true;
  }
  return false;
}
