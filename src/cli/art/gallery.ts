import type { Box } from '../../define/animation.js';
import type { Picture } from '../../sheets/index.js';
import { Board, boundsOf, INKS, type Placing, widthOf } from './board.js';

const [WIDTH, TALLEST] = [1600, 12_000];
const [MARGIN, GAP, PADDING] = [16, 2, 4];
const [TITLE, CAPTION] = [20, 12];
/** A cell shows at most this much to each side of the feet. */
const FARTHEST = 380;

/** One frame, with its feet at 0, 0 and Y downward. */
export interface Cell {
  readonly picture: Picture | undefined;
  readonly placing: Placing;
  readonly caption: string;
  readonly boxes?: readonly (readonly [box: Box, ink: number])[];
}

/** Frames under a title. */
export interface Strip {
  readonly title: string;
  readonly ink?: number;
  readonly cells: readonly Cell[];
}

function extentOf({ picture, placing, caption, boxes = [] }: Cell): number[] {
  const all = [[-2, -8, 2, 0], ...(picture ? [boundsOf(picture, placing)] : []), ...boxes.map(([box]) => box)];
  const [left, top, right, bottom] = [0, 1, 2, 3].map((edge) => {
    const farthest = (edge < 2 ? Math.min : Math.max)(...all.map((box) => box[edge]));
    return Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, farthest))) + (edge < 2 ? -PADDING : PADDING);
  });
  return [left, top, Math.max(right, left + widthOf(caption, 1) + PADDING), bottom];
}

/** A strip's cells in as many lines as they need, each with its left edge and its line. */
function arranged({ title, cells }: Strip) {
  const extents = cells.map(extentOf);
  const above = extents.reduce((most, extent) => Math.max(most, -extent[1]), 0);
  const line = above + extents.reduce((most, extent) => Math.max(most, extent[3]), 0);
  let [x, y, width] = [0, TITLE, widthOf(title, 2)];
  const places = extents.map(([left, , right]) => {
    if (x + right - left > WIDTH - 2 * MARGIN) [x, y] = [0, y + line + CAPTION];
    const place = { x, y, width: right - left, feet: x - left };
    x += right - left + GAP;
    width = Math.max(width, x);
    return place;
  });
  return { places, above, line, width, height: y + line + CAPTION };
}

function paint(
  board: Board,
  strip: Strip,
  { places, above, line }: ReturnType<typeof arranged>,
  left: number,
  top: number,
) {
  const whole = board.clip;
  board.write(strip.title, left, top, 2, strip.ink ?? INKS.text);
  for (const [index, { picture, placing, caption, boxes = [] }] of strip.cells.entries()) {
    const place = places[index];
    const [x, y, feetX, feetY] = [left + place.x, top + place.y, left + place.feet, top + place.y + above];
    board.write(caption, x + 1, y + line + 2, 1, INKS.faint);
    board.clip = [x, y, x + place.width, y + line];
    board.fill(x, y, place.width, line, INKS.cell);
    board.fill(x, feetY, place.width, 1, INKS.floor);
    if (picture) board.draw(picture, { ...placing, x: feetX + placing.x, y: feetY + placing.y });
    for (const [[x0, y0, x1, y1], ink] of boxes) board.outline(feetX + x0, feetY + y0, x1 - x0, y1 - y0, ink);
    board.fill(feetX - 1, feetY, 2, PADDING, INKS.text);
    board.clip = whole;
  }
}

/** Lays strips out like words on a page, under a heading. Those that a picture of readable size cannot hold are counted. */
export function galleryOf(heading: string, strips: readonly Strip[]): Board {
  const placed: [Strip, ReturnType<typeof arranged>, number, number][] = [];
  let [x, y, bottom] = [MARGIN, MARGIN + 2 * TITLE, MARGIN + 2 * TITLE];
  for (const strip of strips) {
    const layout = arranged(strip);
    if (x > MARGIN && x + layout.width > WIDTH - MARGIN) [x, y] = [MARGIN, bottom + MARGIN];
    if (y + layout.height > TALLEST) break;
    placed.push([strip, layout, x, y]);
    x += layout.width + 2 * MARGIN;
    bottom = Math.max(bottom, y + layout.height);
  }
  const board = new Board(WIDTH, bottom + MARGIN);
  const rest = strips.length - placed.length;
  board.write(rest > 0 ? `${heading} (${rest} more are not shown)` : heading, MARGIN, MARGIN, 2, INKS.faint);
  for (const args of placed) paint(board, ...args);
  return board;
}
