import type { Bitmap } from '../bitmap.js';
import type { Job, Picture } from '../source.js';
import type { Cutout } from './figures.js';
import type { Image } from './image.js';

/** The share of a figure's height that is its feet. */
const SOLES = 0.08;
/** Feet that keep their width to within this many pixels have not moved. */
const PLANTED = 2;

/** A figure's own pixels, without those of neighbours that reach into its rectangle. */
function lift({ width, pixels }: Bitmap, { x, y, w, h, blots }: Cutout): Bitmap {
  const lifted = new Uint32Array(w * h);
  for (const blot of blots) {
    for (const [row, from, to] of blot.runs())
      lifted.set(pixels.subarray(row * width + from, row * width + to), (row - y) * w + from - x);
  }
  return { width: w, height: h, pixels: lifted };
}

/** Without its sparks: the column that halves a figure, its lowest row, and the ends of its feet. */
function measure({ x, y, w, blots }: Cutout) {
  const [body] = blots;
  const parts = blots.filter(
    (blot) => blot.mass >= body.mass / 50 && blot.x < body.x + body.w && blot.x + blot.w > body.x,
  );
  const bottom = parts.reduce((lowest, part) => Math.max(lowest, part.y + part.h), 0);
  const columns = new Uint32Array(w);
  let [heel, toe, mass] = [w, 0, 0];
  for (const part of parts) {
    mass += part.mass;
    for (const [row, from, to] of part.runs()) {
      for (let column = from; column < to; column++) columns[column - x]++;
      if (row + 1 >= bottom - body.h * SOLES) [heel, toe] = [Math.min(heel, from - x), Math.max(toe, to - x)];
    }
  }
  let middle = 0;
  for (let passed = columns[0]; passed <= mass / 2; ) passed += columns[++middle];
  return { middle, bottom: bottom - y, heel, toe };
}

/**
 * A row's figures as frames. Nothing says where they stand, so each stands under its middle, unless its feet are
 * planted as in the frame before: then they stay in place, and a punch does not slide its thrower back.
 */
export function cutFigures({ file, bitmap }: Image, row: readonly Cutout[], { budget }: Job): Picture[] {
  let before: { stride: number; fromHeel: number } | undefined;
  return row.map((cutout) => {
    budget.takeSprite(file, cutout.w, cutout.h, 4);
    const { middle, bottom, heel, toe } = measure(cutout);
    const planted = before && Math.abs(toe - heel - before.stride) <= PLANTED ? heel + before.fromHeel : undefined;
    const anchorX = planted !== undefined && Math.abs(planted - middle) < cutout.h / 5 ? planted : middle;
    before = { stride: toe - heel, fromHeel: anchorX - heel };
    return { bitmap: lift(bitmap, cutout), anchorX, anchorY: bottom };
  });
}
