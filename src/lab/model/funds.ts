import type { Program } from '../../define/compile/program.js';
import type { Variable } from '../../define/variable.js';

/** The variables that a fighter's moves are paid with, each as full as its gauge gets, or else enough for any move. */
export function fullFunds({ states, gauges }: Program): Map<Variable, number> {
  const funds = new Map<Variable, number>();
  for (const { variable, amount } of states.flatMap(({ costs }) => costs)) {
    const most = gauges.find((gauge) => gauge.variable === variable)?.max;
    funds.set(variable, Math.max(funds.get(variable) ?? variable.initial, most ?? amount));
  }
  return funds;
}
