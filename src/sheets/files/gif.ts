import { type Bitmap, color, overlap, type Rect } from '../bitmap.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError } from '../notes.js';
import { unpackLzw } from './lzw.js';

const [EXTENSION, IMAGE, TRAILER, CONTROL] = [0x21, 0x2c, 0x3b, 0xf9];
/** What becomes of a frame's area before the next is drawn. */
const [CLEARED, RESTORED] = [2, 3];
/** The first row of each interlace pass, and its step. */
const PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

interface Control {
  readonly hundredths: number;
  readonly disposal: number;
  readonly clearIndex: number;
}

interface Patch extends Control {
  readonly at: number;
  readonly area: Rect;
  readonly colors: Buffer;
  readonly isInterlaced: boolean;
  readonly codeBits: number;
  readonly data: Buffer;
}

/** A GIF whose pixels are not decoded yet. */
export interface Gif {
  readonly width: number;
  readonly height: number;
  readonly patches: readonly Patch[];
}

const NO_CONTROL: Control = { hundredths: 0, disposal: 0, clearIndex: -1 };

/** Whether a file starts as a GIF does. */
export const isGif = (bytes: Buffer): boolean => /^GIF8[79]a/.test(bytes.toString('latin1', 0, 6));

const damaged = (place: string, cause: string) => new ImportError(place, `the GIF is damaged: ${cause}`);

/** Reads a GIF's structure, so that its size can be checked before its pixels are decoded. */
export function parseGif(place: string, bytes: Buffer): Gif {
  let at = 6;
  const take = (length: number): Buffer => {
    if (at + length > bytes.length) throw damaged(place, `it is cut off at byte ${bytes.length}`);
    at += length;
    return bytes.subarray(at - length, at);
  };
  const blocks = (): Buffer => {
    const start = at;
    let total = 0;
    for (let [length] = take(1); length > 0; [length] = take(1)) total += take(length).length;
    const joined = Buffer.allocUnsafe(total);
    for (let from = start, to = 0; to < total; from += bytes[from] + 1)
      to += bytes.copy(joined, to, from + 1, from + 1 + bytes[from]);
    return joined;
  };
  const table = (flags: number) => (flags & 0x80 ? take(6 << (flags & 7)) : undefined);

  const screen = take(7);
  const shared = table(screen[4]);
  const patches: Patch[] = [];
  let control = NO_CONTROL;
  // Many writers leave out the trailer.
  while (at < bytes.length && bytes[at] !== TRAILER) {
    const start = at;
    const [kind] = take(1);
    if (kind === EXTENSION) {
      const [[label], data] = [take(1), blocks()];
      if (label !== CONTROL || data.length < 4) continue;
      control = {
        hundredths: data.readUInt16LE(1),
        disposal: (data[0] >> 2) & 7,
        clearIndex: data[0] & 1 ? data[3] : -1,
      };
    } else if (kind === IMAGE) {
      const head = take(9);
      const [x, y, w, h] = [0, 2, 4, 6].map((offset) => head.readUInt16LE(offset));
      const colors = table(head[8]) ?? shared;
      if (!colors) throw damaged(place, `the frame at byte ${start} has no colours`);
      const [[codeBits], data] = [take(1), blocks()];
      const isInterlaced = (head[8] & 0x40) !== 0;
      patches.push({ ...control, at: start, area: { x, y, w, h }, colors, isInterlaced, codeBits, data });
      checkCount(place, patches.length, LIMITS.sprites, 'frames');
      control = NO_CONTROL;
    } else if (kind !== 0) throw damaged(place, `byte ${start} starts no block`);
  }
  if (patches.length === 0) throw damaged(place, 'it has no frames');
  // As in browsers, the first frame enlarges a screen that is too small for it.
  const [{ area }] = patches;
  const width = Math.max(screen.readUInt16LE(0), area.x + area.w);
  const height = Math.max(screen.readUInt16LE(2), area.y + area.h);
  if (width * height === 0) throw damaged(place, 'it states an empty image');
  return { width, height, patches };
}

function draw(place: string, patch: Patch, { width, height, pixels }: Bitmap): void {
  const { area, colors, clearIndex } = patch;
  const indices = unpackLzw(patch.data, patch.codeBits, area.w * area.h);
  if (!indices) throw damaged(place, `the pixels of the frame at byte ${patch.at} cannot be unpacked`);
  const palette = Uint32Array.from({ length: 256 }, (_, i) =>
    color(colors[3 * i], colors[3 * i + 1], colors[3 * i + 2]),
  );
  const columns = Math.min(area.w, width - area.x);
  let read = 0;
  for (const [first, step] of patch.isInterlaced ? PASSES : [[0, 1]]) {
    for (let row = first; row < area.h; row += step, read += area.w) {
      if (area.y + row >= height) continue;
      const write = (area.y + row) * width + area.x;
      for (let i = 0; i < columns; i++)
        if (indices[read + i] !== clearIndex) pixels[write + i] = palette[indices[read + i]];
    }
  }
}

/** Each frame as a browser shows it, in a bitmap of its own. */
export function* gifFrames(place: string, { width, height, patches }: Gif): Generator<Bitmap> {
  let behind = new Uint32Array(width * height);
  for (const patch of patches) {
    const frame = { width, height, pixels: behind.slice() };
    draw(place, patch, frame);
    if (patch.disposal !== RESTORED) behind = frame.pixels.slice();
    const area = patch.disposal === CLEARED && overlap(patch.area, { x: 0, y: 0, w: width, h: height });
    for (let row = 0; area && row < area.h; row++) {
      const start = (area.y + row) * width + area.x;
      behind.fill(0, start, start + area.w);
    }
    yield frame;
  }
}
