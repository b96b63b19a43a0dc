import type { Box } from '../../src/define/animation.js';
import type { Bitmap } from '../../src/sheets/bitmap.js';
import type { Figure } from './clip.js';
import { palettesOf, pictureOf, pixelOf } from './picture.js';
import { renderClip } from './render.js';

export interface ContactOptions {
  /** Picks drawings by their name, such as `idle.0`. */
  readonly only: RegExp;
  readonly outfit: string;
  readonly zoom: number;
  readonly boxes?: boolean;
}

const WIDTH = 1900;
const GAP = 4;
const COLOURS = {
  paper: pixelOf('#7c8794'),
  floor: pixelOf('#69737f'),
  hurt: pixelOf('#30e0ff'),
  hit: pixelOf('#ff2030'),
};

/** Drawings side by side and enlarged, to judge them by eye. */
export function contactSheet(figure: Figure, { only, outfit, zoom, boxes }: ContactOptions): Bitmap {
  const palette = palettesOf(figure)[outfit];
  if (!palette) throw new Error(`No outfit "${outfit}"; there are ${Object.keys(figure.outfits).join(', ')}`);
  const drawings = Object.entries(figure.clips).flatMap(([name, clip]) => {
    const wanted = clip.cels.map((_, index) => only.test(`${name}.${index}`));
    return wanted.includes(true) ? renderClip(figure, clip).filter((_, index) => wanted[index]) : [];
  });
  if (drawings.length === 0) throw new Error(`No drawing's name matches ${only}`);
  const pictures = drawings.map(({ canvas }) => pictureOf(canvas, figure, palette));
  const rowHeight = Math.max(...pictures.map((picture) => picture.anchorY)) + 2 * GAP;
  let [left, floor] = [GAP, rowHeight - GAP];
  const places = pictures.map((picture) => {
    if ((left + picture.bitmap.width) * zoom > WIDTH) [left, floor] = [GAP, floor + rowHeight];
    left += picture.bitmap.width + GAP;
    return [left - picture.bitmap.width - GAP + picture.anchorX, floor];
  });

  const height = (floor + GAP) * zoom;
  const pixels = new Uint32Array(WIDTH * height);
  const put = (x: number, y: number, colour: number): void => {
    if (x < 0 || y < 0 || (x + 1) * zoom > WIDTH) return;
    for (let row = y * zoom; row < (y + 1) * zoom; row++)
      pixels.fill(colour, row * WIDTH + x * zoom, row * WIDTH + (x + 1) * zoom);
  };
  for (let y = 0; y < floor + GAP; y++) {
    for (let x = 0; x * zoom < WIDTH; x++) put(x, y, y % rowHeight < rowHeight - GAP ? COLOURS.paper : COLOURS.floor);
  }
  pictures.forEach(({ bitmap, anchorX, anchorY }, index) => {
    const [feetX, feetY] = places[index];
    for (const [at, colour] of bitmap.pixels.entries()) {
      if (colour) put(feetX - anchorX + (at % bitmap.width), feetY - anchorY + Math.floor(at / bitmap.width), colour);
    }
    const trace = ([x0, z0, x1, z1]: Box, colour: number): void => {
      for (let x = x0; x <= x1; x++) for (const z of [z0, z1]) put(feetX + x, feetY - z, colour);
      for (let z = z0; z <= z1; z++) for (const x of [x0, x1]) put(feetX + x, feetY - z, colour);
    };
    if (!boxes) return;
    for (const kind of ['hurt', 'hit'] as const)
      for (const box of drawings[index].frame[kind] ?? []) trace(box, COLOURS[kind]);
  });
  return { width: WIDTH, height, pixels };
}
