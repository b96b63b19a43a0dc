/** Stored values are thousandths. */
export const UNIT = 1000;

/** The largest magnitude of an author's number that fits a stored word. */
export const MAX_VALUE = 2_000_000;

// 1.005 * 1000 is 1004.9999999999999 in binary floating point, and the author meant 1005.
const NUDGE = 1e-6;

/** Rounds toward zero, so that left and right behave alike. */
export function toFixed(value: number): number {
  return (value * UNIT + (value < 0 ? -NUDGE : NUDGE)) | 0;
}

export function fromFixed(stored: number): number {
  return stored / UNIT;
}

/** `toFixed` for a number that a hook computed, which validation cannot have seen. */
export function checkedFixed(value: number, what: string): number {
  if (!(value >= -MAX_VALUE && value <= MAX_VALUE)) {
    throw new RangeError(`${what} must be a number from ${-MAX_VALUE} to ${MAX_VALUE}, not ${value}`);
  }
  return toFixed(value);
}

/** The same within narrower bounds. */
export function checkedWithin(value: number, least: number, most: number, what: string): number {
  if (!(value >= least && value <= most))
    throw new RangeError(`${what} must be a number from ${least} to ${most}, not ${value}`);
  return toFixed(value);
}

/** A count that a hook computed, such as ticks or health, rounded toward zero. */
export function checkedCount(value: number, what: string): number {
  if (!(value >= 0 && value <= MAX_VALUE)) {
    throw new RangeError(`${what} must be a number from 0 to ${MAX_VALUE}, not ${value}`);
  }
  return value | 0;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Integer negation: `-0` would turn an integer into a heap number. */
export function negate(value: number): number {
  return (0 - value) | 0;
}

/** A stored value times a stored factor, rounded toward zero. */
export function times(value: number, factor: number): number {
  return ((value * factor) / UNIT) | 0;
}

/** A whole number that a hook computed. 0.29 * 100 is a little under 29 in floating point, and the author meant 29. */
export function wholeOf(value: number, what: string): number {
  if (typeof value !== 'number' || Number.isNaN(value)) throw new RangeError(`${what} must be a number, not ${value}`);
  return (clamp(value, -MAX_VALUE, MAX_VALUE) + (value < 0 ? -NUDGE : NUDGE) / 10) | 0;
}
