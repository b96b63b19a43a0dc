import type { Art, Sheet } from '../../define/sheet.js';
import { colorOf } from '../paint/painter.js';
import { canvasOf, fetchImage } from './page-images.js';
import { straightPixels } from './straight-pixels.js';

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

/** A page that has palettes is decoded with its colours as the file has them, not multiplied by their alpha. */
export function fetchPage({ sheet, pages }: Art, page: number): Promise<ImageBitmap> {
  return fetchImage(pages[page], sheet.palettes ? 'none' : 'premultiply');
}

/** A page from {@link fetchPage} in a palette's colours, fit to be drawn. An unknown palette changes nothing. */
export function inPalette(
  image: ImageBitmap,
  { palettes }: Sheet,
  palette = 'default',
): ImageBitmap | HTMLCanvasElement {
  if (!palettes) return image;
  const context = canvasOf(image);
  const [from, to] = [palettes.default, Object.hasOwn(palettes, palette) ? palettes[palette] : undefined];
  if (from && to && from !== to) {
    const pixels = straightPixels(image, context);
    recolor(pixels.data, from, to);
    context.putImageData(pixels, 0, 0);
  }
  return context.canvas;
}
