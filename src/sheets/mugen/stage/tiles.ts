import type { Picture } from '../../source.js';
import type { Fields } from './fields.js';

/** An action's other sprites and its offsets may reach this many pixels beyond its first sprite. */
const OVERHANG = 160;

/** How an element repeats along one axis, in the pixels of its sprite. */
export interface Tiling {
  readonly step: number;
  /** The number of the first tile, where 0 lies at the element's start, and how many there are. */
  readonly first: number;
  readonly count: number;
  readonly isEndless: boolean;
  /** Of a single tile: between which distances from its start it can be seen. */
  readonly sight?: readonly [from: number, to: number];
}

/** For each axis, the tiles that it takes to fill what can be `seen`, which is measured from the element's start. */
export function tilingsOf(
  fields: Fields,
  { bitmap, anchorX, anchorY }: Picture,
  isAnimated: boolean,
  velocity: readonly number[],
  seen: readonly (readonly number[])[],
): Tiling[] {
  const [across] = fields.numbers('tilespacing', 0);
  const [gaps, counts] = [fields.numbers('tilespacing', 0, across), fields.numbers('tile', 0, 0)];
  return seen.map(([start, end], axis) => {
    const [size, anchor] = axis === 0 ? [bitmap.width, anchorX] : [bitmap.height, anchorY];
    const [from, to] = [start + anchor - size, end + anchor];
    // The spacing of an animation's tiles is their whole step, as its sprites may differ in size.
    const step = Math.round(gaps[axis] + (isAnimated ? 0 : size));
    const wanted = step < 1 || (axis === 1 && fields.word('type').startsWith('p')) ? 0 : Math.trunc(counts[axis]);
    const isEndless = wanted === 1 || wanted < 0;
    const sight = [from - OVERHANG, to + OVERHANG] as const;
    // A passer-by is a tile so far from the next that only one shows at a time.
    const isAlone = wanted === 0 || (isEndless && velocity[axis] !== 0 && step > sight[1] - sight[0]);
    if (isAlone) return { step, first: 0, count: 1, isEndless, sight };
    const drift = velocity[axis] === 0 ? 0 : step;
    const [first, last] = [Math.floor((from - drift) / step), Math.ceil((to + drift) / step) - 1];
    if (isEndless) return { step, first, count: last - first + 1, isEndless };
    return { step, first: 0, count: Math.max(1, Math.min(wanted, last + 1)), isEndless };
  });
}
