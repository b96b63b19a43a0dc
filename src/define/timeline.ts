import { MAX_VALUE, toFixed } from '../math/fixed.js';
import { Interner } from '../math/interner.js';
import { LIMITS } from './limits.js';
import { didYouMean } from './suggest.js';

// Polynomials only: they give the same bits in every JavaScript engine.
const EASES = {
  linear: (t: number) => t,
  easeIn: (t: number) => t * t,
  easeOut: (t: number) => t * (2 - t),
  easeInOut: (t: number) => t * t * (3 - 2 * t),
};

/** How a timeline gets from one key to the next. */
export type Ease = keyof typeof EASES;

/** Speeds in pixels per tick, one for each tick. */
export interface Timeline {
  readonly kind: 'timeline';
  /** How many ticks it plays. */
  readonly ticks: number;
  readonly loop: boolean;
}

/** A timeline as the simulation plays it. */
export interface Curve extends Timeline {
  readonly id: number;
  /** Thousandths. The last entry, at `ticks`, is the final key's speed. */
  readonly speeds: Int32Array;
  /** Kept for validation, which reports all problems at once and knows the place. */
  readonly problem?: string;
}

const curves = new Interner<Omit<Curve, 'id'>>();

export const curveById = (id: number): Omit<Curve, 'id'> => curves.get(id);

export function isCurve(value: unknown): value is Curve {
  return (value as Timeline | undefined)?.kind === 'timeline';
}

function curveOf(speeds: Int32Array, loop: boolean, problem?: string): Curve {
  const curve = { kind: 'timeline', ticks: speeds.length - 1, loop, speeds, problem } as const;
  return Object.freeze({ ...curve, id: curves.intern(`${loop}${speeds}`, curve) });
}

const broken = (problem: string): Curve => curveOf(new Int32Array(2), false, problem);

function easeProblem(ease: string): string | undefined {
  return Object.hasOwn(EASES, ease) ? undefined : `unknown ease "${ease}".${didYouMean(ease, Object.keys(EASES))}`;
}

function keysProblem(keys: readonly (readonly number[])[]): string | undefined {
  if (!Array.isArray(keys) || keys.length < 2) return 'a timeline needs at least two [tick, speed] keys';
  for (const [i, key] of keys.entries()) {
    if (!Array.isArray(key) || key.length !== 2) return `key ${i} must be [tick, speed]`;
    const [tick, speed] = key;
    if (!Number.isInteger(tick) || tick < 0 || tick > LIMITS.timelineTicks) {
      return `key ${i} has tick ${tick}; it must be a whole number from 0 to ${LIMITS.timelineTicks}`;
    }
    if (i > 0 && tick <= keys[i - 1][0]) return `key ${i} has tick ${tick}, which is not after the key before it`;
    if (typeof speed !== 'number' || !(Math.abs(speed) <= MAX_VALUE)) return `key ${i} has speed ${speed}`;
  }
  return undefined;
}

/**
 * Pixels per tick from `[tick, speed]` keys, linear between them unless `ease` says otherwise.
 * It plays ticks 0 to last − 1: `[[0, 8], [4, 0]]` moves 8, 6, 4, 2.
 */
export function timeline(
  keys: readonly (readonly [tick: number, speed: number])[],
  { ease = 'linear', loop = false }: { readonly ease?: Ease; readonly loop?: boolean } = {},
): Timeline {
  const problem = keysProblem(keys) ?? easeProblem(ease);
  if (problem) return broken(problem);
  const speeds = new Int32Array(keys[keys.length - 1][0] + 1).fill(toFixed(keys[0][1]));
  for (let i = 1; i < keys.length; i++) {
    const [start, from] = keys[i - 1];
    const [end, to] = keys[i];
    for (let tick = start; tick <= end; tick++) {
      speeds[tick] = toFixed(from + (to - from) * EASES[ease]((tick - start) / (end - start)));
    }
  }
  return curveOf(speeds, loop);
}

/** A timeline that covers exactly `pixels` in `ticks`. `ease` shapes the position, so `easeOut` starts fast. */
timeline.distance = (pixels: number, ticks: number, ease: Ease = 'linear'): Timeline => {
  if (!(Math.abs(pixels) <= MAX_VALUE)) return broken(`the distance is ${pixels}`);
  if (!Number.isInteger(ticks) || ticks < 1 || ticks > LIMITS.timelineTicks) {
    return broken(`it lasts ${ticks} ticks; that must be a whole number from 1 to ${LIMITS.timelineTicks}`);
  }
  const problem = easeProblem(ease);
  if (problem) return broken(problem);
  const covered = (tick: number): number => toFixed(pixels * EASES[ease](Math.min(tick, ticks) / ticks));
  return curveOf(
    Int32Array.from({ length: ticks + 1 }, (_, tick) => covered(tick + 1) - covered(tick)),
    false,
  );
};
