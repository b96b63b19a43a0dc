import { type Bitmap, hex } from '../bitmap.js';
import type { Notes } from '../notes.js';

/** A picture this large is a sheet, whose corners may hold a caption or a portrait. */
const SHEET_SIDE = 256;
const [THICKEST_RULE, SHORTEST_RULE] = [4, 24];
/** Rules may stop short of the edges, and figures may cross them. */
const RULED = 0.9;

/** The value that fills more than half of some pixels, if any does. */
function majorityOf(pixels: Bitmap['pixels'], start: number, step: number, count: number): number {
  let [leader, lead] = [0, 0];
  for (let i = 0, at = start; i < count; i++, at += step) {
    if (lead === 0) leader = pixels[at];
    lead += pixels[at] === leader ? 1 : -1;
  }
  return leader;
}

function countOf(pixels: Bitmap['pixels'], value: number, start: number, step: number, count: number): number {
  let found = 0;
  for (let i = 0, at = start; i < count; i++, at += step) if (pixels[at] === value) found++;
  return found;
}

/** Older sheets have no transparency, and lie on a colour that stands for it. */
export function clearBackdrop({ width, height, pixels }: Bitmap, notes: Notes): void {
  const { length } = pixels;
  for (let at = 0; at < length; at++) if (pixels[at] >>> 24 < 255) return;
  const isInCorners = [width - 1, length - width, length - 1].every((corner) => pixels[corner] === pixels[0]);
  const keys = [
    ...(isInCorners ? [[pixels[0], 1 / 4]] : []),
    ...(Math.max(width, height) >= SHEET_SIDE ? [[majorityOf(pixels, 0, 1, length), 1 / 2]] : []),
  ];
  const [key] =
    keys.find(([value, share]) => {
      const count = countOf(pixels, value, 0, 1, length);
      return count < length && count >= share * length;
    }) ?? [];
  if (key === undefined) return;
  for (let at = 0; at < length; at++) if (pixels[at] === key) pixels[at] = 0;
  notes.assumed.add(`Where a picture has no transparency, its background ${hex(key)} is made clear.`);
}

/** Thin bundles of lines of one colour each that run across a picture. A line starts at `index * across`. */
function rulesOf(pixels: Bitmap['pixels'], lines: number, across: number, length: number, along: number) {
  const rules: { start: number; color: number }[][] = [];
  let bundle: (typeof rules)[number] = [];
  for (let index = 0; index <= lines; index++) {
    const start = index * across;
    // Three pixels are enough to rule most lines out.
    const isDrawn = (part: number) => pixels[start + Math.floor(length * part) * along] >>> 24 > 0;
    const color = index < lines && [0.2, 0.5, 0.8].every(isDrawn) ? majorityOf(pixels, start, along, length) : 0;
    if (color >>> 24 > 0 && countOf(pixels, color, start, along, length) >= RULED * length)
      bundle.push({ start, color });
    else if (bundle.length > 0) {
      if (bundle.length <= THICKEST_RULE) rules.push(bundle);
      bundle = [];
    }
  }
  return rules.map((lines) => lines.map((line) => ({ ...line, along, length })));
}

/** Removes the lines that some sheets have between their frames. They run both ways, which a staff or a floor does not. */
export function clearRules({ width, height, pixels }: Bitmap, notes: Notes): void {
  if (Math.min(width, height) < SHORTEST_RULE) return;
  const level = rulesOf(pixels, height, width, width, 1);
  const upright = level.length > 0 ? rulesOf(pixels, width, 1, height, width) : [];
  if (upright.length === 0 || level.length + upright.length < 3) return;
  for (const { start, color, along, length } of [...level, ...upright].flat()) {
    for (let i = 0, at = start; i < length; i++, at += along) if (pixels[at] === color) pixels[at] = 0;
  }
  notes.assumed.add('Lines that are ruled between the frames are removed.');
}
