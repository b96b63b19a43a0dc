import type { AnimationFrame } from '../define/animation.js';
import type { Sheet } from '../define/sheet.js';
import { mix, toHex } from '../math/hash.js';

/** A fainter pixel is glow or smoke, and no part of the body. */
export const SOLID_ALPHA = 64;

/**
 * What a frame looks like, in short: its sprite's size and anchor in stage pixels, such as `31x48@12,48`. Who has the
 * pixels adds `#` and their {@link pixelHashes}, as an import does for a frame's `picture`.
 */
export function stampOf(sheet: Pick<Sheet, 'sprites' | 'scale'> | undefined, frame: AnimationFrame): string {
  const { sprite: name, picture } = frame;
  if (picture !== undefined) return picture;
  if (!sheet || name === undefined || !Object.hasOwn(sheet.sprites, name)) return '-';
  const { width, height, anchorX, anchorY } = sheet.sprites[name];
  const scaled = (pixels: number): number => Math.round(pixels * (sheet.scale ?? 1) * 100) / 100;
  return `${scaled(width)}x${scaled(height)}@${scaled(anchorX)},${scaled(anchorY)}`;
}

/** A hash of which pixels are solid, `#`, and a hash of their colours. A colour is `0xAABBGGRR`. */
export function pixelHashes(width: number, height: number, colorAt: (x: number, y: number) => number): string {
  let [outline, colors] = [0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = colorAt(x, y);
      if (color >>> 24 < SOLID_ALPHA) continue;
      outline = mix(outline, y * width + x);
      colors = mix(colors, color);
    }
  }
  return `${toHex(outline)}#${toHex(colors).slice(0, 4)}`;
}

/** Whether boxes that fit one picture fit the other. New colours move no box, and an outline counts if both have one. */
export function isSameStamp(a: string, b: string): boolean {
  const [[size, outline], [otherSize, otherOutline]] = [a.split('#'), b.split('#')];
  return size === otherSize && (!outline || !otherOutline || outline === otherOutline);
}
