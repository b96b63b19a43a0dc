import type { Bitmap, Rect } from './bitmap.js';

/** A connected patch of paint. */
export interface Blot extends Rect {
  /** How many pixels it has. */
  readonly mass: number;
  /** The row, the first column and the end of each of its runs of pixels. */
  runs(): Iterable<readonly [y: number, from: number, to: number]>;
}

/** The numbers that are kept for each run. `LINK` leads to an earlier run of its patch, or to itself. */
const [Y, FROM, TO, LINK, FIELDS] = [0, 1, 2, 3, 4];

function runsOf({ width, height, pixels }: Bitmap, most: number): Int32Array | undefined {
  let runs = new Int32Array(256 * FIELDS);
  let end = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = x;
      while (x < width && pixels[y * width + x] >>> 24 > 0) x++;
      if (x === from) continue;
      if (end >= most * FIELDS) return undefined;
      if (end === runs.length) {
        const full = runs;
        runs = new Int32Array(2 * end);
        runs.set(full);
      }
      [runs[end + Y], runs[end + FROM], runs[end + TO], runs[end + LINK]] = [y, from, x, end];
      end += FIELDS;
    }
  }
  return runs.subarray(0, end);
}

function firstOf(runs: Int32Array, run: number): number {
  let at = run;
  for (; runs[at + LINK] !== at; at = runs[at + LINK]) runs[at + LINK] = runs[runs[at + LINK] + LINK];
  return at;
}

function linkTouching(runs: Int32Array): void {
  for (let run = 0, above = 0; run < runs.length; run += FIELDS) {
    const y = runs[run + Y] - 1;
    while (runs[above + Y] < y || (runs[above + Y] === y && runs[above + TO] < runs[run + FROM])) above += FIELDS;
    for (let other = above; runs[other + Y] === y && runs[other + FROM] <= runs[run + TO]; other += FIELDS) {
      const [a, b] = [firstOf(runs, run), firstOf(runs, other)];
      runs[Math.max(a, b) + LINK] = Math.min(a, b);
    }
  }
}

class Patch implements Blot {
  x: number;
  readonly y: number;
  w = 0;
  h = 0;
  mass = 0;
  private last = -1;

  constructor(
    private readonly table: Int32Array,
    private readonly earlier: Int32Array,
    first: number,
  ) {
    [this.x, this.y] = [table[first + FROM], table[first + Y]];
  }

  add(run: number): void {
    const { table } = this;
    const right = Math.max(this.x + this.w, table[run + TO]);
    this.x = Math.min(this.x, table[run + FROM]);
    this.w = right - this.x;
    this.h = table[run + Y] + 1 - this.y;
    this.mass += table[run + TO] - table[run + FROM];
    this.earlier[run / FIELDS] = this.last;
    this.last = run;
  }

  *runs(): Generator<[number, number, number]> {
    const { table, earlier } = this;
    for (let run = this.last; run >= 0; run = earlier[run / FIELDS])
      yield [table[run + Y], table[run + FROM], table[run + TO]];
  }
}

/** The patches of a true-colour bitmap, filled or outlined, from the top down. Undefined if it is noise beyond `mostRuns`. */
export function blotsOf(bitmap: Bitmap, mostRuns = 2 ** 21): Blot[] | undefined {
  const runs = runsOf(bitmap, mostRuns);
  if (!runs) return undefined;
  linkTouching(runs);
  const earlier = new Int32Array(runs.length / FIELDS);
  const patches = new Map<number, Patch>();
  for (let run = 0; run < runs.length; run += FIELDS) {
    const first = firstOf(runs, run);
    if (first === run) patches.set(run, new Patch(runs, earlier, run));
    patches.get(first)?.add(run);
  }
  return [...patches.values()];
}
