import type { Bitmap } from '../bitmap.js';
import { wordsOf } from '../names/words.js';
import { type Notes, some } from '../notes.js';

/** One picture of a stage. */
export interface Plate {
  readonly name: string;
  readonly bitmap: Bitmap;
  readonly coverage: number;
  /** Of an animated one: all its frames, and their milliseconds if its file states them. */
  readonly frames?: readonly Bitmap[];
  readonly durations?: readonly number[];
}

/** Words for how far away a layer is, farthest first, as `wordsOf` spells them. */
const DEPTHS = [
  ['sky'],
  ['background', 'bg', 'backdrop'],
  ['stars', 'moon', 'sun', 'clouds', 'cloud'],
  ['back', 'far', 'distant', 'mountains', 'mountain'],
  ['middle', 'mid', 'midground', 'hills'],
  ['near', 'close', 'forward'],
  ['ground', 'floor', 'road', 'street'],
  ['foreground', 'fg'],
];
const UNKNOWN_DEPTH = 4;
const PREVIEW = /preview|mock-?up|example|sample|composite|combined|merged|(?<![a-z])full(?![a-z])/i;

/** Whether a layer's name says that it passes in front of the fighters. */
export const isForeground = (name: string): boolean => depthOf(name) === DEPTHS.length - 1;

/** The last word counts, since a pack's name comes first. */
function depthOf(name: string): number {
  const depths = wordsOf(name).map((word) => DEPTHS.findIndex((words) => words.includes(word)));
  return depths.findLast((depth) => depth >= 0) ?? UNKNOWN_DEPTH;
}

/** By the first number in which two names differ, so that `bg_02.2` lies between `bg_02` and `bg_03`. */
function byNumbers(a: Plate, b: Plate): number {
  const [first, second] = [a, b].map(({ name }) =>
    wordsOf(name).flatMap((word) => (/^\d/.test(word) ? Number(word) : [])),
  );
  if (first.length === 0 || second.length === 0) return second.length - first.length;
  const at = first.findIndex((number, index) => number !== second[index]);
  return at < 0 || at >= second.length ? first.length - second.length : first[at] - second[at];
}

/** Plates that are in their names' order, from back to front, without those that would hide all the others. */
export function backToFront(given: readonly Plate[], notes: Notes): Plate[] {
  const layers = given.filter(({ name }) => !PREVIEW.test(name));
  const plates = layers.length > 0 ? layers : [...given];
  const numbered = plates.filter(({ name }) => /\d/.test(name));
  if (numbered.length > 1 && numbered.length >= plates.length - 1) {
    // Packs count from either end, and the sky is the one that covers more.
    const sorted = numbered.toSorted(byNumbers);
    const sign = sorted[0].coverage >= sorted[sorted.length - 1].coverage ? 1 : -1;
    const rest = plates.filter((plate) => !numbered.includes(plate));
    const isSky = (plate: Plate) => plate.coverage === 1 && !numbered.some(({ coverage }) => coverage === 1);
    plates.splice(
      0,
      plates.length,
      ...rest.filter(isSky),
      ...(sign > 0 ? sorted : sorted.reverse()),
      ...rest.filter((plate) => !isSky(plate)),
    );
  } else {
    const rank = ({ name, coverage }: Plate) => depthOf(name) - (coverage === 1 ? DEPTHS.length : 0);
    plates.sort((a, b) => rank(a) - rank(b) || b.coverage - a.coverage);
  }
  const [back] = plates;
  const hides = ({ coverage, bitmap }: Plate) =>
    coverage === 1 && bitmap.height >= back.bitmap.height && bitmap.width >= back.bitmap.width;
  const kept = plates.filter((plate) => plate === back || !hides(plate));
  const left = given.filter((plate) => !kept.includes(plate)).map(({ name }) => name);
  if (left.length > 0)
    notes.skipped.add(`Previews, and pictures that would hide the layers behind them: ${some(left)}.`);
  return kept;
}
