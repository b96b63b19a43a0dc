import { colorOf } from './painter.js';

/** Replaces each colour of `from` by the one at the same index of `to`, in RGBA pixels. Alpha stays. */
export function recolor(pixels: Uint8ClampedArray, from: readonly string[], to: readonly string[]): void {
  const swaps = new Map<number, number>();
  // Backward, so that the first entry of a repeated colour counts.
  for (let i = Math.min(from.length, to.length) - 1; i >= 0; i--) swaps.set(colorOf(from[i]), colorOf(to[i]));
  for (let i = 0; i < pixels.length; i += 4) {
    if (pixels[i + 3] === 0) continue;
    const swap = swaps.get((pixels[i] << 16) | (pixels[i + 1] << 8) | pixels[i + 2]);
    if (swap === undefined) continue;
    pixels[i] = swap >> 16;
    pixels[i + 1] = (swap >> 8) & 255;
    pixels[i + 2] = swap & 255;
  }
}
