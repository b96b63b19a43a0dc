import { type Bitmap, color } from '../bitmap.js';
import { ImportError } from '../notes.js';
import type { Picture } from '../source.js';

/** One entry of an SFF file. */
export interface SffSprite {
  /** `group,number`. */
  readonly name: string;
  /** Absent if the sprite's data is damaged. */
  readonly picture: Picture | undefined;
  /** Whether it is drawn in the palette that the player picks. */
  readonly recolored: boolean;
}

export interface Sff {
  readonly sprites: readonly SffSprite[];
  /** The palettes that a player can pick, by their numbers from 1. */
  readonly palettes: ReadonlyMap<number, Uint32Array>;
}

export const BLANKED = 'the sprite is left blank';

/** A part of a file that must be there. */
export function section(place: string, bytes: Buffer, start: number, length: number, what: string): Buffer {
  if (start + length <= bytes.length) return bytes.subarray(start, start + length);
  throw new ImportError(
    place,
    `${what} at bytes ${start}–${start + length} lies past the file's end at ${bytes.length}`,
  );
}

/** Palettes whose first colour is as their file has it, and not clear. */
const solidPalettes = new WeakMap<Uint32Array, Uint32Array>();

/** A palette with its first colour clear, as a character's always is. */
export function masked(solid: Uint32Array): Uint32Array {
  const palette = solid.slice().fill(0, 0, 1);
  solidPalettes.set(palette, solid);
  return palette;
}

/** A sprite with its first colour drawn, as a stage's may be. */
export function unmasked(bitmap: Bitmap): Bitmap {
  const palette = bitmap.palette && solidPalettes.get(bitmap.palette);
  return palette ? { ...bitmap, palette } : bitmap;
}

/** 256 opaque colours from R, G, B triples, of which the first is clear. */
export function rgbPalette(triples: Uint8Array, reversed = false): Uint32Array {
  return masked(
    Uint32Array.from({ length: 256 }, (_, index) => {
      const at = 3 * (reversed ? 255 - index : index);
      return color(triples[at], triples[at + 1], triples[at + 2]);
    }),
  );
}
