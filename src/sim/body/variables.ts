import type { Variable } from '../../define/variable.js';
import { toFixed } from '../../math/fixed.js';
import type { Entity, FighterEntity } from '../entity.js';

// An actor has its own definition's variables. A fighter also has those of every reaction that it could borrow, and
// while it is in another's state, that one's.

function lentPosition(entity: Entity, variable: Variable): number {
  const { lentVariables, reactionVariables } = entity.world.shape;
  const position = entity.fighter ? lentVariables.indexOf(variable) : -1;
  if (position >= 0 && (position < reactionVariables || entity.state.program.variableSlots.has(variable)))
    return position;
  const where =
    entity.state.program === entity.program ? "a module's variables" : 'the uses of the state that it borrows';
  throw new RangeError(`${entity.program.name} has no variable "${variable?.name}"; list it in ${where}`);
}

export function readVariable(entity: Entity, variable: Variable): number {
  const slot = entity.program.variableSlots.get(variable);
  if (slot !== undefined) return entity.variables[slot];
  const position = lentPosition(entity, variable);
  return ((entity as FighterEntity).fighter.borrowed[position] + toFixed(variable.initial)) | 0;
}

export function writeVariable(entity: Entity, variable: Variable, value: number): void {
  const slot = entity.program.variableSlots.get(variable);
  if (slot !== undefined) entity.variables[slot] = value;
  else {
    const position = lentPosition(entity, variable);
    (entity as FighterEntity).fighter.borrowed[position] = value - toFixed(variable.initial);
  }
}
