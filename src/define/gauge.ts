import type { Variable } from './variable.js';

export const GAUGE_STYLES = ['bar', 'health', 'number'] as const;

/** A fighter's variable, as the HUD and the lab show it. The simulation never reads it. */
export interface Gauge {
  /** The variable to show. */
  readonly variable: Variable;
  /** The text beside it. */
  readonly label: string;
  /** The value at which it is full. Default: the fighter's full health. */
  readonly max?: number;
  /** A `bar` of its own (default), a part of the `health` bar just beyond the health, or a `number`. */
  readonly style?: (typeof GAUGE_STYLES)[number];
  /** `#rrggbb` */
  readonly color?: string;
  /** Follows a number, as in `%`. */
  readonly unit?: string;
}
