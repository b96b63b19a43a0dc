import { type Bitmap, color, colorAt, hex } from '../bitmap.js';

const NOISE = 12;

const channel = (value: number, index: number): number => (value >>> (index * 8)) & 255;

/** The share of a picture that hides what is behind it, from 0 to 1. */
export function coverageOf({ pixels }: Bitmap): number {
  let total = 0;
  for (let at = 0; at < pixels.length; at++) total += pixels[at] >>> 24;
  return total / pixels.length / 255;
}

/** Of the pixels that either picture shows, the share in which they agree but for a JPEG's noise. */
export function likenessOf(a: Bitmap, b: Bitmap): number {
  if (a.width !== b.width || a.height !== b.height) return 0;
  let [shown, alike] = [0, 0];
  for (let at = 0; at < a.pixels.length; at++) {
    const [first, second] = [a.pixels[at], b.pixels[at]];
    if ((first | second) >>> 24 === 0) continue;
    shown++;
    let difference = 0;
    for (let i = 0; i < 4; i++) difference += Math.abs(channel(first, i) - channel(second, i));
    if (difference <= NOISE) alike++;
  }
  return alike / shown;
}

/** The mean colour of a rectangle. Clear pixels lend it no colour, so that edges get no dark fringe. */
export function meanOf(bitmap: Bitmap, left: number, top: number, right: number, bottom: number): number {
  let [red, green, blue, alpha] = [0, 0, 0, 0];
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const value = colorAt(bitmap, y * bitmap.width + x);
      const weight = value >>> 24;
      red += channel(value, 0) * weight;
      green += channel(value, 1) * weight;
      blue += channel(value, 2) * weight;
      alpha += weight;
    }
  }
  const area = (right - left) * (bottom - top);
  return alpha > 0 ? color(red / alpha + 0.5, green / alpha + 0.5, blue / alpha + 0.5, alpha / area + 0.5) : 0;
}

/** The colour of a picture's top edge, if that is not clear. */
export function skyOf(bitmap: Bitmap): string | undefined {
  const mean = meanOf(bitmap, 0, 0, bitmap.width, 1);
  return mean >>> 24 > 127 ? hex(mean) : undefined;
}

/** A picture at a whole fraction of its size. */
export function shrink(bitmap: Bitmap, factor: number): Bitmap {
  if (factor === 1) return bitmap;
  const [width, height] = [Math.ceil(bitmap.width / factor), Math.ceil(bitmap.height / factor)];
  const pixels = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const bottom = Math.min(bitmap.height, (y + 1) * factor);
    for (let x = 0; x < width; x++) {
      pixels[y * width + x] = meanOf(bitmap, x * factor, y * factor, Math.min(bitmap.width, (x + 1) * factor), bottom);
    }
  }
  return { width, height, pixels };
}

/** Whether a picture's right edge continues into its left about as smoothly as its own columns into each other. */
export function repeatsSeamlessly({ width, height, pixels }: Bitmap): boolean {
  const step = (from: number, to: number): number => {
    let total = 0;
    for (let y = 0; y < height; y++) {
      const [a, b] = [pixels[y * width + from], pixels[y * width + to]];
      const shared = Math.min(a >>> 24, b >>> 24) / 255;
      total += Math.abs((a >>> 24) - (b >>> 24));
      for (let i = 0; i < 3; i++) total += (shared * Math.abs(channel(a, i) - channel(b, i))) / 3;
    }
    return total / height;
  };
  const samples = Array.from({ length: 32 }, (_, i) => Math.floor(((width - 1) * i) / 32));
  const steps = samples.map((x) => step(x, Math.min(x + 1, width - 1))).sort((a, b) => a - b);
  return step(width - 1, 0) <= 2 * steps[28] + 2;
}
