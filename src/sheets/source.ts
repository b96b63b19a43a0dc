import type { Animation, AnimationFrame } from '../define/animation.js';
import type { Sheet } from '../define/sheet.js';
import type { Bitmap } from './bitmap.js';
import type { Inputs } from './files/inputs.js';
import type { Budget } from './limits.js';
import type { Notes } from './notes.js';

/** How to read art where its files leave a choice. */
export interface ImportOptions {
  /** The way the art faces. Default `right`. */
  readonly facing?: 'left' | 'right';
  /** Aseprite: a hit slice holds until its next key, as other slices do. By default it acts on keyed frames only. */
  readonly holdHits?: boolean;
  /** TexturePacker: frames per second, from 0.1 to 60. Default 12. */
  readonly fps?: number;
  /** Aseprite and TexturePacker: puts the feet at each frame's bottom centre, whatever the file says. */
  readonly ignorePivots?: boolean;
}

/** What every reader works with. */
export interface Job {
  readonly options: ImportOptions;
  readonly inputs: Inputs;
  readonly notes: Notes;
  readonly budget: Budget;
}

/** A sprite before packing. The anchor is the feet, from the bitmap's top left corner. */
export interface Picture {
  readonly bitmap: Bitmap;
  readonly anchorX: number;
  readonly anchorY: number;
}

/** What every reader returns: a sheet whose sprites are not on pages yet. */
export interface Source {
  readonly format: 'aseprite' | 'texturepacker' | 'mugen';
  readonly pictures: ReadonlyMap<string, Picture>;
  readonly animations: ReadonlyMap<string, Animation>;
  readonly scale: number;
  readonly palettes?: Sheet['palettes'];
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

/** The same art facing the other way. */
export function mirror(source: Source): Source {
  // Sprites may share pixels, which must turn once.
  const turned = new Set<Bitmap['pixels']>();
  const pictures = new Map<string, Picture>();
  for (const [name, picture] of source.pictures) {
    const { pixels, width, height } = picture.bitmap;
    if (!turned.has(pixels)) for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
    turned.add(pixels);
    pictures.set(name, { ...picture, anchorX: width - picture.anchorX });
  }
  const animations = new Map<string, Animation>();
  for (const [name, animation] of source.animations) {
    animations.set(name, { ...animation, frames: animation.frames.map(mirrorFrame) });
  }
  return { ...source, pictures, animations };
}

function mirrorFrame(frame: AnimationFrame): AnimationFrame {
  const box = ([x0, z0, x1, z1]: readonly number[]) => [0 - x1, z0, 0 - x0, z1];
  const point = ([x, z]: readonly number[]) => [0 - x, z];
  const sockets = Object.entries(frame.sockets ?? {}).map(([name, at]) => [name, at && point(at)] as const);
  return {
    ...frame,
    ...(frame.hurt && { hurt: frame.hurt.map(box) }),
    ...(frame.hit && { hit: frame.hit.map(box) }),
    ...(frame.offset && { offset: point(frame.offset) }),
    ...(frame.sockets && { sockets: Object.fromEntries(sockets) }),
  };
}
