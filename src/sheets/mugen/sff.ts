import { color } from '../bitmap.js';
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

/** 256 opaque colours from R, G, B triples, of which the first is clear. */
export function rgbPalette(triples: Uint8Array, reversed = false): Uint32Array {
  return Uint32Array.from({ length: 256 }, (_, index) => {
    const at = 3 * (reversed ? 255 - index : index);
    return index === 0 ? 0 : color(triples[at], triples[at + 1], triples[at + 2]);
  });
}
