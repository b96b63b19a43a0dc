import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import type { Bitmap } from '../bitmap.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError } from '../notes.js';

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const HEADER_END = 33;
const [DEPTH_AT, COLOR_TYPE_AT, INTERLACE_AT] = [24, 25, 28];
const [GREY, INDEXED] = [0, 3];
const PAETH = 4;
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** The first column and row of each interlace pass, and its steps. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** The size that a PNG states, without decoding it. */
export function pngSize(place: string, bytes: Buffer): { width: number; height: number } {
  if (!bytes.subarray(0, 8).equals(SIGNATURE)) throw new ImportError(place, 'the image is not a PNG');
  if (bytes.length < HEADER_END || bytes.toString('latin1', 12, 16) !== 'IHDR') {
    throw new ImportError(place, 'the PNG has no header at byte 8');
  }
  const size = { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  if (size.width === 0 || size.height === 0) throw new ImportError(place, 'the PNG header states an empty image');
  return size;
}

/** The name and the content of a PNG's colour profile, if it has one. */
export function pngProfile(bytes: Buffer): Buffer | undefined {
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const chunk = bytes.subarray(at, at + 8 + bytes.readUInt32BE(at));
    if (typeOf(chunk) === 'IDAT') break;
    if (typeOf(chunk) !== 'iCCP') continue;
    const nameEnd = chunk.indexOf(0, 8);
    const name = chunk.subarray(8, nameEnd);
    try {
      return Buffer.concat([name, inflateSync(chunk.subarray(nameEnd + 2), { maxOutputLength: LIMITS.textBytes })]);
    } catch {
      // The pixels are sound without it.
      return name;
    }
  }
  return undefined;
}

/** Decodes any PNG to true colour. */
export function decodePng(place: string, bytes: Buffer): Bitmap {
  const { width, height, data } = decode(place, bytes, (chunks) => PNG.sync.read(Buffer.concat(chunks)));
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return { width, height, pixels: new Uint32Array(aligned.buffer, aligned.byteOffset, width * height) };
}

/** Decodes an indexed PNG to its indices. */
export function decodePngIndices(place: string, bytes: Buffer): Bitmap {
  return decode(place, bytes, (chunks, rows) => {
    if (bytes[COLOR_TYPE_AT] !== INDEXED && bytes[COLOR_TYPE_AT] !== GREY) throw new Error('it is not indexed');
    const { width, height } = pngSize(place, bytes);
    // The usual case skips the library, whose detour through RGBA doubles the time of a whole import.
    if (bytes[DEPTH_AT] === 8 && !bytes[INTERLACE_AT]) return { width, height, pixels: unfilter(rows, width, height) };
    // The library always applies the palette. Relabelled as grey, the indices come through as they are.
    const grey = Buffer.concat(chunks.filter((chunk) => !['PLTE', 'tRNS'].includes(typeOf(chunk))));
    grey[COLOR_TYPE_AT] = GREY;
    const { data } = PNG.sync.read(grey, { checkCRC: false, skipRescale: true });
    return { width, height, pixels: Uint8Array.from({ length: width * height }, (_, i) => data[i * 4]) };
  });
}

/** Rows of one byte a pixel, each stored as differences from the neighbours that its first byte names. */
function unfilter(rows: Buffer, width: number, height: number): Uint8Array {
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = y * (width + 1);
    const filter = rows[start];
    if (filter > 4) throw new Error(`row ${y} has the unknown filter ${filter}`);
    pixels.set(rows.subarray(start + 1, start + 1 + width), y * width);
    if (filter === 0) continue;
    for (let at = y * width, left = 0, corner = 0; at < (y + 1) * width; at++) {
      const above = y > 0 ? pixels[at - width] : 0;
      pixels[at] += predict(filter, left, above, corner);
      left = pixels[at];
      corner = above;
    }
  }
  return pixels;
}

function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter === 1) return left;
  if (filter === 2) return above;
  if (filter === 3) return (left + above) >> 1;
  const guess = left + above - corner;
  const nearer = Math.abs(guess - left) <= Math.abs(guess - above) ? left : above;
  return Math.abs(guess - nearer) <= Math.abs(guess - corner) ? nearer : corner;
}

/** Encodes a true-colour bitmap, at a zlib level from 1 (fast) to 9 (small). */
export function encodePng({ width, height, pixels }: Bitmap, deflateLevel: number, painted = false): Buffer {
  const png = Object.assign(new PNG(), { width, height });
  png.data = Buffer.from(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  // Unfiltered rows are the fastest to write, and for flat-coloured art the smallest too.
  return PNG.sync.write(png, { filterType: painted ? PAETH : 0, deflateLevel, deflateStrategy: 0 });
}

function decode<T>(place: string, bytes: Buffer, read: (chunks: Buffer[], rows: Buffer) => T): T {
  const { width, height } = pngSize(place, bytes);
  checkCount(place, width * height, LIMITS.imagePixels, `pixels (${width}×${height})`);
  try {
    const chunks = split(bytes);
    return read(chunks, inflateRows(bytes, chunks, width, height));
  } catch (error) {
    throw new ImportError(place, `the PNG is damaged: ${(error as Error).message}`);
  }
}

const typeOf = (chunk: Buffer): string => chunk.toString('latin1', 4, 8);

/** The signature and the chunks. Bytes after the last, which some tools leave, are dropped. */
function split(bytes: Buffer): Buffer[] {
  const chunks = [bytes.subarray(0, 8)];
  for (let at = 8; ; ) {
    const end = at + 12 + (at + 12 <= bytes.length ? bytes.readUInt32BE(at) : 0);
    if (end > bytes.length) throw new Error(`it is cut off in the chunk at byte ${at}`);
    const chunk = bytes.subarray(at, end);
    if (typeOf(chunk) === 'IHDR' && at > 8) throw new Error(`it has a second header at byte ${at}`);
    chunks.push(chunk);
    if (typeOf(chunk) === 'IEND') return chunks;
    at = end;
  }
}

/** Also a check, since the library pads short pixel data silently, and inflates interlaced data without a bound. */
function inflateRows(bytes: Buffer, chunks: Buffer[], width: number, height: number): Buffer {
  const bits = bytes[DEPTH_AT] * CHANNELS[bytes[COLOR_TYPE_AT]];
  if (!bits || bytes[DEPTH_AT] > 16) throw new Error('its header states an unknown colour type');
  let expected = 0;
  for (const [x, y, stepX, stepY] of bytes[INTERLACE_AT] ? PASSES : [[0, 0, 1, 1]]) {
    const columns = Math.ceil((width - x) / stepX);
    if (columns > 0) expected += (1 + Math.ceil((columns * bits) / 8)) * Math.ceil((height - y) / stepY);
  }
  const data = Buffer.concat(chunks.filter((chunk) => typeOf(chunk) === 'IDAT').map((chunk) => chunk.subarray(8, -4)));
  const rows = inflateSync(data, { maxOutputLength: expected });
  if (rows.length < expected) throw new Error(`it holds ${rows.length} of ${expected} bytes of pixels`);
  return rows;
}
