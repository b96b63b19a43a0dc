import type { Variable } from './variable.js';

/** An amount of a variable that a state takes, as `meterCost` takes meter. */
export interface Cost {
  /** Listing it here declares it. */
  readonly variable: Variable;
  readonly amount: number;
}

/** A state's price in words, such as `500 meter, 200 drive`. It is empty for a state that is free. */
export function describeCosts(meterCost: number, costs: readonly Cost[]): string {
  const parts = costs.map(({ amount, variable }) => `${amount} ${variable.name}`);
  return [...(meterCost > 0 ? [`${meterCost} meter`] : []), ...parts].join(', ');
}
