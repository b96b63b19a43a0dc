import type { CompiledState } from '../../define/compile/program.js';
import type { Cost } from '../../define/cost.js';
import type { Variable } from '../../define/variable.js';
import { clamp, toFixed } from '../../math/fixed.js';
import { addToVariable, hasVariable, readVariable } from '../body/variables.js';
import { giveMeter } from '../body/vitals.js';
import type { Entity } from '../entity.js';

/** Whoever borrows a state may lack what it is paid with. */
export const fundsOf = (entity: Entity, variable: Variable): number =>
  hasVariable(entity, variable) ? readVariable(entity, variable) : 0;

function priceIn({ costs }: CompiledState, variable: Variable): number {
  for (let i = 0; i < costs.length; i++) if (costs[i].variable === variable) return toFixed(costs[i].amount);
  return 0;
}

/** What an actor has too little of to enter a state. `refunded` is a state whose price the change would give back. */
export function shortfallFor(entity: Entity, to: CompiledState, refunded?: CompiledState): Cost | 'meter' | undefined {
  if (entity.fighter && to.meterCost > entity.fighter.meter + (refunded?.meterCost ?? 0)) return 'meter';
  for (let i = 0; i < to.costs.length; i++) {
    const { variable, amount } = to.costs[i];
    if (toFixed(amount) > fundsOf(entity, variable) + (refunded ? priceIn(refunded, variable) : 0)) return to.costs[i];
  }
  return undefined;
}

/** Takes a state's price, or as much of it as there is. */
export function pay(entity: Entity, { meterCost, costs }: CompiledState): void {
  if (meterCost > 0) giveMeter(entity, -meterCost);
  for (let i = 0; i < costs.length; i++) {
    const { variable, amount } = costs[i];
    const paid = clamp(fundsOf(entity, variable), 0, toFixed(amount));
    if (paid > 0) addToVariable(entity, variable, -paid);
  }
}

export function refund(entity: Entity, { meterCost, costs }: CompiledState): void {
  giveMeter(entity, meterCost);
  for (let i = 0; i < costs.length; i++)
    if (hasVariable(entity, costs[i].variable)) addToVariable(entity, costs[i].variable, toFixed(costs[i].amount));
}
