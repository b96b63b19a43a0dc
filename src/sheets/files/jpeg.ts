import { decode } from 'jpeg-js';
import type { Bitmap } from '../bitmap.js';
import { LIMITS, MEGABYTE } from '../limits.js';
import { ImportError, LimitError } from '../notes.js';

const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;

export const isJpeg = (bytes: Buffer): boolean => bytes[0] === 0xff && bytes[1] === 0xd8;

/** Decodes a JPEG to true colour, upright as a camera meant it. */
export function decodeJpeg(place: string, bytes: Buffer): Bitmap {
  const limits = {
    maxResolutionInMP: LIMITS.imagePixels / 1e6,
    maxMemoryUsageInMB: (3 * LIMITS.decodedBytes) / MEGABYTE,
  };
  try {
    const image = decode(bytes, { useTArray: true, tolerantDecoding: false, ...limits });
    const { width, height, data, exifBuffer } = image as typeof image & { exifBuffer?: Uint8Array };
    if (width * height === 0) throw new Error('it states an empty image');
    return upright({ width, height, pixels: new Uint32Array(data.buffer) }, orientationOf(exifBuffer));
  } catch (error) {
    const { message } = error as Error;
    if (message.includes('limit exceeded'))
      throw new LimitError(place, `it is over the limit of ${LIMITS.imagePixels} pixels`);
    throw new ImportError(place, `the JPEG is damaged: ${message}`);
  }
}

/** From 1 to 8, as Exif counts. The library leaves one byte of padding before the TIFF header. */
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
