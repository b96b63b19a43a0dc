import { type Bitmap, hex } from '../bitmap.js';
import type { Notes } from '../notes.js';

const RGB = 0xffffff;
const MOST_NUDGE = 8;

export interface Recoloring {
  /** The palette to paint the recoloured sprites with. */
  readonly paint: Uint32Array;
  readonly palettes: Record<string, string[]> | undefined;
}

/**
 * Turns swaps by index into a sheet's swaps by colour. For those to be exact, a colour on the pages must stand for
 * one swap only. So an index whose colour is also that of an index that swaps differently, or of a `fixed` sprite,
 * is painted in the nearest free colour instead.
 *
 * The first of `choices` is painted. It is listed too, exactly, and last, since it looks like `default`.
 */
export function recolor(
  choices: ReadonlyMap<number, Uint32Array>,
  recolored: readonly Bitmap[],
  fixed: readonly Bitmap[],
  notes: Notes,
): Recoloring {
  const [first, ...others] = [...choices];
  const base = first[1];
  if (others.length === 0 || recolored.length === 0) return { paint: base, palettes: undefined };

  const taken = new Uint8Array(RGB + 1);
  for (const bitmap of fixed) {
    const { pixels, palette } = bitmap;
    const colors = palette ? usedIndices([bitmap]).map((index) => palette[index]) : pixels;
    for (const value of colors) if (value >>> 24 > 0) taken[value & RGB] = 1;
  }
  const paint = base.slice();
  const swaps = new Map<string, number>();
  let nudged = 0;
  for (const index of usedIndices(recolored).filter((used) => base[used] >>> 24 > 0)) {
    const swap = [...choices.values()].map((colors) => colors[index] & RGB).join();
    const twin = swaps.get(swap);
    const rgb = twin === undefined ? nearestFree(base[index] & RGB, taken, notes) : paint[twin] & RGB;
    if (twin === undefined) swaps.set(swap, index);
    if (rgb !== (base[index] & RGB)) nudged++;
    taken[rgb] = 1;
    paint[index] = (base[index] & ~RGB) | rgb;
  }
  if (nudged > 0) {
    notes.assumed.add(`Shared colours, moved imperceptibly on the pages so that each swaps on its own: ${nudged}.`);
  }
  const list = (colors: Uint32Array) => [...swaps.values()].map((index) => hex(colors[index]));
  const named = [...others, first].map(([number, colors]) => [`pal${number}`, list(colors)] as const);
  return { paint, palettes: { default: list(paint), ...Object.fromEntries(named) } };
}

function usedIndices(bitmaps: readonly Bitmap[]): number[] {
  const used = new Uint8Array(256);
  for (const pixels of new Set(bitmaps.map((bitmap) => bitmap.pixels))) {
    for (let i = 0; i < pixels.length; i++) used[pixels[i]] = 1;
  }
  return [...used.keys()].filter((index) => used[index]);
}

function nearestFree(rgb: number, taken: Uint8Array, notes: Notes): number {
  const near = (shift: number, reach: number): number[] => {
    const level = (rgb >> shift) & 0xff;
    const levels = [level];
    for (let step = 1; step <= reach; step++) levels.push(level + step, level - step);
    return levels.filter((value) => value >= 0 && value <= 0xff).map((value) => value << shift);
  };
  for (let reach = 0; reach <= MOST_NUDGE; reach++) {
    for (const green of near(8, reach)) {
      for (const red of near(0, reach)) {
        for (const blue of near(16, reach)) if (!taken[red | green | blue]) return red | green | blue;
      }
    }
  }
  notes.warnings.add(`No colour near ${hex(rgb)} is free, so a palette swap also changes it in other sprites`);
  return rgb;
}
