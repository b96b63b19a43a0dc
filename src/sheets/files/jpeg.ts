import { createRequire } from 'node:module';
import { decode } from 'jpeg-js';
import type { Bitmap } from '../bitmap.js';
import { LIMITS, MEGABYTE } from '../limits.js';
import { ImportError, LimitError } from '../notes.js';

const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;
const [FRAMES, SCAN, RESTARTS] = [[0xc0, 0xc1, 0xc2], 0xda, 0xdd];
const [JFIF, EXIF, PROFILE, ADOBE] = [0xe0, 0xe1, 0xe2, 0xee];

/** What a JPEG states before its pixels. */
interface Header {
  readonly width: number;
  readonly height: number;
  /** Whether its channels are red, green and blue, and not the usual brightness and two colour differences. */
  readonly isRgb: boolean;
  readonly hasRestarts: boolean;
  readonly profile: Buffer | undefined;
  readonly exif: Buffer | undefined;
}

/** Whether a file starts as a JPEG does. */
export const isJpeg = (bytes: Buffer): boolean => bytes[0] === 0xff && bytes[1] === 0xd8;

/** Reads as far as the header is sound. Saying what is damaged is left to the decoder. */
export function jpegHeader(bytes: Buffer): Header {
  const segments: { marker: number; data: Buffer }[] = [];
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== SCAN; ) {
    const end = bytes[at + 1] === 0xff ? at + 1 : at + 2 + bytes.readUInt16BE(at + 2);
    if (end > at + 4) segments.push({ marker: bytes[at + 1], data: bytes.subarray(at + 4, end) });
    at = end;
  }
  const find = (wanted: number, name = '') =>
    segments.find(({ marker, data }) => marker === wanted && data.toString('latin1', 0, name.length) === name)?.data;
  const frame = segments.find(({ marker, data }) => FRAMES.includes(marker) && data.length > 8)?.data;
  const adobe = find(ADOBE, 'Adobe');
  const channels = frame?.[5] === 3 ? String.fromCharCode(frame[6], frame[9], frame[12]) : undefined;
  return {
    width: frame?.readUInt16BE(3) ?? 0,
    height: frame?.readUInt16BE(1) ?? 0,
    isRgb: channels !== undefined && !find(JFIF, 'JFIF') && (adobe ? adobe[11] === 0 : channels === 'RGB'),
    // Each scan may state its own interval.
    hasRestarts: bytes.includes(Buffer.of(0xff, RESTARTS, 0, 4)),
    profile: find(PROFILE, 'ICC_PROFILE'),
    exif: find(EXIF, 'Exif')?.subarray(5),
  };
}

/** jpeg-js reads past the end of a scan of one channel whose last restart interval is short. libjpeg-turbo does not. */
function decodeWithTurbo(bytes: Buffer): Bitmap | undefined {
  const turbo: typeof import('@cwasm/jpeg-turbo') = createRequire(import.meta.url)('@cwasm/jpeg-turbo');
  try {
    const { width, height, data } = turbo.decode(bytes);
    return { width, height, pixels: new Uint32Array(data.buffer) };
  } catch {
    // It gives no cause, so the first decoder's is reported.
    return undefined;
  }
}

/** Decodes a JPEG to true colour, upright as a camera meant it. */
export function decodeJpeg(place: string, bytes: Buffer): Bitmap {
  const { isRgb, hasRestarts, exif } = jpegHeader(bytes);
  const options = {
    maxResolutionInMP: LIMITS.imagePixels / 1e6,
    maxMemoryUsageInMB: (3 * LIMITS.decodedBytes) / MEGABYTE,
    tolerantDecoding: false,
    ...(isRgb && { colorTransform: false }),
  };
  try {
    const { width, height, data } = decode(bytes, { useTArray: true, ...options });
    if (width * height === 0) throw new Error('it states an empty image');
    return upright({ width, height, pixels: new Uint32Array(data.buffer) }, orientationOf(exif));
  } catch (error) {
    const { message } = error as Error;
    if (message.includes('limit exceeded'))
      throw new LimitError(place, `it is over the limit of ${LIMITS.imagePixels} pixels`);
    const stored = hasRestarts ? decodeWithTurbo(bytes) : undefined;
    if (!stored) throw new ImportError(place, `the JPEG is damaged: ${message}`);
    return upright(stored, orientationOf(exif));
  }
}

/** From 1 to 8, as Exif counts. One byte of padding comes before the TIFF header. */
function orientationOf(exif: Uint8Array = new Uint8Array()): number {
  if (exif.length < 9) return 1;
  const tiff = new DataView(exif.buffer, exif.byteOffset + 1, exif.length - 1);
  const little = tiff.getUint8(0) === 0x49;
  const table = tiff.getUint32(4, little);
  const count = table + 2 <= tiff.byteLength ? tiff.getUint16(table, little) : 0;
  for (let i = 0, at = table + 2; i < count && at + ENTRY_BYTES <= tiff.byteLength; i++, at += ENTRY_BYTES) {
    if (tiff.getUint16(at, little) === ORIENTATION_TAG) return tiff.getUint16(at + 8, little);
  }
  return 1;
}

function upright(stored: Bitmap, orientation: number): Bitmap {
  if (orientation < 2 || orientation > 8) return stored;
  const turned = orientation > 4;
  const [width, height] = turned ? [stored.height, stored.width] : [stored.width, stored.height];
  const [fromRight, fromBottom] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const pixels = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = turned ? y : x;
      const row = turned ? x : y;
      const at =
        (fromBottom ? stored.height - 1 - row : row) * stored.width + (fromRight ? stored.width - 1 - column : column);
      pixels[y * width + x] = stored.pixels[at];
    }
  }
  return { width, height, pixels };
}
