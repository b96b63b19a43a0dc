import { type Bitmap, colorAt, visibleRect } from '../bitmap.js';
import type { Picture } from '../source.js';

type Reels = readonly (readonly Picture[])[];

/** Breathing changes a pose's outline by less than this share. */
const STEADY = 0.12;
/** A figure fills less of its rectangle than a portrait does. */
const SOLID = 0.8;

interface Outline {
  readonly w: number;
  readonly h: number;
  readonly mass: number;
}

function outlineOf(bitmap: Bitmap): Outline {
  let mass = 0;
  for (let at = 0; at < bitmap.pixels.length; at++) if (colorAt(bitmap, at) >>> 24 > 0) mass++;
  return { ...visibleRect(bitmap), mass };
}

const changeBetween = (a: Outline, b: Outline): number =>
  Math.max(Math.abs(b.w / a.w - 1) / 2, Math.abs(b.h / a.h - 1), Math.abs(b.mass / a.mass - 1));

/** For each reel that shows anything: whether it starts as someone who stands, and for how long it stays so. */
function survey(reels: Reels, all = reels) {
  const outlinesOf = (some: Reels) => some.map((reel) => reel.map(({ bitmap }) => outlineOf(bitmap)));
  const outlines = outlinesOf(reels);
  const shown = (all === reels ? outlines : outlinesOf(all)).flat().filter(({ mass }) => mass > 0);
  const ranked = (key: keyof Outline, share: number) =>
    Float64Array.from(shown, (outline) => outline[key]).sort()[Math.floor(shown.length * share)];
  // Most poses are lower than the stance, and a few are taller.
  const [height, mass] = [ranked('h', 0.65), ranked('mass', 0.5)];
  return outlines.flatMap((reel, index) => {
    const [first] = reel;
    if (!first?.mass) return [];
    const changes = reel.map((outline) => changeBetween(first, outline));
    const end = changes.findIndex((change) => change > STEADY);
    const isUsual = Math.abs(first.h / height - 1) < 0.2 && Math.abs(first.mass / mass - 1) < 0.35;
    const oddness = (isUsual ? 0 : 4) + (first.mass > SOLID * first.w * first.h ? 2 : 0) + (first.w > first.h ? 1 : 0);
    return [{ index, oddness, length: end < 0 ? reel.length : end, change: changes.reduce((a, b) => Math.max(a, b)) }];
  });
}

/** Sheets begin with the idle pose, after any portraits: the first row that starts with a steady figure of the usual size. */
export function steadiestRow(rows: Reels): { row: number; length: number } {
  const [best] = survey(rows).sort((a, b) => a.oddness - b.oddness || Math.min(b.length, 3) - Math.min(a.length, 3));
  return { row: best?.index ?? 0, length: best?.length ?? 0 };
}

/** Of animations whose names say nothing, the one that moves least without being a still. `all` give the usual size. */
export function steadiestOf(reels: Reels, all: Reels): number {
  const [best] = survey(reels, all).sort(
    (a, b) => a.oddness - b.oddness || Math.min(b.length, 2) - Math.min(a.length, 2) || a.change - b.change,
  );
  return best?.index ?? 0;
}
