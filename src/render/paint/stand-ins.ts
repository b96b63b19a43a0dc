import type { Box } from '../../define/animation.js';
import type { Painter } from './painter.js';
import { multiply } from './picture.js';

// What an actor without sprites looks like among fighters who have them.

/** A box on the screen: left, top, width and height. */
export type Rectangle = readonly [number, number, number, number];

const MOST_ROWS = 32;

export const rectangleOf = (box: Box, left: number, feet: number): Rectangle => [
  left,
  feet - box[3],
  box[2] - box[0],
  box[3] - box[1],
];

const lighter = (color: number): number => ((color & 0xfefefe) >> 1) + 0x808080;

/** An ellipse of rows, `share` of the rectangle's size. */
function paintOval(painter: Painter, area: Rectangle, share: number, color: number, alpha: number): void {
  const [left, top, width, height] = area;
  const tall = Math.round(height * share);
  const step = Math.ceil(tall / MOST_ROWS);
  for (let y = 0; y < tall; y += step) {
    const rows = Math.min(step, tall - y);
    const wide = Math.round(width * share * Math.sqrt(1 - ((2 * y + rows) / tall - 1) ** 2));
    painter.rectangle(left + ((width - wide) >> 1), top + ((height - tall) >> 1) + y, wide, rows, color, alpha);
  }
}

/** A ball of light that fills a box. The stage shows through it, as it may be large. */
export function paintOrb(painter: Painter, area: Rectangle, color: number, tint: number, alpha: number): void {
  paintOval(painter, area, 1, multiply(color, tint), 0.5 * alpha);
  paintOval(painter, area, 0.75, multiply(lighter(color), tint), 0.6 * alpha);
  paintOval(painter, area, 0.45, tint, 0.85 * alpha);
}

/** A block with an outline, lit from above. */
export function paintBlock(painter: Painter, area: Rectangle, color: number, alpha: number): void {
  const [left, top, width, height] = area;
  const edge = Math.max(1, Math.round(Math.min(width, height) / 12));
  painter.rectangle(left, top, width, height, multiply(color, 0x505050), alpha);
  painter.rectangle(left + 1, top + 1, width - 2, height - 2, multiply(color, 0xa8a8a8), alpha);
  painter.rectangle(left + 1, top + 1, width - 2 - edge, height - 2 - edge, color, alpha);
  painter.rectangle(left + 1, top + 1, width - 2, edge, lighter(color), alpha);
}
