import type { AnimationFrame } from '../define/animation.js';
import type { Sheet } from '../define/sheet.js';

/**
 * What a frame looks like, in short: its sprite's size and anchor in stage pixels, such as `31x48@12,48`. The lab,
 * which has the pixels, adds `#` and a hash of the outline. New colours change neither, as they move no box.
 */
export function stampOf(sheet: Sheet | undefined, { sprite: name }: AnimationFrame): string {
  if (!sheet || name === undefined || !Object.hasOwn(sheet.sprites, name)) return '-';
  const { width, height, anchorX, anchorY } = sheet.sprites[name];
  const scaled = (pixels: number): number => Math.round(pixels * (sheet.scale ?? 1) * 100) / 100;
  return `${scaled(width)}x${scaled(height)}@${scaled(anchorX)},${scaled(anchorY)}`;
}

/** Outlines are compared only where both stamps have one. */
export const isSameStamp = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && (a === b || a.startsWith(`${b}#`) || b.startsWith(`${a}#`));
