import { type Bitmap, blank, color } from '../bitmap.js';
import { decodePng, decodePngIndices, pngSize } from '../files/png.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError } from '../notes.js';
import type { Job } from '../source.js';
import { type Codec, unpackLz5, unpackRaw, unpackRle5, unpackRle8 } from './codecs.js';
import { BLANKED, masked, type Sff, type SffSprite, section } from './sff.js';

const SPRITE_BYTES = 28;
const PALETTE_BYTES = 16;
const [RAW, PNG_INDEXED, PNG_RGB, PNG_RGBA] = [0, 10, 11, 12];
const CODECS: Readonly<Record<number, Codec>> = { 2: unpackRle8, 3: unpackRle5, 4: unpackLz5 };

interface Palette {
  readonly group: number;
  readonly number: number;
  readonly colors: Uint32Array;
}

/** Reads a table of sprites and one of palettes, which point into two blocks of data. */
export function readSffV2(file: string, bytes: Buffer, job: Job): Sff {
  const header = section(file, bytes, 0, 68, 'the header');
  const count = header.readUInt32LE(40);
  checkCount(file, count, LIMITS.sprites, 'sprites');
  const table = section(file, bytes, header.readUInt32LE(36), count * SPRITE_BYTES, 'the sprite table');
  const blocks = [header.readUInt32LE(52), header.readUInt32LE(60)];
  const palettes = readPalettes(file, bytes, blocks[0]);
  const choices = new Map<number, Uint32Array>();
  for (const { group, number, colors } of palettes)
    if (group === 1 && !choices.has(number)) choices.set(number, colors);

  const images: (Bitmap | undefined)[] = [];
  const sprites: SffSprite[] = [];
  for (let index = 0; index < count; index++) {
    const entry = table.subarray(index * SPRITE_BYTES);
    const name = `${entry.readUInt16LE(0)},${entry.readUInt16LE(2)}`;
    const place = `${file}: sprite ${name}`;
    const [link, length, paletteIndex] = [entry.readUInt16LE(12), entry.readUInt32LE(20), entry.readUInt16LE(24)];
    const start = blocks[entry[26] & 1] + entry.readUInt32LE(16);
    const data = length > 0 ? section(place, bytes, start, length, 'its image') : undefined;
    const palette = palettes.at(paletteIndex);

    const bitmap = job.notes.tolerate(BLANKED, () => {
      const image = data ? readImage(`${place} at byte ${start}`, entry, data, job) : images[link];
      if (!image) throw new ImportError(place, `it links to entry ${link}, which is no earlier sprite`);
      images[index] = image;
      if (image.pixels instanceof Uint32Array) return image;
      if (!palette) throw new ImportError(place, `it uses palette ${paletteIndex}, but there are ${palettes.length}`);
      return { ...image, palette: palette.colors };
    });
    sprites.push({
      name,
      picture: bitmap && { bitmap, anchorX: entry.readInt16LE(8), anchorY: entry.readInt16LE(10) },
      recolored: bitmap?.palette !== undefined && bitmap.palette === choices.get(1),
    });
  }
  return { sprites, palettes: choices };
}

function readPalettes(file: string, bytes: Buffer, block: number): Palette[] {
  const count = bytes.readUInt32LE(48);
  checkCount(file, count, LIMITS.sprites, 'palettes');
  const table = section(file, bytes, bytes.readUInt32LE(44), count * PALETTE_BYTES, 'the palette table');
  const palettes: Palette[] = [];
  for (let index = 0; index < count; index++) {
    const entry = table.subarray(index * PALETTE_BYTES);
    const [group, number, link] = [entry.readUInt16LE(0), entry.readUInt16LE(2), entry.readUInt16LE(6)];
    const place = `${file}: palette ${group},${number}`;
    const length = entry.readUInt32LE(12);
    if (length === 0) {
      if (link >= index) throw new ImportError(place, `it links to entry ${link}, which is no earlier palette`);
      palettes.push({ group, number, colors: palettes[link].colors });
      continue;
    }
    const data = section(place, bytes, block + entry.readUInt32LE(8), Math.min(length, 1024), 'its colours');
    // The fourth byte of a colour is padding in version 2.00, and some tools leave it at zero in 2.01.
    const hasAlpha = bytes[13] > 0 && data.some((value, at) => at % 4 === 3 && value > 0);
    const colors = new Uint32Array(256).fill(color(0, 0, 0));
    for (let at = 0; at + 4 <= data.length; at += 4) {
      colors[at / 4] = color(data[at], data[at + 1], data[at + 2], hasAlpha && at > 0 ? data[at + 3] : 255);
    }
    palettes.push({ group, number, colors: masked(colors) });
  }
  return palettes;
}

function readImage(place: string, entry: Buffer, data: Buffer, { budget }: Job): Bitmap {
  const [format, depth] = [entry[14], entry[15]];
  // Packed data starts with its unpacked length, which the size of the sprite gives too.
  const packed = data.subarray(4);
  if (format === PNG_INDEXED || format === PNG_RGB || format === PNG_RGBA) {
    const { width, height } = pngSize(place, packed);
    budget.takeSprite(place, width, height, format === PNG_INDEXED ? 1 : 4);
    return (format === PNG_INDEXED ? decodePngIndices : decodePng)(place, packed);
  }
  if (format !== RAW && !CODECS[format]) throw new ImportError(place, `the image format ${format} is unknown`);
  const [width, height] = [entry.readUInt16LE(4), entry.readUInt16LE(6)];
  if (width * height === 0) return blank();
  const channels = format === RAW && (depth === 24 || depth === 32) ? depth / 8 : 1;
  budget.takeSprite(place, width, height, channels > 1 ? 4 : 1);
  if (format !== RAW) return { width, height, pixels: CODECS[format](place, packed, width * height) };
  const raw = unpackRaw(place, data, width * height * channels);
  if (channels === 1) return { width, height, pixels: raw };
  const pixels = new Uint32Array(width * height);
  for (let i = 0, at = 0; i < pixels.length; i++, at += channels) {
    pixels[i] = color(raw[at], raw[at + 1], raw[at + 2], channels === 4 ? raw[at + 3] : 255);
  }
  return { width, height, pixels };
}
