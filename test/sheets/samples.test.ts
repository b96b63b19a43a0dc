import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { paint } from '../../src/sheets/bitmap.js';
import { decodePng } from '../../src/sheets/files/png.js';
import { draftFighter, importFitted, importSheet } from '../../src/sheets/index.js';
import { folder, load } from './fixtures.js';
import { expectPlayable } from './playable.js';

/** A folder of other people's exports, which the project does not ship. */
const SAMPLES = process.env.STATEDEF_SAMPLES ?? '';
const files = existsSync(SAMPLES)
  ? readdirSync(SAMPLES, { recursive: true }).filter((name) => /\.(json|def)$/.test(name))
  : [];

function sample(part) {
  const file = files.find((name) => name.includes(part));
  expect(file, `a sample named ${part}`).toBeDefined();
  return load(join(SAMPLES, file), folder());
}

describe.skipIf(SAMPLES === '')('real exports', () => {
  test.each(files)('%s imports without a warning, and plays', (file) => {
    const report = sample(file);
    expect(report.warnings).toEqual([]);
    expectPlayable(report);
  });

  test("Kung Fu Man's light punch lasts 12 ticks and hits on ticks 4 to 7", () => {
    const byTick = sample('fanyer').sheet.animations[200].frames.flatMap(({ ticks, hit }) => Array(ticks).fill(hit));
    expect(byTick).toEqual([...Array(3), ...Array(4).fill([[16, 71, 61, 80]]), ...Array(5)]);
  });

  test.each(['0,0', '20,3', '200,2', '5040,10'])('sprite %s is the same from SFF 1, 2.00 and 2.01', (name) => {
    const [first, ...others] = ['jmugen', 'fanyer', 'ikemen'].map((part) => sample(part).colors(name));
    for (const other of others) expect(other).toEqual(first);
  });

  test('RLE8 and PNG give the same portrait', () => {
    expect(sample('fanyer').colors('9000,1')).toEqual(sample('ikemen').colors('9000,1'));
  });

  test('rotated, trimmed stars match the same stars packed plainly', () => {
    const [rotated, plain] = [sample('building1@2x.json'), sample('multi-pack-0.json')];
    for (const name of ['star1.png', 'star3.png', 'star4.png'])
      expect(rotated.colors(name)).toEqual(plain.colors(name));
  });

  test("a merged atlas plays each tag's own frames", () => {
    const { sheet, played } = sample('run_n_gun');
    for (const name of Object.keys(sheet.animations)) for (const sprite of played(name)) expect(sprite).toContain(name);
  });
});

describe.skipIf(SAMPLES === '')('real Aseprite files and strips', () => {
  const everything = existsSync(SAMPLES) ? readdirSync(SAMPLES, { recursive: true }) : [];
  const pathOf = (ending) =>
    join(
      SAMPLES,
      everything.find((name) => name.endsWith(ending)),
    );
  const native = everything.filter((name) => name.includes('aseprite-native'));

  /** The frames from `first` on, on their whole canvases and side by side, as many as it takes to fill `width`. */
  function stripOf(file, first, width) {
    const pictures = [...importSheet(file, folder()).art.pictures.values()];
    const { canvas: size } = pictures[first];
    const frames = pictures.slice(first, first + Math.ceil(width / size.width));
    const strip = { width: frames.length * size.width, height: size.height };
    strip.pixels = new Uint32Array(strip.width * strip.height);
    for (const [i, { bitmap, canvas }] of frames.entries()) {
      paint(bitmap, { x: 0, y: 0, w: bitmap.width, h: bitmap.height }, strip, i * size.width + canvas.left, canvas.top);
    }
    return strip;
  }
  const differences = (a, b) =>
    a.pixels.filter((value, at) => value !== b.pixels[at] && (value | b.pixels[at]) >>> 24 > 0).length;

  test.each(native.filter((name) => name.endsWith('.aseprite')))('%s imports without a warning', (name) => {
    expect(importSheet(join(SAMPLES, name), folder()).warnings).toEqual([]);
  });

  test.each(native.filter((name) => name.endsWith('.png')))('%s is the picture of its file', (name) => {
    const [, stem, number] = /^(.*?)(?:_(\d\d))?\.png$/.exec(name);
    const expected = decodePng(name, readFileSync(join(SAMPLES, name)));
    const found = stripOf(join(SAMPLES, `${stem}.aseprite`), number ? number - 1 : 0, expected.width);
    expect([found.width, found.height, differences(found, expected)]).toEqual([expected.width, expected.height, 0]);
  });

  test('player.ase has the same animations and pictures as its export', () => {
    const [own, exported] = ['player.ase', 'player.json'].map((name) => load(pathOf(name), folder()));
    // An export names its frames as its author chose, so each name gives way to the picture.
    const pictured = ({ sheet, colors, look }) =>
      Object.entries(sheet.animations).map(([name, { frames, ...rest }]) => [
        name,
        rest,
        frames.map(({ sprite, ...frame }) => [frame, colors(sprite), look(sprite).anchor]),
      ]);
    expect(pictured(own)).toEqual(pictured(exported));
  });

  test("the warrior's strips stand on the floor, face right, and strike with the smear of each attack", () => {
    const report = load(pathOf('Sprites'), folder(), {}, importFitted);
    const { moves, edits } = draftFighter(report);
    const { anchorY, height } = report.sheet.sprites['Idle 0'];
    expect([report.sheet.scale, anchorY, report.sheet.source.options.facing]).toEqual([2, height, undefined]);
    const active = ({ animation }) =>
      Object.entries(edits.animations[animation].frames).flatMap(([index, { hit }]) => (hit ? Number(index) : []));
    expect(moves.map((move) => [move.input, active(move)])).toEqual([
      ['LP', [4]],
      ['MP', [2]],
      ['HP', [4]],
    ]);
    expectPlayable(report);
  });

  test("the warrior's grid loses the empty cells of its rows", () => {
    const { sheet } = importSheet(pathOf('warrior.png'), folder(), { frame: [162, 162], rows: [...'abcdefg'] });
    expect(Object.values(sheet.animations).map(({ frames }) => frames.length)).toEqual([10, 8, 1, 7, 7, 3, 7]);
  });

  test('player.ase, who leans back to kick, faces right', () => {
    expect(importFitted(pathOf('player.ase'), folder()).sheet.source.options.facing).toBeUndefined();
  });
});
