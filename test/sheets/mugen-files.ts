import { crc32, deflateSync } from 'node:zlib';

export const DEF = '[Info]\nname = "Test"\n[Files]\nsprite = a.sff\nanim = a.air\n';
export const AIR = '[Begin Action 0]\n0,0, 0,0, 5\n';
/** Index 0 is the clear one; then red, green, blue. */
export const COLORS = ['#ff00ff', '#ff0000', '#00ff00', '#0000ff'];

const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const padded = (length, ...parts) => Buffer.concat(parts, length);
const triples = (colors) => padded(768, Buffer.from(colors.join('').replaceAll('#', ''), 'hex'));
const signature = (major, minor) => Buffer.from(`ElecbyteSpr\0\0${String.fromCharCode(minor, 0, major)}`, 'latin1');

export function act(colors) {
  return triples(Array.from({ length: 256 }, (_, i) => colors[255 - i] ?? '#000000'));
}

/** Run-length packing as in PCX (marker 0xc0) and RLE8 (0x40). */
export function packRuns(indices, marker) {
  const bytes = [];
  for (let i = 0; i < indices.length; ) {
    let run = 1;
    while (run < 63 && indices[i + run] === indices[i]) run++;
    if (run > 1 || (indices[i] & 0xc0) === marker) bytes.push(marker | run);
    bytes.push(indices[i]);
    i += run;
  }
  return Buffer.from(bytes);
}

function pcx(rows) {
  const [width, height] = [rows[0].length, rows.length];
  const stride = width + (width % 2);
  const header = padded(128, Buffer.from([10, 5, 1, 8]), u16(0, 0, width - 1, height - 1));
  header[65] = 1;
  header.writeUInt16LE(stride, 66);
  return Buffer.concat([header, ...rows.map((row) => packRuns(padded(stride, Buffer.from(row)), 0xc0))]);
}

/** Sprites are `{ id, rows, axis?, colors? }` or `{ id, link }`. One without colours borrows the previous one's. */
export function sffV1(sprites) {
  const parts = [padded(512, signature(1, 1), u32(1, sprites.length, 512, 32, 1))];
  let at = 512;
  for (const { id, rows, axis = [0, 0], colors, link = 0 } of sprites) {
    const palette = colors ? [Buffer.from([12]), triples(colors)] : [];
    const data = Buffer.concat(rows ? [pcx(rows), ...palette] : []);
    at += 32 + data.length;
    // Elecbyte's tool counts the palette that it leaves out.
    const stated = data.length + (rows && !colors ? 768 : 0);
    parts.push(padded(32, u32(at, stated), u16(...axis, ...id, link), Buffer.from([colors ? 0 : 1])), data);
  }
  return Buffer.concat(parts);
}

/**
 * Sprites are `{ id, size, format, data, axis?, palette?, depth?, translated? }` or `{ id, link }`;
 * palettes are `{ id, colors, alpha? }` or `{ id, link }`.
 */
export function sffV2(sprites, palettes = [{ id: [1, 1], colors: COLORS }], minor = 1) {
  const blocks = [[], []];
  const lengths = [0, 0];
  const store = (data, block) => {
    blocks[block].push(data);
    lengths[block] += data.length;
    return u32(lengths[block] - data.length, data.length);
  };
  const paletteTable = palettes.map(({ id, colors = [], alpha = 'ff', link = 0 }) => {
    const data = Buffer.from(colors.map((hex) => hex.slice(1) + alpha).join(''), 'hex');
    return Buffer.concat([u16(...id, colors.length, link), store(data, 0)]);
  });
  const spriteTable = sprites.map((sprite) => {
    const { id, size = [0, 0], axis = [0, 0], link = 0, format = 0, depth = 8, palette = 0, translated = 0 } = sprite;
    const prefix = sprite.data && format > 0 ? [u32(size[0] * size[1])] : [];
    const where = store(Buffer.concat([...prefix, Buffer.from(sprite.data ?? [])]), translated);
    return Buffer.concat([
      u16(...id, ...size, ...axis, link),
      Buffer.from([format, depth]),
      where,
      u16(palette, translated),
    ]);
  });
  const spritesAt = 512 + 16 * palettes.length;
  const dataAt = spritesAt + 28 * sprites.length;
  const places = u32(
    spritesAt,
    sprites.length,
    512,
    palettes.length,
    dataAt,
    lengths[0],
    dataAt + lengths[0],
    lengths[1],
  );
  const header = padded(512, padded(36, signature(2, minor)), places);
  return Buffer.concat([header, ...paletteTable, ...spriteTable, ...blocks.flat()]);
}

/** A PNG from unfiltered rows of bytes, with whatever its header is told to state. */
export function rawPng(
  rows,
  { width = rows[0].length, height = rows.length, depth = 8, type = 3, interlace = 0 } = {},
) {
  const chunk = (name, data) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([u32(data.length).reverse(), body, u32(crc32(body)).reverse()]);
  };
  const header = [u32(width).reverse(), u32(height).reverse(), Buffer.from([depth, type, 0, 0, interlace])];
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat(header)),
    // All black, so that only the indices can tell the pixels apart.
    chunk('PLTE', Buffer.alloc(3 * 2 ** depth)),
    chunk('IDAT', deflateSync(Buffer.concat(rows.map((row) => Buffer.from([0, ...row]))))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export const DOT = { id: [0, 0], size: [1, 1], data: [1] };

/** The files of a character, the DEF first. */
export function mugen({ def = DEF, air = AIR, sff = sffV2([DOT]), ...others } = {}) {
  return { 'a.def': def, 'a.air': air, 'a.sff': sff, ...others };
}

/** A WAV file of these 8-bit samples. */
export function wav(samples, encoding = 1) {
  const head = Buffer.from(
    'RIFF\0\0\0\0WAVEfmt \x10\0\0\0\0\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\0\0\0\0',
    'latin1',
  );
  head.writeUInt32LE(36 + samples.length, 4);
  head.writeUInt16LE(encoding, 20);
  head.writeUInt32LE(samples.length, 40);
  return Buffer.concat([head, Buffer.from(samples)]);
}

/** An SND file of `[group, number, wave]`. */
export function snd(sounds) {
  const words = (...values) => Buffer.from(Int32Array.from(values).buffer);
  let next = 24;
  const entries = sounds.flatMap(([group, number, wave]) => {
    next += 16 + wave.length;
    return [words(next, wave.length, group, number), wave];
  });
  return Buffer.concat([Buffer.from('ElecbyteSnd\0'), words(4, sounds.length, 24), ...entries]);
}
