import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { ase, cel, layer, tags } from '../sheets/aseprite-files.js';
import { film, gif } from '../sheets/gif-files.js';
import { DEF, packRuns, rawPng, sffV2, snd, wav } from '../sheets/mugen-files.js';

export const [WIDTH, HEIGHT] = [200, 240];
/** A frame of a strip, the figure in it, and the frames of an animation. */
const [CELL, FIGURE, LENGTH] = [160, [60, 90], 10];

const range = (length) => [...Array(length).keys()];
const hex = (i) => `#${((i * 0x9e3779) & 0xffffff).toString(16).padStart(6, '0')}`;
const COLORS = Uint32Array.from(range(256), (index) => (index === 0 ? 0 : (index * 0x9e3779) | 0xff000000));
const nameOf = (index) => ['Idle', 'Run'][index] ?? `${index % 4 === 2 ? 'Attack' : 'Pose'} ${index} a`;

/** An oval of short, irregular runs in 64 colours, different for each seed. It packs worse than drawn art. */
function figure(seed, [width, height] = FIGURE) {
  let state = seed + 1;
  let index = 1;
  return Array.from({ length: height }, (_, y) => {
    const row = new Uint8Array(width);
    const half = Math.round((width / 2) * Math.sqrt(1 - ((2 * y + 1) / height - 1) ** 2));
    for (let x = width / 2 - half; x < width / 2 + half; x++) {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      if (state >>> 30 === 0) index = 1 + ((state >>> 20) & 63);
      row[x] = index;
    }
    return row;
  });
}

const colored = (seed, size = FIGURE) =>
  figure(seed, size).map((row) => new Uint32Array(row).map((index) => COLORS[index]));

/** Figures in the middle of their cells. */
function picture(columns, rows, seed, size = FIGURE, [width, height] = [CELL, CELL]) {
  const image = new PNG({ width: columns * width, height: rows * height });
  for (const i of range(columns * rows)) {
    const left = (i % columns) * width + (width - size[0]) / 2;
    const top = Math.floor(i / columns) * height + (height - size[1]) / 2;
    for (const [y, row] of colored(seed + i, size).entries()) {
      image.data.set(new Uint8Array(row.buffer), ((top + y) * image.width + left) * 4);
    }
  }
  return image;
}

const asPng = (image) => PNG.sync.write(image, { filterType: 0, deflateLevel: 1 });
const backdrop = (seed, size) => picture(1, 1, seed, size, size);
const screenOf = (times) => [1280, 720].map((side) => 2 * Math.round((side * Math.sqrt(times)) / 2));

const SFF_FORMATS = {
  RLE8: (rows) => ({ format: 2, data: packRuns(Buffer.concat(rows), 0x40) }),
  PNG: (rows) => ({ format: 10, data: rawPng(rows) }),
};

/** The files of a M.U.G.E.N character with twelve palettes. */
export function mugenCharacter(count, format, sounds = 0) {
  const sprites = [];
  let air = '';
  for (const i of range(count)) {
    const id = [Math.floor(i / 6), i % 6];
    const size = [WIDTH, HEIGHT];
    sprites.push({ id, size, axis: [WIDTH / 2, HEIGHT], ...SFF_FORMATS[format](figure(i, size)) });
    if (id[1] === 0) air += `[Begin Action ${id[0]}]\n`;
    air += `Clsn2: 2\nClsn2[0] = -20,0,20,-180\nClsn2[1] = -9,-180,9,-220\n${id}, 0,0, 3\n`;
  }
  const palettes = range(12).map((n) => ({ id: [1, n + 1], colors: range(256).map((i) => hex(n * 256 + i)) }));
  const files = { 'a.def': DEF, 'a.air': air, 'a.sff': sffV2(sprites, palettes) };
  if (sounds === 0) return files;
  const waves = range(sounds).map((i) => [0, i, wav(Array(40_000).fill(i & 127))]);
  return { ...files, 'a.def': `${DEF}sound = a.snd`, 'a.snd': snd(waves) };
}

function asepriteFile(frames) {
  const layers = [layer('body'), layer('shade', { blend: 1, opacity: 128 }), layer('hurt')];
  const marks = tags(...range(frames / LENGTH).map((i) => [nameOf(i), i * LENGTH, (i + 1) * LENGTH - 1]));
  const cels = (i) => range(3).map((index) => cel(index, colored(3 * i + index), { x: 50, y: 35 }));
  return ase(
    range(frames).map((i) => [...(i === 0 ? [...layers, marks] : []), ...cels(i)]),
    { size: [CELL, CELL] },
  );
}

const filesOf = (count, entry) => Object.fromEntries(range(count).map(entry));

/** Figures at uneven places, in rows of uneven length. */
function looseSheet(count) {
  const image = new PNG({ width: 20 * 75 + 1, height: (count / 20) * 100 + 1 });
  for (const i of range(count)) {
    const [left, top] = [(i % 20) * 72 + ((i * 7) % 11), Math.floor(i / 20) * 97 + (i % 5)];
    for (const [y, row] of colored(i).entries())
      image.data.set(new Uint8Array(row.buffer), ((top + y) * image.width + left) * 4);
  }
  return image;
}

function starlingAtlas(count) {
  const frames = range(count).map(
    (i) =>
      `<SubTexture name="${nameOf(Math.floor(i / LENGTH))}000${i % LENGTH}" x="${(i % 50) * CELL}" y="${Math.floor(i / 50) * CELL}" width="${CELL}" height="${CELL}"/>`,
  );
  return {
    'a.xml': `<TextureAtlas>\n${frames.join('\n')}\n</TextureAtlas>`,
    'a.png': asPng(picture(50, count / 50, 0)),
  };
}

const lettered = (seed, size) =>
  figure(seed, size).map((row) => Array.from(row, (index) => (index ? 'rgbwky'[index % 6] : '.')).join(''));
const gifOf = (frames, seed, size = FIGURE) => film(range(frames).map((i) => lettered(seed + i, size)));

function mugenStage(count) {
  const size = [WIDTH, HEIGHT];
  const sprites = range(count).map((i) => ({ id: [i, 0], size, ...SFF_FORMATS.RLE8(figure(i, size)) }));
  const motions = ['', 'tile = 1,0', 'sin.y = 4,120', 'velocity = 1,0\ntile = 1,0'];
  const layers = range(count).map((i) => `[BG ${i}]\nspriteno = ${i},0\nmask = 1\n${motions[i % 4]}\n`);
  const palettes = [{ id: [1, 1], colors: range(256).map(hex) }];
  return { 'a.def': `[BGdef]\nspr = a.sff\n${layers.join('')}`, 'a.sff': sffV2(sprites, palettes) };
}

/** Each kind of source at `times` a usual size: its files, its options and how many sprites it must give. */
export const SOURCES = {
  'an Aseprite file of 200 frames in 3 layers': (times) => ({
    files: { 'a.aseprite': asepriteFile(200 * times) },
    entry: 'a.aseprite',
    sprites: 200 * times,
  }),
  '20 strips of 10 frames': (times) => ({
    files: filesOf(20 * times, (i) => [`${nameOf(i)}.png`, asPng(picture(LENGTH, 1, i * LENGTH))]),
    sprites: 200 * times,
  }),
  '200 numbered frames': (times) => ({
    files: filesOf(200 * times, (i) => [`${nameOf(Math.floor(i / LENGTH))}/${i}.png`, asPng(picture(1, 1, i))]),
    sprites: 200 * times,
  }),
  'a grid of 200 frames': (times) => ({
    files: { 'a.png': asPng(picture(LENGTH, 20 * times, 0)) },
    options: { rows: range(20 * times).map(nameOf) },
    sprites: 200 * times,
  }),
  'a loose sheet of 200 figures': (times) => ({
    files: { 'a.png': asPng(looseSheet(200 * times)) },
    options: { rows: range(10 * times).map(nameOf) },
    sprites: 200 * times,
  }),
  '20 grids of 10 frames': (times) => ({
    files: filesOf(20 * times, (i) => [`${nameOf(i)}.png`, asPng(picture(LENGTH / 2, 2, i * LENGTH))]),
    sprites: 200 * times,
  }),
  'a Starling atlas of 200 frames': (times) => ({
    files: starlingAtlas(200 * times),
    entry: 'a.xml',
    sprites: 200 * times,
  }),
  '20 GIFs of 10 frames': (times) => ({
    files: filesOf(20 * times, (i) => [`${nameOf(i)}.gif`, gifOf(LENGTH, i * LENGTH)]),
    sprites: 200 * times,
  }),
  'a stage from a GIF of 8 frames of 640×360 pixels': (times) => ({
    files: { 'a.gif': gifOf(8 * times, 0, [640, 360]) },
    options: { stage: true },
    sprites: 8 * times,
  }),
  'a M.U.G.E.N stage of 40 layers': (times) => ({
    files: mugenStage(40 * times),
    options: { stage: true },
    sprites: 40 * times,
  }),
  'a M.U.G.E.N character of 300 sprites and 50 sounds': (times) => ({
    files: mugenCharacter(300 * times, 'RLE8', 50 * times),
    entry: 'a.def',
    sprites: 300 * times,
  }),
  'a stage of 4 layers of 1280×720 pixels': (times) => ({
    files: filesOf(4, (i) => [`${i}.png`, asPng(backdrop(i, screenOf(times)))]),
    options: { stage: true },
    sprites: 4,
  }),
  'a stage from a JPEG of 1280×720 pixels': (times) => ({
    files: { 'a.jpg': encode(backdrop(0, screenOf(times)), 80).data },
    options: { stage: true },
    sprites: 1,
  }),
};

/** Files that are small or damaged, and would take long or much memory if they were believed. */
export const REFUSED = {
  'an Aseprite cel of 60,000×60,000 pixels': () => ({
    'a.ase': ase([[layer('a'), cel(0, ['r'], { size: [60_000, 60_000] })]]),
  }),
  'an Aseprite file of 2,000 frames that is cut off': () => ({ 'a.ase': asepriteFile(2000).subarray(0, -9) }),
  'a GIF of 60,000×60,000 pixels': () => ({ 'a.gif': gif([{ rows: ['r'] }], [60_000, 60_000]) }),
  'a PNG of 60,000×60,000 pixels': () => ({ 'a.png': rawPng([[0]], { width: 60_000, height: 60_000 }) }),
};

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
