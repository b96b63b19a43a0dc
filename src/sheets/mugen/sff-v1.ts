import type { Bitmap } from '../bitmap.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError } from '../notes.js';
import type { Job } from '../source.js';
import { unpackPcx, unpackRaw } from './codecs.js';
import { BLANKED, rgbPalette, type Sff, type SffSprite, section } from './sff.js';

const ENTRY_BYTES = 32;
const PCX_HEADER_BYTES = 128;
const PALETTE_BYTES = 768;

/** Reads a chain of entries, each followed by a PCX image or linked to an earlier one. */
export function readSffV1(file: string, bytes: Buffer, job: Job): Sff {
  const header = section(file, bytes, 0, 32, 'the header');
  const count = header.readUInt32LE(20);
  checkCount(file, count, LIMITS.sprites, 'sprites');
  const sprites: SffSprite[] = [];
  let own: Uint32Array | undefined;
  let previous: { palette: Uint32Array | undefined; recolored: boolean } = { palette: undefined, recolored: true };

  for (let at = header.readUInt32LE(24); sprites.length < count; ) {
    const entry = section(file, bytes, at, ENTRY_BYTES, `sprite ${sprites.length + 1} of ${count}`);
    const [next, stated] = [entry.readUInt32LE(0), entry.readUInt32LE(4)];
    const name = `${entry.readUInt16LE(12)},${entry.readUInt16LE(14)}`;
    const place = `${file}: sprite ${name} at byte ${at}`;
    const anchor = { anchorX: entry.readInt16LE(8), anchorY: entry.readInt16LE(10) };
    const start = at + ENTRY_BYTES;
    const last = sprites.length === count - 1;
    if (next < start && !last)
      throw new ImportError(place, `the next sprite is said to lie before it, at byte ${next}`);
    at = next;

    if (stated === 0) {
      const link = entry.readUInt16LE(16);
      const bitmap = sprites[link]?.picture?.bitmap;
      if (!bitmap)
        job.notes.warnings.add(`${place}: it links to entry ${link}, which is no earlier sprite; ${BLANKED}`);
      sprites.push({ name, picture: bitmap && { bitmap, ...anchor }, recolored: sprites[link]?.recolored ?? false });
      continue;
    }
    // The stated length counts a palette even where it was left out, so the next entry is the better guide.
    const borrows = entry[18] !== 0 && previous.palette !== undefined;
    const least = stated - (borrows ? PALETTE_BYTES : 0);
    const length = next > start ? next - start : Math.min(stated, Math.max(least, bytes.length - start));
    const data = section(place, bytes, start, length, 'its image');
    // The player's palette applies to the first stance, the small portrait, and the sprites that borrow from them.
    const leads = name === '0,0' || name === '9000,0' || (sprites.length === 0 && name !== '9000,1');
    if (!borrows) previous = { palette: rgbPalette(data.subarray(-PALETTE_BYTES)), recolored: leads };
    else if (leads) previous = { palette: own ?? previous.palette, recolored: true };
    if (leads && (!own || name === '0,0')) own = previous.palette;

    const image = job.notes.tolerate(BLANKED, () => readPcx(place, data, job));
    const picture = image && { bitmap: { ...image, palette: previous.palette }, ...anchor };
    sprites.push({ name, picture, recolored: previous.recolored });
  }
  return { sprites, palettes: new Map(own ? [[1, own]] : []) };
}

function readPcx(place: string, data: Buffer, { budget }: Job): Bitmap {
  if (data.length < PCX_HEADER_BYTES || data[0] !== 0x0a) throw new ImportError(place, 'the image is not a PCX');
  if (data[3] !== 8 || data[65] > 1) throw new ImportError(place, 'the PCX does not have 256 colours');
  const width = data.readUInt16LE(8) - data.readUInt16LE(4) + 1;
  const height = data.readUInt16LE(10) - data.readUInt16LE(6) + 1;
  const stride = data.readUInt16LE(66);
  if (width < 1 || height < 1 || stride < width) {
    throw new ImportError(place, `the PCX states ${width}×${height} pixels in rows of ${stride} bytes`);
  }
  budget.takeSprite(place, stride, height, 1);
  const rows = (data[2] === 1 ? unpackPcx : unpackRaw)(place, data.subarray(PCX_HEADER_BYTES), stride * height);
  for (let y = 1; y < height && stride > width; y++) rows.copyWithin(y * width, y * stride, y * stride + width);
  return { width, height, pixels: rows.subarray(0, width * height) };
}
