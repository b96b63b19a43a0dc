import type { AnimationFrame, Box } from '../../define/animation.js';
import type { Sheet, SheetSprite } from '../../define/sheet.js';
import { pixelHashes, SOLID_ALPHA } from '../../edits/stamps.js';
import { areaOf, around } from './shapes.js';

/** The pixels of a page, as an `ImageData` has them. */
export interface Page {
  readonly width: number;
  readonly data: ArrayLike<number>;
}

/** A hurt box is split in two where that leaves out this share of its area. */
const WORTH_SPLITTING = 0.2;
const MOST_HURT_BOXES = 3;

export function spriteOf(sheet: Sheet | undefined, { sprite }: AnimationFrame): SheetSprite | undefined {
  return sheet && sprite !== undefined && Object.hasOwn(sheet.sprites, sprite) ? sheet.sprites[sprite] : undefined;
}

/** The SVG matrix from a sprite's own pixels to the stage's, both with Y downward. */
export function matrixOf(sheet: Sheet, sprite: SheetSprite, frame: AnimationFrame): number[] {
  const { offset = [0, 0], scaleX = 1, scaleY = 1, rotation = 0, flipX, flipY } = frame;
  const { scale = 1 } = sheet;
  const [across, down] = [scale * scaleX * (flipX ? -1 : 1), scale * scaleY * (flipY ? -1 : 1)];
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((-rotation * Math.PI) / 180));
  const [a, b, c, d] = [cos * across, sin * across, -sin * down, cos * down];
  const { anchorX, anchorY } = sprite;
  return [a, b, c, d, offset[0] - a * anchorX - c * anchorY, -offset[1] - b * anchorX - d * anchorY];
}

/** The box around a rectangle of a sprite's pixels. */
function boxOf([a, b, c, d, e, f]: readonly number[], left: number, top: number, width: number, height: number): Box {
  const [x, y] = [left + width / 2, top + height / 2];
  const [centreX, centreZ] = [a * x + c * y + e, -(b * x + d * y + f)];
  const halfX = (Math.abs(a) * width + Math.abs(c) * height) / 2;
  const halfZ = (Math.abs(b) * width + Math.abs(d) * height) / 2;
  return [centreX - halfX, centreZ - halfZ, centreX + halfX, centreZ + halfZ];
}

/** Where a frame's sprite lies, its clear pixels included. */
export function spriteBounds(sheet: Sheet | undefined, frame: AnimationFrame): Box | undefined {
  const sprite = spriteOf(sheet, frame);
  return sheet && sprite && boxOf(matrixOf(sheet, sprite, frame), 0, 0, sprite.width, sprite.height);
}

function eachSolid({ width, data }: Page, sprite: SheetSprite, visit: (x: number, y: number) => void): void {
  for (let y = 0; y < sprite.height; y++) {
    for (let x = 0; x < sprite.width; x++) {
      if (data[((sprite.y + y) * width + sprite.x + x) * 4 + 3] >= SOLID_ALPHA) visit(x, y);
    }
  }
}

/** The hashes of a sprite's pixels, as an import would stamp them. */
export function hashesOf({ width, data }: Page, sprite: SheetSprite): string {
  return pixelHashes(sprite.width, sprite.height, (x, y) => {
    const at = ((sprite.y + y) * width + sprite.x + x) * 4;
    return data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
  });
}

/** A box around the solid pixels of each row of the stage, from the lowest up. `within` leaves out the others. */
export function rowsOf(page: Page, sheet: Sheet, frame: AnimationFrame, within?: Box): Box[] {
  const sprite = spriteOf(sheet, frame);
  if (!sprite) return [];
  const matrix = matrixOf(sheet, sprite, frame);
  const rows = new Map<number, Box>();
  eachSolid(page, sprite, (left, top) => {
    const pixel = boxOf(matrix, left, top, 1, 1);
    const [x, z] = [(pixel[0] + pixel[2]) / 2, (pixel[1] + pixel[3]) / 2];
    if (within && (x < within[0] || z < within[1] || x > within[2] || z > within[3])) return;
    const row = rows.get(Math.floor(z)) ?? pixel;
    rows.set(
      Math.floor(z),
      row.map((edge, i) => (i < 2 ? Math.min(edge, pixel[i]) : Math.max(edge, pixel[i]))),
    );
  });
  return [...rows].sort(([a], [b]) => a - b).map(([, row]) => row);
}

/** The box around some rows, in whole pixels. */
export function wholeBox(rows: readonly Box[]): Box {
  const [x0, z0, x1, z1] = around(rows).map((edge) => Math.round(edge) + 0);
  return [x0, z0, Math.max(x1, x0 + 1), Math.max(z1, z0 + 1)];
}

/** Up to three stacked boxes that cover the rows, so that an outstretched arm does not make the whole body wide. */
export function stackedBoxes(rows: readonly Box[]): Box[] {
  const areaIn = (cuts: readonly number[]): number =>
    cuts.slice(1).reduce((sum, end, i) => sum + areaOf(around(rows.slice(cuts[i], end))), 0);
  // A band of less than an eighth would be a sliver, and a coarse step keeps a tall sprite quick.
  const [least, step] = [Math.ceil(rows.length / 8), Math.ceil(rows.length / 40)];
  const cutsFrom = (start: number, bands: number): number[][] => {
    if (bands === 1) return [[start, rows.length]];
    const found: number[][] = [];
    for (let cut = start + least; cut <= rows.length - least * (bands - 1); cut += step)
      found.push(...cutsFrom(cut, bands - 1).map((rest) => [start, ...rest]));
    return found;
  };
  if (rows.length === 0) return [];
  let best = { cuts: [0, rows.length], cost: Number.POSITIVE_INFINITY };
  for (let bands = 1; bands <= MOST_HURT_BOXES; bands++) {
    for (const cuts of cutsFrom(0, bands)) {
      const cost = areaIn(cuts) / (1 - WORTH_SPLITTING) ** (bands - 1);
      if (cost < best.cost) best = { cuts, cost };
    }
  }
  return best.cuts.slice(1).map((end, i) => wholeBox(rows.slice(best.cuts[i], end)));
}
