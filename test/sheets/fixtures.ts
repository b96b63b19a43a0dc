import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { encode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { onTestFinished } from 'vitest';
import { importSheet } from '../../src/sheets/index.js';

/** Test pictures are rows of these letters; a dot is clear. */
export const INKS = { r: '#ff0000', g: '#00ff00', b: '#0000ff', w: '#ffffff', k: '#000000', y: '#ffff00' };

export function png(rows) {
  const image = new PNG({ width: rows[0].length, height: rows.length });
  for (const [i, letter] of [...rows.join('')].entries()) {
    if (letter !== '.') image.data.write(`${INKS[letter].slice(1)}ff`, i * 4, 'hex');
  }
  return PNG.sync.write(image);
}

/** Clear pixels become black. The Exif data states `orientation`. */
export function jpeg(rows, orientation = 1) {
  const { data } = encode(PNG.sync.read(png(rows)), 95);
  const exif = Buffer.from(
    `ffe100224578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`,
    'hex',
  );
  return Buffer.concat([data.subarray(0, 2), exif, data.subarray(2)]);
}

/** A temporary folder with these files. Plain objects are written as JSON. */
export function folder(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'statedef-sheets-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const raw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(root, name), raw ? content : JSON.stringify(content, null, 1));
  }
  return root;
}

/** Imports the first of `files`, and returns the report with the sheet as read back from disk. */
export function run(files, options = {}, importer = importSheet) {
  const root = folder(files);
  return load(join(root, Object.keys(files)[0]), join(root, 'out'), options, importer);
}

/** Imports a folder of these files. */
export function runFolder(files, options = {}, importer = importSheet) {
  return load(folder(files), folder(), options, importer);
}

/** The frames' stamps and the source's digest are hashes, which have tests of their own. */
export const withoutStamps = (sheet) =>
  JSON.parse(
    JSON.stringify(sheet, (key, value) =>
      ['picture', 'digest'].includes(key) && typeof value === 'string' ? undefined : value,
    ),
  );

export function load(file, out, options = {}, importer = importSheet) {
  const report = importer(file, out, options);
  const sheet = withoutStamps(JSON.parse(readFileSync(join(out, 'sheet.json'), 'utf8')));
  const pages = sheet.pages.map((name) => PNG.sync.read(readFileSync(join(out, name))));

  /** A sprite's rows of `#rrggbb`, with `undefined` where it is clear. A palette swaps by colour, as a view does. */
  const colors = (name, palette = 'default') => {
    const { page, x, y, width, height } = sheet.sprites[name];
    return Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, column) => {
        const at = ((y + row) * pages[page].width + x + column) * 4;
        const hex = `#${pages[page].data.toString('hex', at, at + 3)}`;
        if (pages[page].data[at + 3] === 0) return undefined;
        return sheet.palettes?.[palette][sheet.palettes.default.indexOf(hex)] ?? hex;
      }),
    );
  };
  const letter = (hex) => (hex ? (Object.keys(INKS).find((key) => INKS[key] === hex) ?? '?') : '.');
  /** A sprite's letters and its anchor among them. */
  const look = (name, palette = 'default') => ({
    rows: colors(name, palette).map((row) => row.map(letter).join('')),
    anchor: [sheet.sprites[name].anchorX, sheet.sprites[name].anchorY],
  });
  const played = (name) => sheet.animations[name].frames.map((frame) => frame.sprite);
  return { ...report, sheet, colors, look, played };
}

/** An Aseprite export of white 8×8 frames, by their count or their names. */
export function aseprite(frames, meta = {}, duration = (_index) => 100) {
  const names = Array.isArray(frames) ? frames : Array.from({ length: frames }, (_, i) => `${i}`);
  return {
    'hero.json': {
      frames: names.map((filename, i) => ({
        filename,
        frame: { x: i * 8, y: 0, w: 8, h: 8 },
        rotated: false,
        spriteSourceSize: { x: 0, y: 0, w: 8, h: 8 },
        sourceSize: { w: 8, h: 8 },
        duration: duration(i),
      })),
      meta: { app: 'https://www.aseprite.org/', image: 'hero.png', size: { w: names.length * 8, h: 8 }, ...meta },
    },
    'hero.png': png(Array(8).fill('w'.repeat(names.length * 8))),
  };
}

export const tag = (name, from, to, more = {}) => ({ name, from, to, direction: 'forward', ...more });
export const key = (frame, [x, y, w, h], pivot = undefined) => ({ frame, bounds: { x, y, w, h }, pivot });

/** The same files, one folder down. */
export const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([file, data]) => [`${name}/${file}`, data]));
