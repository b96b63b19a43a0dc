import type { SourceFrame } from './edits.js';
import { isSame, itemsOf, PARTS } from './parts.js';

type Test = (was: SourceFrame, now: SourceFrame) => unknown;

/** The work grows with the square, so the frames of a longer animation go by position. */
const MOST_FRAMES = 300;

/** A stamp's size and anchor, its outline and its colours. */
const piecesOf = ({ picture }: SourceFrame): string[] => picture?.split('#') ?? [];
const agrees = (was: SourceFrame, now: SourceFrame, part: string) => isSame(itemsOf(was, part), itemsOf(now, part));

/** Without a picture to go by, a frame is known by its sprite's name, and without a sprite by its boxes. */
const isTwin: Test = (was, now) =>
  was.picture && now.picture
    ? was.picture === now.picture
    : was.sprite === now.sprite && (now.sprite || PARTS.every((part) => part === 'ticks' || agrees(was, now, part)));

const hasOutline: Test = (was, now) => piecesOf(was)[1] && piecesOf(was)[1] === piecesOf(now)[1];
const hasSize: Test = (was, now) => was.picture && was.picture === piecesOf(now)[0];

/** Whether two frames show one picture, perhaps in other colours. */
export const isSamePicture: Test = (was, now) => isTwin(was, now) || hasOutline(was, now) || hasSize(was, now);

/** Below 1. It decides between pairings that are otherwise as good. */
function likeness(was: SourceFrame, now: SourceFrame): number {
  const [a, b] = [was, now].map((frame) => piecesOf(frame)[0]?.split(/[x@,]/).map(Number) ?? []);
  const distance = a.reduce((sum, value, i) => sum + (Math.abs(value - b[i]) || 0), 0);
  const same = PARTS.filter((part) => agrees(was, now, part)).length + Number(!was.hit?.length === !now.hit?.length);
  return (same + 1 / (1 + distance)) / 9;
}

/** For each frame that the source has now, its index among those that it had, or -1 for a new one. */
export function pairFrames(was: readonly SourceFrame[], now: readonly SourceFrame[]): number[] {
  if (was.length === now.length && now.every((frame, j) => isTwin(was[j], frame))) return [...now.keys()];
  if (Math.min(was.length, now.length) > MOST_FRAMES) return now.map((_, j) => (j < was.length ? j : -1));
  const pairs = now.map(() => -1);
  const taken = new Set<number>();
  const isOpen = (test: Test, i: number, j: number) => pairs[j] < 0 && !taken.has(i) && test(was[i], now[j]);
  const pair = (i: number, j: number): void => {
    pairs[j] = i;
    taken.add(i);
  };

  /** Pairs as many as can keep their order, around the pairs that there are. */
  function align(test: Test): void {
    const best = Array.from({ length: was.length + 1 }, () => new Float64Array(now.length + 1));
    const worth = (i: number, j: number): number =>
      pairs[j] === i ? 2 * now.length : isOpen(test, i, j) ? 1 + likeness(was[i], now[j]) / now.length : -1;
    for (let i = was.length - 1; i >= 0; i--)
      for (let j = now.length - 1; j >= 0; j--)
        best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + worth(i, j));
    for (let i = 0, j = 0; i < was.length && j < now.length; ) {
      if (best[i][j] - best[i + 1][j + 1] - worth(i, j) < 1e-9) pair(i++, j++);
      else if (best[i][j] === best[i][j + 1]) j++;
      else i++;
    }
  }

  // Sizes coincide easily. Where as many frames were redrawn in their places, a size that turns up elsewhere is chance.
  const isRedrawn = was.length === now.length && !was.every((one) => now.some((other) => hasSize(one, other)));
  for (const test of [isTwin, hasOutline, ...(isRedrawn ? [] : [hasSize])]) {
    align(test);
    for (const j of now.keys()) for (const i of was.keys()) if (isOpen(test, i, j)) pair(i, j);
  }
  align(() => true);
  return pairs;
}
