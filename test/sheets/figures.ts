import { png } from './fixtures.js';

/** Rows of ink letters with rectangles `[ink, x, y, width, height]` on them. */
export function drawing(width, height, rectangles) {
  const rows = Array.from({ length: height }, () => Array(width).fill('.'));
  for (const [ink, x, y, w, h] of rectangles) for (const row of rows.slice(y, y + h)) row.fill(ink, x, x + w);
  return rows.map((row) => row.join(''));
}

export const sideBySide = (frames) => frames[0].map((_, y) => frames.map((rows) => rows[y]).join(''));
export const strip = (...frames) => png(sideBySide(frames));
export const mirrored = (rows) => rows.map((row) => [...row].reverse().join(''));

/** A figure 10 by 28 pixels in a frame of 64 by 48. Its feet are at 25, 40, and it faces right. */
export const figure = (...more) => drawing(64, 48, [['r', 20, 12, 10, 28], ...more]);
export const EMPTY = drawing(64, 48, []);

/** At a scale of 3 this fighter's body is [-15, 0, 15, 84]. */
export const FIGHTER = {
  Idle: [figure(), figure(['r', 22, 11, 6, 1])],
  Run: [figure(['r', 30, 14, 1, 4]), figure(), figure(['r', 19, 30, 1, 4])],
  // A backswing, then the arm: 15 to 66 pixels ahead, and 54 to 66 above the floor.
  Punch: [figure(), figure(['r', 15, 18, 5, 3]), figure(['r', 30, 18, 17, 4]), figure(['r', 30, 18, 3, 4]), figure()],
  // A smear in a colour of its own, 15 to 90 ahead and 6 to 96 up, and then sparks farther out.
  Slash: [figure(), figure(), figure(), figure(['w', 30, 8, 25, 30]), figure(['w', 60, 20, 1, 1]), figure()],
};

/** One strip file for each animation. */
export function strips(animations, change = (rows) => rows) {
  return Object.fromEntries(
    Object.entries(animations).map(([name, frames]) => [`${name}.png`, strip(...frames.map(change))]),
  );
}
