import { describe, expect, test } from 'vitest';
import { drawing } from './figures.js';
import { jpeg, png, run, runFolder } from './fixtures.js';

const STAGE = { stage: true };
const band = (ink, top, width = 160) => png(drawing(width, 90, [[ink, 0, top, width, 90 - top]]));
const namesOf = ({ art }) => art.scenery.layers.map(({ sprite }) => sprite);

describe('one picture', () => {
  test('fills the screen, and is as wide as the stage, with the floor 30 pixels above its bottom', () => {
    const { sheet, art } = run({ 'yard.png': png(drawing(320, 180, [['b', 0, 0, 320, 180]])) }, STAGE);
    expect([sheet.scale, sheet.sprites.yard]).toMatchObject([2, { anchorX: 160, anchorY: 165 }]);
    expect(art.scenery).toEqual({
      width: 640,
      background: '#0000ff',
      layers: [{ sprite: 'yard', parallax: 1, copies: [0] }],
    });
  });

  test('says how much of it is above the screen, and how to see all', () => {
    const file = { 'yard.png': band('b', 0) };
    expect(run(file, STAGE).assumed.join()).toMatch(/top 25% .* --height 270 shows all of it, on a stage 480 pixels/);
    expect(run(file, { ...STAGE, height: 270 }).art.scenery.width).toBe(480);
  });

  test('--height and --origin place it', () => {
    const { sheet, art } = run({ 'yard.png': band('b', 0, 300) }, { ...STAGE, height: 360, origin: [100, 70] });
    expect([sheet.scale, sheet.sprites.yard, art.scenery.width]).toMatchObject([4, { anchorX: 100, anchorY: 70 }, 800]);
  });

  test('wider than a texture can be, it is stored smaller and drawn as large', () => {
    const { sheet } = run({ 'wide.png': png(drawing(5000, 10, [['r', 0, 0, 5000, 10]])) }, { ...STAGE, scale: 1 });
    expect([sheet.scale, sheet.sprites.wide]).toMatchObject([2, { width: 2500, height: 5 }]);
  });

  // The stored picture is 32 by 16, with a white square in its top left corner.
  test.each([
    [1, [32, 16], 'top left'],
    [2, [32, 16], 'top right'],
    [3, [32, 16], 'bottom right'],
    [4, [32, 16], 'bottom left'],
    [5, [16, 32], 'top left'],
    [6, [16, 32], 'top right'],
    [7, [16, 32], 'bottom right'],
    [8, [16, 32], 'bottom left'],
  ])('a JPEG of orientation %i is %j, with the mark at the %s', (orientation, size, corner) => {
    const rows = run({ 'a.JPG': jpeg(drawing(32, 16, [['w', 0, 0, 8, 8]]), orientation) }, STAGE).colors('a');
    const color = rows.at(corner.includes('top') ? 2 : -3).at(corner.includes('left') ? 2 : -3);
    expect([[rows[0].length, rows.length], color]).toEqual([size, expect.stringMatching(/^#(f.){3}$/)]);
  });

  test.each([
    [{ 'a.aseprite': '' }, STAGE, /a stage takes a PNG, JPEG or GIF file, a folder of them, or a M\.U/],
    [{ 'a.jpg': jpeg(['rr']).subarray(0, 200) }, STAGE, /a\.jpg: the JPEG is damaged/],
    [{ 'a.jpg': jpeg(['rr']) }, {}, /can only be a stage; pass --stage/],
  ])('%#: is refused', (files, options, message) => {
    expect(() => run(files, options)).toThrow(message);
  });
});

describe('a folder of layers', () => {
  test.each([
    [['1', '2', '10']],
    [['Layer_0010_0', 'Layer_0005_1', 'Layer_0001_2']],
    [['plx-3', 'plx-2', 'plx-1']],
    [['sky', 'far-trees', 'ground']],
    [['c', 'a', 'b']],
    [['background', 'hills 1', 'hills 2']],
    [['bg_01', 'bg_02.2', 'bg_03', 'bg_04.2']],
    [['1 sky 3', '2 hills 1', '3 road 2']],
  ])('%j lie from back to front', (names) => {
    const files = Object.fromEntries(names.map((name, i) => [`${name}.png`, band('bgry'[i], 20 * i)]));
    expect(namesOf(runFolder(files, STAGE))).toEqual(names);
  });

  test('numbered pictures of one scene are the frames of one layer, however many they are', () => {
    const frame = (i) =>
      png(
        drawing(160, 90, [
          ['b', 0, 0, 160, 90],
          ['r', i, 0, 9, 9],
        ]),
      );
    const frames = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`dojo-${i}.png`, frame(i)]));
    const result = runFolder({ ...frames, 'floor.png': band('g', 70) }, STAGE);
    expect([namesOf(result), result.skipped]).toEqual([['dojo-0', 'floor'], []]);
    expect(result.played('dojo-0').map((sprite) => result.look(sprite).rows[0].indexOf('r'))).toEqual([
      ...Array(40).keys(),
    ]);
  });

  test('a damaged layer costs only itself', () => {
    const result = runFolder({ '1.png': band('b', 0), '2.png': band('g', 40).subarray(0, 50) }, STAGE);
    expect([namesOf(result), result.warnings]).toEqual([
      ['1'],
      [expect.stringMatching(/2\.png: .*the file is left out/)],
    ]);
  });

  test('nearer layers move faster, and repeat until they cover the screen wherever the camera is', () => {
    const files = {
      'sky.png': band('b', 0),
      'hills.png': band('g', 40),
      'ground.png': band('r', 75),
      'foreground.png': band('k', 85),
      'preview.png': band('w', 0),
    };
    const { art, sheet, skipped } = runFolder(files, STAGE);
    const { width, layers } = art.scenery;
    expect([sheet.scale, skipped]).toEqual([3, [expect.stringContaining('preview')]]);
    expect(layers).toMatchObject([
      { parallax: 0.1 },
      { sprite: 'hills' },
      { parallax: 1 },
      { parallax: 1.2, front: true },
    ]);
    for (const { parallax, copies } of layers) {
      expect(copies.at(-1) + 240).toBeGreaterThan(240 + ((width - 480) / 2) * parallax);
      expect(copies.slice(1).map((x, i) => x - copies[i])).toEqual(copies.slice(1).map(() => 480));
    }
  });

  test('layers whose edges do not meet are not repeated, and the stage is as wide as they are', () => {
    const slope = png(
      drawing(160, 90, [
        ['g', 0, 20, 10, 70],
        ['g', 0, 80, 160, 10],
      ]),
    );
    const { scenery } = runFolder({ '1.png': band('b', 0), '2.png': slope }, STAGE).art;
    expect(scenery).toMatchObject({ width: 640, layers: [{ copies: [0] }, { copies: [0], parallax: 1 }] });
  });
});
