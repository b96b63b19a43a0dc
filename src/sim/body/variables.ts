import type { Variable } from '../../define/variable.js';
import { clamp, MAX_VALUE, toFixed, UNIT } from '../../math/fixed.js';
import { EFFECT } from '../effect-queue.js';
import type { Entity, FighterEntity } from '../entity.js';
import { changeShared, hasShared, readShared } from './shared-variables.js';

// An actor has its own definition's variables. A fighter also has those of every reaction that it could borrow, and
// while it is in another's state, that one's.

const GREATEST = MAX_VALUE * UNIT;

/** What a borrowed state has spawned may outlast it, and go on asking for its author's variables. */
function meetsNow({ state, world }: Entity, variable: Variable): boolean {
  const skin = world.running?.skin ?? 0;
  return (
    state.program.variableSlots.has(variable) || (skin !== 0 && world.programs[skin - 1].variableSlots.has(variable))
  );
}

function lentPosition(entity: Entity, variable: Variable): number {
  const { lentVariables, reactionVariables } = entity.world.shape;
  const position = entity.fighter ? lentVariables.indexOf(variable) : -1;
  if (position >= 0 && (position < reactionVariables || meetsNow(entity, variable))) return position;
  const where =
    entity.state.program === entity.program ? "a module's variables" : 'the uses of the state that it borrows';
  throw new RangeError(`${entity.program.name} has no variable "${variable?.name}"; list it in ${where}`);
}

export function readVariable(entity: Entity, variable: Variable): number {
  const slot = entity.program.variableSlots.get(variable);
  if (slot !== undefined) return entity.variables[slot];
  if (variable?.scope) return readShared(entity, variable);
  const position = lentPosition(entity, variable);
  return ((entity as FighterEntity).fighter.borrowed[position] + toFixed(variable.initial)) | 0;
}

export function writeVariable(entity: Entity, variable: Variable, value: number): void {
  const slot = entity.program.variableSlots.get(variable);
  if (slot !== undefined) entity.variables[slot] = value;
  else if (variable?.scope) changeShared(entity, variable, EFFECT.set, value);
  else {
    const position = lentPosition(entity, variable);
    (entity as FighterEntity).fighter.borrowed[position] = value - toFixed(variable.initial);
  }
}

export function addToVariable(entity: Entity, variable: Variable, amount: number): void {
  if (variable?.scope) changeShared(entity, variable, EFFECT.add, amount);
  else writeVariable(entity, variable, clamp(readVariable(entity, variable) + amount, -GREATEST, GREATEST));
}

/** A fighter counts as having another's variable only while it is in that one's state. */
export function hasVariable(entity: Entity, variable: Variable): boolean {
  if (variable.scope) return hasShared(entity, variable);
  if (entity.program.variableSlots.has(variable)) return true;
  return entity.state.program.variableSlots.has(variable) && entity.world.shape.lentVariables.includes(variable);
}
