import { LimitError } from './notes.js';

export const MEGABYTE = 2 ** 20;

/** Stated in docs/art.md. Each is checked before the memory for it is taken. */
export const LIMITS = {
  textBytes: 16 * MEGABYTE,
  binaryBytes: 256 * MEGABYTE,
  imagePixels: 8192 * 8192,
  spriteSide: 4096,
  /** Pixels that one import decodes or blends, though it keeps only what is visible. */
  paintedPixels: 2 ** 30,
  decodedBytes: 512 * MEGABYTE,
  sprites: 20_000,
  frames: 100_000,
  boxesPerFrame: 64,
  tags: 2000,
  slices: 1000,
  pages: 256,
  layers: 1000,
  groupDepth: 32,
  folderEntries: 40_000,
  stageLayers: 32,
  /** A M.U.G.E.N stage's elements, and the copies that tile them. */
  placedLayers: 2000,
  sounds: 5000,
  /** Coordinates in pixels, and a frame's ticks. */
  magnitude: 100_000,
} as const;

/** Throws if there are more than `limit` of `what`. */
export function checkCount(place: string, count: number, limit: number, what: string): void {
  if (count > limit) throw new LimitError(place, `${count} ${what} are over the limit of ${limit}`);
}

/** Counts what one import has taken, across all its files. */
export class Budget {
  private bytes = 0;
  private frames = 0;
  private painted = 0;

  takeSprite(place: string, width: number, height: number, bytesPerPixel: number): void {
    const side = LIMITS.spriteSide;
    if (width > side || height > side) {
      throw new LimitError(place, `a sprite of ${width}×${height} pixels is over the limit of ${side}×${side}`);
    }
    this.takeBytes(place, width * height * bytesPerPixel);
  }

  takeBytes(place: string, bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > LIMITS.decodedBytes) {
      throw new LimitError(place, `the decoded sprites are over the limit of ${LIMITS.decodedBytes / MEGABYTE} MB`);
    }
  }

  takePainting(place: string, pixels: number): void {
    this.painted += pixels;
    checkCount(place, this.painted, LIMITS.paintedPixels, 'pixels to decode');
  }

  takeFrames(place: string, count: number): void {
    this.frames += count;
    checkCount(place, this.frames, LIMITS.frames, 'animation frames');
  }
}
