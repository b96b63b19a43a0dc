import { describe, expect, test } from 'vitest';
import { importFitted } from '../../src/sheets/index.js';
import {
  ase,
  cel,
  DIAGONAL,
  FLIP_X,
  FLIP_Y,
  layer,
  linkedCel,
  palette,
  slice,
  tags,
  tilemapCel,
  tileset,
} from './aseprite-files.js';
import { aseprite, run } from './fixtures.js';

const open = (frames, header = {}, options = {}) => run({ 'a.aseprite': ase(frames, header) }, options);
const rowsOf = (chunks, header = {}) => open([chunks], header).look('a 0.aseprite').rows;
/** The first pixel as red, green, blue and alpha. */
const pixelOf = (chunks, header = {}) =>
  [...open([chunks], header).art.pictures.get('a 0.aseprite').bitmap.pixels].flatMap((value) =>
    [0, 8, 16, 24].map((shift) => (value >>> shift) & 255),
  );

describe('pictures', () => {
  test('cels lie at their places, later layers on top, cut off at the canvas', () => {
    const chunks = [
      layer('back'),
      layer('front'),
      cel(0, ['rrr', 'rrr'], { x: -1, y: 2 }),
      cel(1, ['g.g', 'ggg'], { x: 1, y: 3, raw: true }),
    ];
    expect(open([chunks]).look('a 0.aseprite')).toEqual({ rows: ['rr..', 'rg.g'], anchor: [2, 2] });
  });

  test("a cel's z-index lifts it over later layers", () => {
    expect(rowsOf([layer('a'), layer('b'), cel(0, ['r'], { raised: 1 }), cel(1, ['gg'])])).toEqual(['rg']);
  });

  test('grey has an alpha, and the clear index is a colour only on the background', () => {
    expect(pixelOf([layer('a'), cel(0, [[[90, 200]]])], { depth: 16 })).toEqual([90, 90, 90, 200]);
    const indexed = (flags) =>
      rowsOf([palette('rgb'), layer('a', { flags }), cel(0, [[0, 1, 2]])], { depth: 8, clear: 1 });
    expect([indexed(1), indexed(9)]).toEqual([['r.b'], ['rgb']]);
  });

  test('hidden layers, those in hidden groups and reference layers are left out, and named', () => {
    const layers = [
      layer('shown'),
      layer('off', { flags: 0 }),
      layer('group', { type: 1, flags: 0 }),
      layer('inner', { depth: 1 }),
      layer('photo', { flags: 65 }),
    ];
    const { look, skipped } = open([[...layers, cel(0, ['r']), ...[1, 3, 4].map((index) => cel(index, ['gg']))]]);
    expect([look('a 0.aseprite').rows, skipped]).toEqual([['r'], [expect.stringContaining('"off", "inner", "photo"')]]);
  });

  test("a layer's opacity multiplies its cel's, and a group's applies to the group as one picture", () => {
    expect(pixelOf([layer('a', { opacity: 102 }), cel(0, ['r'], { opacity: 85 })])).toEqual([255, 0, 0, 34]);
    const group = [
      layer('g', { type: 1, opacity: 51 }),
      layer('a', { depth: 1 }),
      layer('b', { depth: 1 }),
      cel(1, ['r']),
      cel(2, ['b']),
    ];
    expect([pixelOf(group, { flags: 3 }), pixelOf(group)]).toEqual([
      [0, 0, 255, 51],
      [0, 0, 255, 255],
    ]);
  });

  // The layer is 0.2 and 0.8, over 0.4. The formulas are those of the W3C's compositing standard.
  test.each([
    ['multiply', 1, [0.08, 0.32]],
    ['screen', 2, [0.52, 0.88]],
    ['overlay', 3, [0.16, 0.64]],
    ['darken', 4, [0.2, 0.4]],
    ['lighten', 5, [0.4, 0.8]],
    ['color dodge', 6, [0.5, 1]],
    ['color burn', 7, [0, 0.25]],
    ['hard light', 8, [0.16, 0.76]],
    ['soft light', 9, [0.256, 0.5395]],
    ['difference', 10, [0.2, 0.4]],
    ['exclusion', 11, [0.44, 0.56]],
    ['addition', 16, [0.6, 1]],
    ['subtract', 17, [0.2, 0]],
    ['divide', 18, [1, 0.5]],
  ])('the blend mode %s', (_, blend, expected) => {
    const pixel = pixelOf([
      layer('a'),
      layer('b', { blend }),
      cel(0, [[[102, 102, 102, 255]]]),
      cel(1, [[[51, 204, 0, 255]]]),
    ]);
    for (const [i, share] of expected.entries()) expect(Math.abs(pixel[i] - share * 255)).toBeLessThanOrEqual(1);
  });

  test('another blend mode is drawn as normal, with a warning', () => {
    const { look, warnings } = open([[layer('a'), layer('tone', { blend: 12 }), cel(0, ['r']), cel(1, ['g'])]]);
    expect([look('a 0.aseprite').rows, warnings]).toEqual([['g'], [expect.stringMatching(/"tone" blends by hue/)]]);
  });

  test('a linked cel shows the same pixels, stored once', () => {
    const { sheet, look } = open([[layer('a'), cel(0, ['rg'])], [linkedCel(0, 0)]]);
    expect([look('a 1.aseprite').rows, sheet.sprites['a 1.aseprite']]).toEqual([['rg'], sheet.sprites['a 0.aseprite']]);
  });

  test('a tilemap lays and flips its tiles', () => {
    const map = tilemapCel(0, [
      [1, 0, 1 + FLIP_X],
      [1 + FLIP_Y, 1 + DIAGONAL, 0],
    ]);
    const rows = rowsOf([tileset(['rg', 'bw']), layer('map', { type: 2 }), map], { size: [6, 4] });
    expect(rows).toEqual(['rg..gr', 'bw..wb', 'bwrb..', 'rggw..']);
  });
});

describe('animations and boxes', () => {
  const body = cel(0, ['ww', 'ww', 'ww', 'ww'], { x: 1 });

  test('tags have their direction, repeats and durations', () => {
    const { sheet, played } = open([[layer('a'), body, tags(['sway', 0, 2, 2], ['once', 1, 2, 1, 1])], [], []], {
      durations: [50, 100, 200],
    });
    expect(played('sway')).toEqual([0, 1, 2, 1].map((frame) => `a ${frame}.aseprite`));
    expect(sheet.animations.once).toEqual({
      frames: [
        { ticks: 12, sprite: 'a 2.aseprite' },
        { ticks: 6, sprite: 'a 1.aseprite' },
      ],
    });
  });

  test('slices give the feet, boxes and sockets', () => {
    const slices = [
      slice('feet', [0, 1, 2, 1, 1, 0, 1]),
      slice('hurt', [0, 0, 0, 2, 3]),
      slice('hit', [1, 2, 1, 2, 1]),
      slice('hand', [0, 2, 0, 2, 2]),
    ];
    const [first, second] = open([[layer('a'), body, ...slices], []]).sheet.animations.a.frames;
    expect(first).toEqual({ ticks: 6, sprite: 'a 0.aseprite', hurt: [[-1, 0, 1, 3]], sockets: { hand: [2, 2] } });
    expect(second.hit).toEqual([[1, 1, 3, 2]]);
  });

  test('each patch on a layer named hit or hurt is a box and no art, even hidden or in such a group', () => {
    const layers = [
      layer('art'),
      layer('Hurt', { flags: 0 }),
      layer('hitboxes', { type: 1 }),
      layer('blade', { depth: 1 }),
      layer('hit spark'),
    ];
    const cels = [body, cel(1, ['bbb', 'b.b', 'bbb'], { y: 1 }), cel(3, ['r..r'], { y: 1 }), cel(4, ['y'], { x: 3 })];
    const { sheet, look } = open([[...layers, ...cels]]);
    expect(look('a 0.aseprite').rows).toEqual(['wwy', 'ww.', 'ww.', 'ww.']);
    expect(sheet.animations.a.frames[0]).toMatchObject({
      hurt: [[-2, 0, 1, 3]],
      hit: [
        [-2, 2, -1, 3],
        [1, 2, 2, 3],
      ],
    });
  });

  test('a new fighter leaves its background behind, and remembers to', () => {
    const files = {
      'a.ase': ase([[layer('Background', { flags: 9 }), layer('body'), cel(0, Array(4).fill('kkkk')), cel(1, ['r'])]]),
    };
    expect(run(files).look('a 0.ase').rows[0]).toBe('rkkk');
    const { look, sheet } = run(files, {}, importFitted);
    expect([look('a 0.ase').rows, sheet.source.options.skipLayers]).toEqual([['r'], ['Background']]);
    expect(run(files, { skipLayers: ['BODY', 'gone'] })).toMatchObject({
      warnings: [expect.stringContaining('no layer "gone"')],
    });
  });
});

describe('an export whose strings hold raw line ends and tabs', () => {
  const raw = (meta, change = (text) => text) => {
    const files = aseprite(2, meta);
    const text = JSON.stringify(files['hero.json'], null, 1).replaceAll('\\n', '\n').replaceAll('\\t', '\t');
    return run({ ...files, 'hero.json': change(text) });
  };
  const frameTags = [{ name: 'jab\t1', from: 0, to: 1, data: 'a "quick"\n\tone // \\' }];

  test('imports whole', () => {
    expect(raw({ frameTags }).played('jab\t1')).toEqual(['0', '1']);
  });

  test('still gets the right line in a message', () => {
    let line = 0;
    const broken = (text) => {
      line = text.split('\n').length + 1;
      return `${text}\n]`;
    };
    expect(() => raw({ frameTags }, broken)).toThrow(/hero\.json:\d+: the JSON is not valid/);
    expect(() => raw({ frameTags }, broken)).toThrow(`hero.json:${line}:`);
  });
});

test("where groups are composed apart, a z-index moves a cel only among its own group's members", () => {
  const layers = [layer('back', { type: 1 }), layer('a', { depth: 1 }), layer('b', { depth: 1 }), layer('top')];
  const cels = [cel(1, ['rrr'], { raised: 9 }), cel(2, ['gg']), cel(3, ['b'])];
  expect([rowsOf([...layers, ...cels], { flags: 3 }), rowsOf([...layers, ...cels])]).toEqual([['brr'], ['rrr']]);
  // The group counts as one layer, so a step down passes all of it.
  expect(rowsOf([...layers, cel(1, ['rr']), cel(2, ['g']), cel(3, ['bbb'], { raised: -1 })], { flags: 3 })).toEqual([
    'grb',
  ]);
});
