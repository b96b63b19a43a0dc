import type { CompiledState } from '../../define/compile/program.js';
import type { Entity } from '../entity.js';
import { shortfallFor } from './costs.js';
import { isDisabled } from './failures.js';

/** Whether a state's price and guards let the actor in. */
export const admits = (entity: Entity, state: CompiledState): boolean =>
  shortfallFor(entity, state) === undefined && isOpen(entity, state);

/** The same, its price aside. */
export function isOpen(entity: Entity, state: CompiledState): boolean {
  if (isDisabled(entity, state)) return false;
  const { entryConditions } = state;
  let admitted = true;
  entity.blamed = state;
  for (let i = 0; admitted && i < entryConditions.length; i++) admitted = entryConditions[i](entity.self);
  entity.blamed = undefined;
  return admitted;
}
