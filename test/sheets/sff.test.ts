import { describe, expect, test } from 'vitest';
import { unpackLz5, unpackRle5, unpackRle8 } from '../../src/sheets/mugen/codecs.js';
import { png, run } from './fixtures.js';
import { act, COLORS, DEF, DOT, mugen, rawPng, sffV1, sffV2 } from './mugen-files.js';

const ROWS = [
  [1, 1, 2],
  [3, 0, 1],
];
const LOOK = { rows: ['rrg', 'b.r'], anchor: [-2, 7] };
const OTHER = ['#ff00ff', '#ffffff', '#000000', '#ffff00'];

describe('codecs', () => {
  test('RLE8 takes only bytes from 0x40 to 0x7f as lengths', () => {
    expect([...unpackRle8('', [0x43, 0x41, 0xc2, 0x80, 0x3f], 6)]).toEqual([0x41, 0x41, 0x41, 0xc2, 0x80, 0x3f]);
  });

  test('RLE5 has a long run of zero or of a stated index, then short runs', () => {
    expect([...unpackRle5('', [1, 0x01, 0b010_11111, 0, 0x80, 200], 6)]).toEqual([0, 0, 31, 31, 31, 200]);
  });

  test("LZ5 builds every fourth short copy's distance from spare bits", () => {
    // Runs of 1, 2 and 3, three short copies, and a fourth whose distance is 0b00_00_01_10 + 1.
    const data = [0b0111_1000, 0x21, 0x22, 0x23, 0x01, 2, 0x01, 0, 0x41, 4, 0x81];
    expect(unpackLz5('', data, 11).join('')).toBe('123' + '12' + '22' + '31' + '31');
  });

  test('LZ5 has long runs, and long copies from more than 256 pixels back', () => {
    const pixels = unpackLz5('', [0b100, 0x47, 0x01, 255, 0x40, 8, 0], 268);
    expect(pixels.join('')).toBe(`77${'1'.repeat(263)}771`);
  });

  test('data that ends early or copies from nowhere is refused', () => {
    expect(() => unpackRle8('here', [1], 2)).toThrow('here: the data ends after 1 of 2 pixels');
    expect(() => unpackLz5('here', [1, 0x01, 0], 2)).toThrow('here: pixel 0 copies from before the first');
  });
});

describe('version 1', () => {
  test('PCX with odd widths, borrowed palettes and links', () => {
    const sff = sffV1([
      { id: [0, 0], rows: [[1]], colors: COLORS },
      { id: [1, 0], rows: ROWS, axis: [-2, 7] },
      { id: [2, 0], link: 1, axis: [4, 5] },
      { id: [3, 0], rows: ROWS, colors: OTHER },
      { id: [3, 1], rows: [[2]] },
    ]);
    const { look, warnings } = run(mugen({ sff }));
    expect([look('1,0'), look('2,0')]).toEqual([LOOK, { ...LOOK, anchor: [4, 5] }]);
    expect([look('3,0').rows, look('3,1').rows, warnings]).toEqual([['wwk', 'y.w'], ['k'], []]);
  });

  test('ACT palettes colour the body but not the portrait, and pal.defaults picks the first', () => {
    const sff = sffV1([
      { id: [9000, 0], rows: [[1]], colors: ['#000000', '#123456'] },
      { id: [9000, 1], rows: [[1]], colors: ['#000000', '#00ff00'] },
      { id: [0, 0], rows: [[1, 0, 3]] },
    ]);
    const def = `${DEF}pal1 = 1.act\npal2 = 2.ACT\npal3 = gone.act\n[Info]\npal.defaults = "2, 3 ; a comment cuts off the closing quote"`;
    const { look, sheet, warnings } = run(mugen({ def, sff, '1.act': act(COLORS), '2.act': act(OTHER) }));
    expect(Object.keys(sheet.palettes)).toEqual(['default', 'pal1', 'pal2']);
    expect([look('0,0').rows, look('0,0', 'pal1').rows, look('9000,1', 'pal1').rows]).toEqual([
      ['w.y'],
      ['r.b'],
      ['g'],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/a\.def:8: found no file "gone.act"; palette 3 is left out/)]);
  });
});

describe('version 2', () => {
  const [r, g, b] = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
    [0, 0, 255, 255],
  ];
  test.each([
    ['raw', { format: 0, data: ROWS.flat() }],
    ['raw true colour', { format: 0, depth: 32, data: [r, r, g, b, [0, 0, 0, 0], r].flat() }],
    ['RLE8', { format: 2, data: [0x42, 1, 2, 3, 0, 1] }],
    ['RLE5', { format: 3, data: [1, 0x84, 1, 2, 3, 0, 1] }],
    ['LZ5', { format: 4, data: [0, 0x41, 0x22, 0x23, 0x20, 0x21], translated: 1 }],
    ['indexed PNG', { format: 10, data: rawPng(ROWS) }],
    ['two-bit PNG', { format: 10, data: rawPng([[0b01011000], [0b11000100]], { width: 3, depth: 2 }) }],
    ['interlaced PNG', { format: 10, data: rawPng([[1], [2], [1], ROWS[1]], { width: 3, height: 2, interlace: 1 }) }],
    ['true-colour PNG', { format: 12, data: png(LOOK.rows) }],
  ])('%s', (_, image) => {
    const sff = sffV2([{ id: [0, 0], size: [3, 2], axis: [-2, 7], ...image }]);
    expect(run(mugen({ sff })).look('0,0')).toEqual(LOOK);
  });

  test('a linked sprite has its own axis and palette, and a palette may be linked too', () => {
    const palettes = [
      { id: [1, 1], colors: COLORS },
      { id: [5, 0], colors: OTHER },
      { id: [5, 1], link: 1 },
    ];
    const sff = sffV2([DOT, { id: [1, 0], link: 0, axis: [3, 4], palette: 2 }], palettes);
    expect(run(mugen({ sff })).look('1,0')).toEqual({ rows: ['w'], anchor: [3, 4] });
  });

  test.each([0, 1])('a palette whose fourth bytes are all zero is opaque in 2.0%i', (minor) => {
    const sff = sffV2([DOT], [{ id: [1, 1], colors: COLORS, alpha: '00' }], minor);
    expect(run(mugen({ sff })).look('0,0').rows).toEqual(['r']);
  });

  test.each([
    [{ size: [9, 9], format: 2, data: [1] }, /sprite 1,0 at byte \d+: the data ends after 1 of 81 pixels/],
    [{ size: [1, 1], format: 7, data: [1] }, /the image format 7 is unknown/],
    [{ link: 1 }, /links to entry 1, which is no earlier sprite/],
    [{ ...DOT, palette: 3 }, /uses palette 3, but there are 1/],
  ])('one damaged sprite is a warning', (sprite, message) => {
    const { sheet, warnings } = run(mugen({ sff: sffV2([DOT, { ...sprite, id: [1, 0] }]) }));
    expect([Object.keys(sheet.sprites), warnings]).toEqual([['0,0'], [expect.stringMatching(message)]]);
  });
});

test('palettes swap exactly, where indices share a colour with each other or with a sprite that does not swap', () => {
  const first = ['#ff00ff', '#000000', '#000000', '#ffffff', '#010000', '#000000'];
  const second = ['#ff00ff', '#110000', '#220000', '#330000', '#440000', '#110000'];
  const sprites = [
    { id: [0, 0], size: [5, 1], data: [1, 2, 3, 4, 5] },
    { id: [1, 0], size: [1, 1], data: [1], palette: 2 },
    { id: [2, 0], size: [1, 1], format: 12, data: png(['k']) },
  ];
  const palettes = [
    { id: [1, 1], colors: first },
    { id: [1, 2], colors: second },
    { id: [9000, 1], colors: OTHER },
  ];
  const { colors, sheet } = run(mugen({ sff: sffV2(sprites, palettes) }));
  expect([colors('0,0', 'pal1'), colors('0,0', 'pal2')]).toEqual([[first.slice(1)], [second.slice(1)]]);
  expect([colors('1,0', 'pal2'), colors('2,0', 'pal2')]).toEqual([[['#ffffff']], [['#000000']]]);
  expect(new Set(sheet.palettes.default).size).toBe(4);
  const levels = (list) => [...Buffer.from(list.join('').replaceAll('#', ''), 'hex')];
  const drift = levels(colors('0,0')[0]).map((level, i) => Math.abs(level - levels(first.slice(1))[i]));
  expect(Math.max(...drift)).toBe(1);
});
