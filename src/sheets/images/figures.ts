import { type Bitmap, overlap, type Rect } from '../bitmap.js';
import { type Blot, blotsOf } from '../blots.js';

/** A body with the pieces that lie beside it, such as a thrown glove or sparks. */
export interface Cutout extends Rect {
  readonly mass: number;
  readonly blots: readonly Blot[];
}

/** What a picture shows, going by the clear space around things. */
export interface Figures {
  /** From the top down, and each from left to right. */
  readonly rows: readonly (readonly Cutout[])[];
  /** How many are about as large as the usual one. */
  readonly alike: number;
  /** Small marks that are near no figure, such as the letters of a caption. */
  readonly crumbs: number;
}

/** As shares of the usual figure's pixels: what is a body, and what is worth keeping even alone. */
const [BODY, SPECK] = [0.3, 0.05];
/** As a share of the usual figure's height: how far a piece can be from its body. */
const REACH = 0.25;
/** Figures taller than this many usual ones, such as portraits, may lie beside several rows. */
const OVERSIZE = 1.7;
const LEAST_HEIGHT = 6;

interface Group {
  x: number;
  y: number;
  w: number;
  h: number;
  mass: number;
  readonly blots: Blot[];
  /** What pieces are measured from. */
  readonly body: Blot;
}

/** The patch of middling size. Weighted so that neither a caption's letters nor one large picture decide. */
function usualOf<Patch extends Blot | Group>(blots: readonly Patch[]): Patch {
  const weight = ({ mass }: Patch) => mass ** 0.75;
  let left = blots.reduce((sum, blot) => sum + weight(blot), 0) / 2;
  const ascending = blots.toSorted((a, b) => a.mass - b.mass);
  for (const blot of ascending) {
    left -= weight(blot);
    if (left <= 0) return blot;
  }
  return ascending[0];
}

const gapBetween = (a: Rect, b: Rect): number =>
  Math.hypot(Math.max(0, a.x - b.x - b.w, b.x - a.x - a.w), Math.max(0, a.y - b.y - b.h, b.y - a.y - a.h));

const centreOf = ({ body }: Group): number => body.x + body.w / 2;

const areaOf = (rect: Rect | undefined): number => (rect ? rect.w * rect.h : 0);

function join(group: Group, blot: Blot): void {
  const [right, bottom] = [Math.max(group.x + group.w, blot.x + blot.w), Math.max(group.y + group.h, blot.y + blot.h)];
  [group.x, group.y] = [Math.min(group.x, blot.x), Math.min(group.y, blot.y)];
  [group.w, group.h] = [right - group.x, bottom - group.y];
  group.mass += blot.mass;
  group.blots.push(blot);
}

/** The squares of a coarse grid that a rectangle and its margin touch, so that neighbours are found without a search. */
function* squaresOf({ x, y, w, h }: Rect, side: number, margin: number): Generator<number> {
  for (let row = Math.floor((y - margin) / side); row * side <= y + h + margin; row++) {
    for (let column = Math.floor((x - margin) / side); column * side <= x + w + margin; column++)
      yield row * 2 ** 20 + column;
  }
}

/** Whether a patch that is as large as a body belongs to another all the same, as legs do that a pixel parts from their trunk. */
function isPartOf(body: Blot, blot: Blot, usual: Blot, isStrip: boolean): boolean {
  if (areaOf(overlap(body, blot)) > areaOf(blot) / 2) return true;
  const across = Math.min(body.x + body.w, blot.x + blot.w) - Math.max(body.x, blot.x);
  const height = Math.max(body.y + body.h, blot.y + blot.h) - Math.min(body.y, blot.y);
  const isOneFigure = gapBetween(body, blot) <= usual.h / 20 && height <= 1.2 * usual.h && blot.mass < 0.7 * usual.mass;
  return across > Math.min(body.w, blot.w) / 2 && (isStrip || isOneFigure);
}

function gather(blots: readonly Blot[], usual: Blot, isStrip: boolean): { groups: Group[]; crumbs: number } {
  const side = Math.max(usual.w, usual.h);
  const squares = new Map<number, Group[]>();
  const groups: Group[] = [];
  let crumbs = 0;
  for (const blot of blots.toSorted((a, b) => b.mass - a.mass)) {
    const isBody = blot.mass >= BODY * usual.mass;
    const reach = REACH * side;
    const near = [...squaresOf(blot, side, reach)].flatMap((square) => squares.get(square) ?? []);
    const shared = ({ body }: Group) => areaOf(overlap(body, blot));
    const [owner] = near
      .filter((group) => (isBody ? isPartOf(group.body, blot, usual, isStrip) : gapBetween(group.body, blot) <= reach))
      .sort((a, b) => gapBetween(a.body, blot) - gapBetween(b.body, blot) || shared(b) - shared(a));
    if (owner) join(owner, blot);
    else if (blot.mass < SPECK * usual.mass) crumbs++;
    else {
      const { x, y, w, h, mass } = blot;
      const group = { x, y, w, h, mass, blots: [blot], body: blot };
      groups.push(group);
      for (const square of squaresOf(blot, side, 0)) squares.set(square, [...(squares.get(square) ?? []), group]);
    }
  }
  return { groups, crumbs };
}

/** Figures are in one row where their middle halves overlap in height, so a row may rise and fall with a jump. */
function intoRows(groups: readonly Group[], usual: Blot): Group[][] {
  const isUsual = ({ body }: Group) => body.h <= OVERSIZE * usual.h && body.mass >= BODY * usual.mass;
  const cores = groups.filter(isUsual).map(({ body: { y, h } }) => ({ top: y + h / 4, bottom: y + (3 * h) / 4 }));
  const bands: { top: number; bottom: number; row: Group[] }[] = [];
  for (const { top, bottom } of cores.sort((a, b) => a.top - b.top)) {
    const last = bands.at(-1);
    // A figure that lies flat has its middle just below those of its standing neighbours.
    if (last && top <= last.bottom + usual.h / 8) last.bottom = Math.max(last.bottom, bottom);
    else bands.push({ top, bottom, row: [] });
  }
  const middleOf = ({ body }: Group) => body.y + body.h - Math.min(body.h, usual.h) / 2;
  let at = 0;
  for (const group of groups.toSorted((a, b) => middleOf(a) - middleOf(b))) {
    while (at + 1 < bands.length && middleOf(group) > (bands[at].bottom + bands[at + 1].top) / 2) at++;
    bands[at].row.push(group);
  }
  return bands.flatMap(({ row }) => (row.length > 0 ? [row.sort((a, b) => centreOf(a) - centreOf(b))] : []));
}

/** Undefined for a picture that is empty, or only specks. */
export function findFigures(bitmap: Bitmap): Figures | undefined {
  const blots = blotsOf(bitmap);
  if (!blots?.length) return undefined;
  const usual = usualOf(blots);
  if (Math.max(usual.w, usual.h) < LEAST_HEIGHT) return undefined;
  const bodies = blots.filter(({ mass }) => mass >= BODY * usual.mass);
  const crossed = new Uint8Array(bitmap.height + 1);
  for (const { y, h } of bodies) crossed.fill(1, y + 1, y + h);
  // Two rows would need more room, or have a clear line between them.
  const isStrip =
    bitmap.height < 2.5 * usual.h &&
    bodies.every(({ y, h }) => y + h > bitmap.height - usual.h / 2 || crossed[y + h] === 1);
  const { groups, crumbs } = gather(blots, usual, isStrip);
  const whole = usualOf(groups);
  const alike = groups.filter(({ mass }) => mass >= whole.mass / 2 && mass <= whole.mass * 2).length;
  return {
    rows: isStrip ? [groups.sort((a, b) => centreOf(a) - centreOf(b))] : intoRows(groups, usual),
    alike,
    crumbs,
  };
}
