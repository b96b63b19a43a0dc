import { INKS } from './fixtures.js';

const LETTERS = ['.', ...Object.keys(INKS)];
const word = (value) => [value & 255, value >> 8];
const tableOf = (letters) => [
  ...Buffer.concat([Buffer.from(letters.map((ink) => (INKS[ink] ?? '#ff00ff').slice(1)).join(''), 'hex')], 24),
];

/** LZW as the GIF specification describes it, with a table of strings that is cleared when it is full. */
export function packLzw(indices, firstBits) {
  const clear = 1 << firstBits;
  const bytes = [];
  let [table, bits, pool, pooled] = [new Map(), firstBits + 1, 0, 0];
  const put = (code) => {
    pool |= code << pooled;
    for (pooled += bits; pooled >= 8; pooled -= 8, pool >>= 8) bytes.push(pool & 255);
  };
  put(clear);
  let prefix = indices[0];
  for (const index of indices.slice(1)) {
    const key = prefix * 256 + index;
    if (table.has(key)) {
      prefix = table.get(key);
      continue;
    }
    put(prefix);
    const next = clear + 2 + table.size;
    if (next === 4096) {
      put(clear);
      [table, bits] = [new Map(), firstBits + 1];
    } else {
      if (next >= 1 << bits) bits++;
      table.set(key, next);
    }
    prefix = index;
  }
  put(prefix);
  put(clear + 1);
  return Uint8Array.from(pooled > 0 ? [...bytes, pool] : bytes);
}

function blocksOf(data) {
  const blocks = [];
  for (let at = 0; at < data.length; at += 255)
    blocks.push([Math.min(255, data.length - at)], data.subarray(at, at + 255));
  return [...blocks, [0]];
}

/** Frames are `{ rows, at?, hundredths?, disposal?, interlaced?, inks? }`. With `inks`, one has its own colour table. */
export function gif(frames, size = [frames[0].rows[0].length, frames[0].rows.length]) {
  const parts = frames.flatMap(({ rows, at = [0, 0], hundredths = 10, disposal = 2, interlaced = false, inks }) => {
    const passOf = (y) => [0, 3, 2, 3, 1, 3, 2, 3][y % 8];
    const stored = interlaced ? [...rows.keys()].sort((a, b) => passOf(a) - passOf(b)).map((y) => rows[y]) : rows;
    const indices = Uint8Array.from(stored.join(''), (ink) => (inks ?? LETTERS).indexOf(ink));
    return [
      [0x21, 0xf9, 4, (disposal << 2) | 1, ...word(hundredths), 0, 0],
      [0x2c, ...[...at, rows[0].length, rows.length].flatMap(word), (interlaced ? 0x40 : 0) | (inks ? 0x82 : 0)],
      [...(inks ? tableOf(inks) : []), 3],
      ...blocksOf(packLzw(indices, 3)),
    ];
  });
  const head = [
    ...Buffer.from('GIF89a'),
    ...size.flatMap(word),
    0x82,
    0,
    0,
    ...tableOf(LETTERS),
    0x21,
    0xfe,
    2,
    104,
    105,
    0,
  ];
  return Buffer.concat([head, ...parts, [0x3b]].map((part) => Buffer.from(part)));
}

/** Each frame whole. */
export const film = (frames, more = {}) => gif(frames.map((rows) => ({ rows, ...more })));
