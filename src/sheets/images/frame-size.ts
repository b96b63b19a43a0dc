import { median } from '../fit/figure.js';
import type { Image } from './image.js';

/** Nothing narrower can be a frame. */
const LEAST_SIDE = 4;
/** A cell with less than these shares of the usual cell's pixels, or of the widest one's extent, holds only sparks. */
const [LEAST_MASS, LEAST_EXTENT] = [0.05, 0.15];
/** Frames that are cropped tightly may touch, on this share of the fullest line. */
const MOST_TOUCH = 0.25;
/** Frames of a calm animation differ in less than this share of their outline. */
const REPEATS = 0.25;

/** For each line across an axis: its visible pixels, and how many of them touch one on the line before. */
export interface Profile {
  readonly mass: Uint32Array;
  readonly joints: Uint32Array;
}

/** What cutting an axis into cells of one side gives. */
export interface Division {
  readonly side: number;
  /** The cells that hold a figure, and the others among them. */
  readonly filled: number;
  readonly gaps: number;
  /** How far apart the figures lie within their cells, as a share of the side. */
  readonly drift: number;
  /** Whether no cut touches anything. */
  readonly isClean: boolean;
}

export function profilesOf({ width, height, visible, bitmap }: Image): { columns: Profile; rows: Profile } {
  const [columns, rows] = [width, height].map((n) => ({ mass: new Uint32Array(n), joints: new Uint32Array(n) }));
  const { pixels } = bitmap;
  for (let y = 0, at = 0; y < visible.h; y++) {
    for (let x = 0; x < visible.w; x++, at++) {
      if (pixels[at] >>> 24 === 0) continue;
      columns.mass[visible.x + x]++;
      rows.mass[visible.y + y]++;
      if (x > 0 && pixels[at - 1] >>> 24 > 0) columns.joints[visible.x + x]++;
      if (y > 0 && pixels[at - visible.w] >>> 24 > 0) rows.joints[visible.y + y]++;
    }
  }
  return { columns, rows };
}

/** Undefined if the cuts would go through the figures. */
export function divide({ mass, joints }: Profile, side: number): Division | undefined {
  if (mass.length % side !== 0) return undefined;
  const cells = Array.from({ length: mass.length / side }, (_, index) => {
    const cell = { index, mass: 0, extent: 0, moment: 0, touch: joints[index * side] };
    for (let line = 0; line < side; line++) {
      const count = mass[index * side + line];
      cell.mass += count;
      cell.moment += count * line;
      if (count > 0) cell.extent++;
    }
    return cell;
  }).filter((cell) => cell.mass > 0);
  const most = (values: Iterable<number>) => [...values].reduce((a, b) => Math.max(a, b), 0);
  const touches = cells
    .slice(1)
    .map(({ touch }) => touch)
    .filter((touch) => touch > 0);
  if (touches.length > (cells.length - 1) / 2 || most(touches) > MOST_TOUCH * most(mass)) return undefined;
  const [usual, widest] = [median(cells.map((cell) => cell.mass)), most(cells.map(({ extent }) => extent))];
  const figures = cells.filter((cell) => cell.mass >= LEAST_MASS * usual && cell.extent >= LEAST_EXTENT * widest);
  const centres = figures.map((cell) => cell.moment / cell.mass / side);
  const drift = most(centres) + most(centres.map((centre) => 1 - centre)) - 1;
  return {
    side,
    filled: figures.length,
    gaps: (figures.at(-1)?.index ?? -1) + 1 - figures.length,
    drift,
    isClean: touches.length === 0,
  };
}

/**
 * The divisions of an axis that part the most figures, steadiest first. Only a `likely` side may leave empty frames
 * between them, or hold just one. There are none if the figures cannot be parted.
 */
export function bestDivisions(profile: Profile, likely: readonly number[] = []): Division[] {
  const { length } = profile.mass;
  const divisions: Division[] = [];
  for (let side = LEAST_SIDE; side <= length / 2; side++) {
    const division = length % side === 0 ? divide(profile, side) : undefined;
    if (division && (likely.includes(side) || (division.gaps === 0 && division.filled > 1))) divisions.push(division);
  }
  // Cuts that touch the figures find more of them only by parting a staff from its bearer.
  const isClear = divisions.some(({ side, isClean, filled }) => likely.includes(side) && isClean && filled > 1);
  const sound = divisions.filter(({ isClean }) => isClean || !isClear);
  const filled = Math.max(...sound.map((division) => division.filled));
  const best = sound.filter((division) => division.filled === filled).sort((a, b) => a.drift - b.drift);
  // A likely side that fits by chance leaves the figures scattered over their cells, and some cells empty.
  const isChance = ({ gaps, drift }: Division) => gaps > 0 && drift > best[0].drift * 2 + 0.1;
  const preferred = likely.flatMap((side) => best.filter((one) => one.side === side && !isChance(one)));
  if (preferred.length > 0) return preferred.slice(0, 1);
  // One that holds the figures much steadier than the others is the right one.
  return best.filter(({ drift }) => drift <= best[0].drift * 2 + 0.01);
}

/** For figures that touch: the shortest side after which the outline repeats itself, with a thin place at each cut. */
export function repeatingSide({ mass }: Profile): number | undefined {
  const { length } = mass;
  const [total, fullest] = [mass.reduce((a, b) => a + b, 0), mass.reduce((a, b) => Math.max(a, b), 0)];
  for (let side = LEAST_SIDE; side <= length / 2; side++) {
    if (length % side !== 0) continue;
    let [change, isThin] = [0, true];
    for (let line = side; line < length; line++) {
      change += Math.abs(mass[line] - mass[line - side]);
      if (line % side === 0) isThin &&= mass[line] < fullest / 2;
    }
    if (isThin && change < (REPEATS * total * (length - side)) / length) return side;
  }
  return undefined;
}
