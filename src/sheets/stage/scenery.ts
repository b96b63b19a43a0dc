import type { StageLayer } from '../../define/sheet.js';
import { USUAL_HEIGHT } from '../fit/size.js';
import { type Picture, tidy } from '../source.js';
import { isForeground } from './order.js';
import { skyOf } from './pixels.js';

/** In stage pixels, with the usual camera. `floor` is how much shows below the fighters' feet. */
export const SCREEN = { width: 480, height: 270, floor: 30 };
/** A stage narrower than this leaves no room to retreat. */
export const NARROWEST = 640;
const [USUAL_WIDTH, WIDEST] = [900, 1400];
const [FARTHEST, FOREGROUND] = [0.1, 1.2];
/** How far a shaken screen looks past its edges. */
export const SHAKE = 8;
const MOST_COPIES = 12;

/** What `defineStage` needs beside the sheet. */
export interface Scenery {
  readonly width: number;
  readonly background: string | undefined;
  /** Back to front. `copies` holds the `x` of each copy that it takes to fill the stage. */
  readonly layers: readonly (StageLayer & { readonly copies: readonly number[] })[];
}

/** Spaces pictures out in depth. The nearest one behind the fighters is the ground, and moves with them. */
export function sceneryOf(pictures: ReadonlyMap<string, Picture>, scale: number, repeats: boolean): Scenery {
  const all = [...pictures];
  const reach = Math.max(...all.map(([, { bitmap, anchorX }]) => Math.min(anchorX, bitmap.width - anchorX) * scale));
  const width = repeats ? USUAL_WIDTH : Math.min(WIDEST, Math.max(SCREEN.width, 2 * Math.floor(reach)));
  // A foreground that hides much of the screen would hide the fight.
  const isFront = ([name]: (typeof all)[number], index: number) =>
    index > 1 && index === all.length - 1 && isForeground(name) && isSparse(all[index][1], scale);
  const ground = all.findLastIndex((entry, index) => !isFront(entry, index));
  const layers = all.map(([sprite, { bitmap }], index) => {
    const front = index > ground;
    const depth = index >= ground ? 1 : FARTHEST + (1 - FARTHEST) * (index / ground) ** 1.5;
    const parallax = front && repeats ? FOREGROUND : Math.round(depth * 100) / 100;
    const seen = (SCREEN.width + (width - SCREEN.width) * parallax) / 2 + SHAKE;
    // Rounded down, as a view snaps each copy to whole pixels and must leave no gap between them.
    const period = Math.max(1, Math.floor(tidy(bitmap.width * scale)));
    const each = repeats ? Math.min(MOST_COPIES, Math.ceil(seen / period - 0.5)) : 0;
    const copies = Array.from({ length: 2 * each + 1 }, (_, i) => (i - each) * period);
    return { sprite, parallax, ...(front && { front }), copies };
  });
  return { width, background: skyOf(all[0][1].bitmap), layers };
}

/** Whether most of a standing fighter shows through a picture. */
function isSparse({ bitmap: { width, pixels }, anchorY }: Picture, scale: number): boolean {
  const [top, bottom] = [anchorY - USUAL_HEIGHT / scale, anchorY].map((y) => Math.max(0, Math.round(y)) * width);
  const band = pixels.subarray(top, bottom) as Uint32Array;
  return band.reduce((count, value) => count + (value >>> 31), 0) < band.length / 4;
}
