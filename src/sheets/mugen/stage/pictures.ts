import { colorAt } from '../../bitmap.js';
import type { Budget } from '../../limits.js';
import type { Picture } from '../../source.js';

/** The same picture several times over, `step` pixels apart along each axis. The anchor stays with the first. */
export function tiled(
  place: string,
  picture: Picture,
  counts: readonly number[],
  step: readonly number[],
  budget: Budget,
): Picture {
  const { bitmap } = picture;
  const [width, height] = [bitmap.width + (counts[0] - 1) * step[0], bitmap.height + (counts[1] - 1) * step[1]];
  budget.takeSprite(place, width, height, 4);
  budget.takePainting(place, counts[0] * counts[1] * bitmap.pixels.length);
  const pixels = new Uint32Array(width * height);
  for (let copy = 0; copy < counts[0] * counts[1]; copy++) {
    const corner = Math.floor(copy / counts[0]) * step[1] * width + (copy % counts[0]) * step[0];
    for (let y = 0, at = 0; y < bitmap.height; y++) {
      for (let x = 0; x < bitmap.width; x++, at++) {
        const color = colorAt(bitmap, at);
        if (color >>> 24 > 0) pixels[corner + y * width + x] = color;
      }
    }
  }
  return { ...picture, bitmap: { width, height, pixels } };
}

/** A picture whose top and bottom rows are stretched to these widths, and those between to match. It hangs by its middle. */
export function tapered(
  place: string,
  { bitmap, anchorY }: Picture,
  top: number,
  bottom: number,
  budget: Budget,
): Picture {
  const [width, { height }] = [Math.ceil(Math.max(top, bottom)), bitmap];
  budget.takeSprite(place, width, height, 4);
  const pixels = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const span = top + ((bottom - top) * (y + 0.5)) / height;
    for (let x = 0; x < width; x++) {
      const column = Math.floor(((x + 0.5 - width / 2) / span + 0.5) * bitmap.width);
      if (column >= 0 && column < bitmap.width) pixels[y * width + x] = colorAt(bitmap, y * bitmap.width + column);
    }
  }
  return { bitmap: { width, height, pixels }, anchorX: width / 2, anchorY };
}
