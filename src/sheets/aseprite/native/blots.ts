import type { Bitmap, Rect } from '../../bitmap.js';

/** A run of painted pixels in one row, and the patch that it belongs to. */
interface Run {
  readonly from: number;
  readonly to: number;
  readonly blot: Blot;
}

interface Blot {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** The patch that this one turned out to be a part of. */
  whole?: Blot;
}

function wholeOf(blot: Blot): Blot {
  let whole = blot;
  while (whole.whole) whole = whole.whole;
  if (whole !== blot) blot.whole = whole;
  return whole;
}

/** The rectangle around each connected patch of paint, filled or outlined, from the top down. */
export function blotsOf({ width, height, pixels }: Bitmap): Rect[] {
  const blots = new Set<Blot>();
  let above: Run[] = [];
  for (let y = 0; y < height; y++) {
    const runs: Run[] = [];
    for (let x = 0, first = 0; x < width; x++) {
      const from = x;
      while (x < width && pixels[y * width + x] >>> 24 > 0) x++;
      if (x === from) continue;
      while (first < above.length && above[first].to < from) first++;
      const touches = (run: Run | undefined) => run !== undefined && run.from <= x;
      const blot = touches(above[first]) ? wholeOf(above[first].blot) : { left: from, top: y, right: x, bottom: y };
      blots.add(blot);
      grow(blot, { left: from, top: y, right: x, bottom: y + 1 });
      for (let i = first + 1; touches(above[i]); i++) {
        const other = wholeOf(above[i].blot);
        if (other === blot) continue;
        grow(blot, other);
        other.whole = blot;
        blots.delete(other);
      }
      runs.push({ from, to: x, blot });
    }
    above = runs;
  }
  return [...blots].map(({ left, top, right, bottom }) => ({ x: left, y: top, w: right - left, h: bottom - top }));
}

function grow(blot: Blot, { left, top, right, bottom }: Blot): void {
  blot.left = Math.min(blot.left, left);
  blot.top = Math.min(blot.top, top);
  blot.right = Math.max(blot.right, right);
  blot.bottom = Math.max(blot.bottom, bottom);
}
