import { deflateSync } from 'node:zlib';
import { INKS } from './fixtures.js';

const int = (bytes) => (value) => {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntLE(value < 0 ? value + 2 ** (8 * bytes) : value, 0, bytes);
  return buffer;
};
const [byte, word, dword] = [int(1), int(2), int(4)];
const zeros = (count) => Buffer.alloc(count);
const text = (name) => Buffer.concat([word(Buffer.byteLength(name)), Buffer.from(name)]);
const sized = (...parts) => Buffer.concat([dword(Buffer.concat(parts).length + 4), ...parts]);
const chunk = (type, ...parts) => sized(word(type), ...parts);

/** RGBA bytes for rows of ink letters. Rows of numbers, or of whole pixels, are taken as they are. */
function bytesOf(rows) {
  if (rows[0] instanceof Uint32Array) return Buffer.concat(rows.map(({ buffer }) => new Uint8Array(buffer)));
  if (typeof rows[0] !== 'string') return Buffer.from(rows.flat(2));
  return Buffer.from(
    [...rows.join('')].map((ink) => (ink === '.' ? '00000000' : `${INKS[ink].slice(1)}ff`)).join(''),
    'hex',
  );
}

export function layer(name, { flags = 1, type = 0, depth = 0, blend = 0, opacity = 255 } = {}) {
  const tiles = type === 2 ? [dword(0)] : [];
  return chunk(
    0x2004,
    word(flags),
    word(type),
    word(depth),
    zeros(4),
    word(blend),
    byte(opacity),
    zeros(3),
    text(name),
    ...tiles,
  );
}

const celHead = (index, type, { x = 0, y = 0, opacity = 255, raised = 0 }) => [
  ...[word(index), word(x), word(y), byte(opacity), word(type), word(raised), zeros(5)],
];

/** `size` overrides the size that the cel states. */
export function cel(index, rows, { raw = false, size = [rows[0].length, rows.length], ...place } = {}) {
  return chunk(
    0x2005,
    ...celHead(index, raw ? 0 : 2, place),
    ...size.map(word),
    raw ? bytesOf(rows) : deflateSync(bytesOf(rows)),
  );
}

export const linkedCel = (index, frame, place = {}) => chunk(0x2005, ...celHead(index, 1, place), word(frame));

export const [FLIP_X, FLIP_Y, DIAGONAL] = [0x80000000, 0x40000000, 0x20000000];

export function tilemapCel(index, rows) {
  const head = [
    word(rows[0].length),
    word(rows.length),
    word(32),
    ...[0x1fffffff, FLIP_X, FLIP_Y, DIAGONAL].map(dword),
    zeros(10),
  ];
  return chunk(0x2005, ...celHead(index, 3, {}), ...head, deflateSync(Buffer.concat(rows.flat().map(dword))));
}

/** Square tiles. Tile 0 is the empty one, and these follow it. */
export function tileset(...tiles) {
  const side = tiles[0].length;
  const data = deflateSync(bytesOf([...Array(side).fill('.'.repeat(side)), ...tiles.flat()]));
  return chunk(
    0x2023,
    dword(0),
    dword(6),
    dword(tiles.length + 1),
    word(side),
    word(side),
    zeros(16),
    text(''),
    dword(data.length),
    data,
  );
}

export function palette(inks) {
  const entries = [...inks].flatMap((ink) => [word(0), bytesOf([ink])]);
  return chunk(0x2019, dword(inks.length), dword(0), dword(inks.length - 1), zeros(8), ...entries);
}

/** Each tag is `[name, from, to, direction, repeat]`. */
export function tags(...list) {
  const entries = list.flatMap(([name, from, to, way = 0, repeat = 0]) => [
    word(from),
    word(to),
    byte(way),
    word(repeat),
    zeros(10),
    text(name),
  ]);
  return chunk(0x2018, word(list.length), zeros(8), ...entries);
}

/** Each key is `[frame, x, y, width, height]`, and then the pivot's x and y if the slice has one. */
export function slice(name, ...keys) {
  return chunk(
    0x2022,
    dword(keys.length),
    dword(keys[0].length > 5 ? 2 : 0),
    zeros(4),
    text(name),
    ...keys.flat().map(dword),
  );
}

/** An .aseprite file of frames, each a list of chunks. */
export function ase(frames, { size = [4, 4], depth = 32, flags = 1, clear = 0, durations = [] } = {}) {
  const head = [
    word(0xa5e0),
    word(frames.length),
    ...size.map(word),
    word(depth),
    dword(flags),
    word(100),
    zeros(8),
    byte(clear),
    zeros(99),
  ];
  const bodies = frames.map((chunks, i) =>
    sized(word(0xf1fa), word(chunks.length), word(durations[i] ?? 100), zeros(2), dword(chunks.length), ...chunks),
  );
  return sized(...head, Buffer.concat(bodies));
}

/** An embedded ICC profile. */
export const profile = (bytes) => chunk(0x2007, word(2), zeros(14), dword(bytes.length), bytes);
