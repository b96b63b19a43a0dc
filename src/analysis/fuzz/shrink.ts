import { BUTTON_NAMES, DIRECTIONS, Input } from '../../input/bits.js';
import type { Fault, Pair } from './trial.js';

/** Runs that one shrinking may take. The result is a real failure wherever it stops. */
const MOST_ATTEMPTS = 2000;

type Edit = (part: readonly Pair[]) => Pair[];

const without =
  (player: number, bits: number): Edit =>
  (part) =>
    part.map(([p1, p2]) => (player === 0 ? [p1 & ~bits, p2] : [p1, p2 & ~bits]));

const COARSE: readonly Edit[] = [() => [], without(1, -1), without(0, -1)];
const FINE: readonly Edit[] = [0, 1].flatMap((player) =>
  [DIRECTIONS, ...BUTTON_NAMES.map((name) => Input[name])].map((bits) => without(player, bits)),
);

/** Ticks count most, and then the inputs that are held. */
function sizeOf(inputs: readonly Pair[]): number {
  return inputs.reduce(
    (size, pair) => size + 1e6 + pair.map((word) => word.toString(2).replaceAll('0', '')).join('').length,
    0,
  );
}

/** Cuts out ever smaller stretches of ticks, and lets go of inputs, for as long as the same fault remains. */
export function shrink(fault: Fault, attempt: (inputs: readonly Pair[]) => Fault | undefined): Fault {
  let best = fault;
  let attempts = 0;
  const improves = (inputs: readonly Pair[]): boolean => {
    if (sizeOf(inputs) >= sizeOf(best.inputs) || attempts++ >= MOST_ATTEMPTS) return false;
    const found = attempt(inputs);
    if (found?.key !== fault.key || sizeOf(found.inputs) >= sizeOf(best.inputs)) return false;
    best = found;
    return true;
  };
  const sweep = (edit: Edit, length: number): void => {
    for (let start = 0; start < best.inputs.length && attempts < MOST_ATTEMPTS; ) {
      const { inputs } = best;
      const edited = [
        ...inputs.slice(0, start),
        ...edit(inputs.slice(start, start + length)),
        ...inputs.slice(start + length),
      ];
      if (!improves(edited)) start += length;
    }
  };
  for (let before: Fault | undefined; before !== best; ) {
    before = best;
    for (let length = best.inputs.length; length >= 1; length = length === 1 ? 0 : Math.ceil(length / 2)) {
      for (const edit of length === 1 ? [...COARSE, ...FINE] : COARSE) sweep(edit, length);
    }
  }
  return best;
}
