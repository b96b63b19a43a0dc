import type { Animation } from '../define/animation.js';
import type { Sheet } from '../define/sheet.js';
import type { Bitmap } from './bitmap.js';
import type { Inputs } from './files/inputs.js';
import type { Budget } from './limits.js';
import type { Notes } from './notes.js';
import type { ImportOptions } from './options.js';
import type { Scenery } from './stage/scenery.js';

/** What every reader works with. */
export interface Job {
  readonly options: ImportOptions;
  /** Whether the art is to be a fighter at once, so that what the options leave open is chosen from the pixels. */
  readonly fits: boolean;
  /** The names of the animations and sprites of the sheet that this import replaces. */
  readonly earlier: ReadonlySet<string>;
  readonly inputs: Inputs;
  readonly notes: Notes;
  readonly budget: Budget;
}

/** The frame that the artist drew in, and where a trimmed bitmap lies in it. */
export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
}

/** A sprite before packing. The anchor is the feet, from the bitmap's top left corner. */
export interface Picture {
  readonly bitmap: Bitmap;
  readonly anchorX: number;
  readonly anchorY: number;
  readonly canvas?: Canvas;
}

/** What every reader returns: a sheet whose sprites are not on pages yet. */
export interface Source {
  readonly format: 'aseprite' | 'texturepacker' | 'starling' | 'mugen' | 'images' | 'layers' | 'mugenStage';
  readonly pictures: ReadonlyMap<string, Picture>;
  readonly animations: ReadonlyMap<string, Animation>;
  readonly scale: number;
  readonly palettes?: Sheet['palettes'];
  /** What its files call the character. */
  readonly title?: string;
  /** Whether the files say where the feet are. */
  readonly pivoted?: boolean;
  /** The sprite that stands for the character in menus. */
  readonly portrait?: string;
  /** WAV files, by the sounds' names. */
  readonly sounds?: ReadonlyMap<string, Uint8Array>;
  /** Of several files that lead to each other, the one to remember. */
  readonly entry?: string;
  /** How a stage's pictures are laid out. */
  readonly scenery?: Scenery;
  /** A M.U.G.E.N stage's layers and bounds. */
  readonly stage?: Sheet['stage'];
  /** Of a single sheet: all the frames of each row, named or not. */
  readonly rows?: readonly (readonly Picture[])[];
  /** What the options say that animations are. */
  readonly roles?: ImportOptions['roles'];
  /** Options that the reader chose, which the next import must repeat. */
  readonly chosen?: ImportOptions;
}

/** A picture that stands on `feet` of its canvas, by default on the bottom centre. */
export function standing(
  bitmap: Bitmap,
  { width, height, left, top }: Canvas,
  [x, y]: readonly number[] = [width / 2, height],
): Picture {
  return { bitmap, anchorX: x - left, anchorY: y - top, canvas: { width, height, left, top } };
}

/** Whether the feet are placed after reading, so that a reader's guess at them is not worth a note. */
export function placesFeet({ options, fits }: Job): boolean {
  return fits || options.origin !== undefined;
}

/** Rounds to the thousandth of a pixel that the simulation keeps, and never gives −0. */
export function tidy(length: number): number {
  return Math.round(length * 1000) / 1000 + 0;
}

/** The last number tried for each name, so that thousands of namesakes do not each count up from 2. */
const lastNumbers = new WeakMap<object, Map<string, number>>();

/** `wanted`, or `wanted-2`, `wanted-3`… if that is taken. */
export function freeName(wanted: string, taken: ReadonlyMap<string, unknown>): string {
  // A bundler turns JSON into an object literal, where this key would set the prototype.
  const base = wanted === '__proto__' ? 'proto' : wanted || 'unnamed';
  const numbers = lastNumbers.get(taken) ?? new Map<string, number>();
  lastNumbers.set(taken, numbers);
  let name = base;
  for (let count = numbers.get(base) ?? 2; taken.has(name); count++) {
    name = `${base}-${count}`;
    numbers.set(base, count);
  }
  return name;
}
