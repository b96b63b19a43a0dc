import type { CompiledState } from '../../define/compile/program.js';
import type { Entity } from '../entity.js';
import { isDisabled } from './failures.js';

/** Whether a state's guards let the actor in. `refund` is meter that the change would give back. */
export function admits(entity: Entity, state: CompiledState, refund: number): boolean {
  if (entity.fighter && state.meterCost > entity.fighter.meter + refund) return false;
  if (isDisabled(entity, state)) return false;
  const { entryConditions } = state;
  let admitted = true;
  entity.blamed = state;
  for (let i = 0; admitted && i < entryConditions.length; i++) admitted = entryConditions[i](entity.self);
  entity.blamed = undefined;
  return admitted;
}
