import { afterAll, expect, test, vi } from 'vitest';
import { padLabel } from '../../src/devices/labels.js';
import { FONT_SIZES, glyphBitmaps, glyphsOf } from '../../src/pixi/text/font.js';
import { GLYPHS } from '../../src/pixi/text/glyphs.js';
import * as systemFont from '../../src/pixi/text/system-font.js';
import { typeset } from '../../src/pixi/text/typeset.js';

const ruler = vi.spyOn(systemFont, 'systemWidthOf').mockImplementation((text) => 10 * [...text].length);
afterAll(() => ruler.mockRestore());

const CHARACTERS = Object.keys(GLYPHS);
const set = (text, room) =>
  typeset(text, 'small', room).pieces.map(({ content, x, y }) => [CHARACTERS[content] ?? content, x, y]);

test('the font has a distinct seven-row shape for every printable ASCII character', () => {
  for (let code = 32; code < 127; code++) expect(GLYPHS).toHaveProperty([String.fromCharCode(code).toUpperCase()]);
  for (const rows of Object.values(GLYPHS).map((shape) => shape.split(' '))) {
    expect(rows.map((row) => row.length)).toEqual(Array(7).fill(rows[0].length));
  }
  for (const size of FONT_SIZES) {
    expect(new Set(glyphBitmaps(size).map(({ pixels }) => pixels.join())).size).toBe(CHARACTERS.length);
  }
});

test.each(['Xbox', 'DualSense', 'Nintendo'])('the font has the labels of a pad by %s', (id) => {
  const labels = Array.from({ length: 16 }, (_, index) => padLabel(`button${index}`, { id, standard: true }));
  expect(labels.filter((label) => !glyphsOf(label))).toEqual([]);
});

test('an accent is centred above or below its capital, and takes no room', () => {
  // I is 3 pixels wide; C and the accents are 5.
  expect(set('íç')).toEqual([
    ['I', 0, 0],
    ['\u0301', -1, -3],
    ['C', 4, 0],
    ['\u0327', 4, 2],
  ]);
  expect(typeset('Zoë’s', 'large').width).toBe(typeset("ZOE'S", 'large').width);
});

test.each(['ガイル', '김갑환', 'ЗАНГИЕВ', 'NGUYỄN', 'SØREN', 'أبو زيد', '🔥'])(
  "%s goes whole to the browser's font, and the word after it does not",
  (name) => {
    // A gap of 1, then a space of 4.
    expect(set(`${name} a`)).toEqual([
      [name, 0, 0],
      ['A', 10 * [...name].length + 5, 0],
    ]);
  },
);

test('a line that is too wide is squeezed to two thirds, and then loses whole letters to an ellipsis', () => {
  expect(typeset('abc', 'small', 17)).toMatchObject({ width: 17, squeeze: 1 });
  expect(typeset('abc', 'small', 12)).toMatchObject({ width: 12, squeeze: 12 / 17, pieces: { length: 3 } });
  // Each code point is 10 wide here, and 33 pixels hold 50 when squeezed.
  expect(set('𠮷𠮷𠮷𠮷𠮷𠮷', 33.5)).toEqual([['𠮷𠮷𠮷𠮷…', 0, 0]]);
  expect(set('👨‍👩‍👧👨‍👩‍👧', 60)).toEqual([['👨‍👩‍👧…', 0, 0]]);
  expect(
    set('é'.repeat(40), 20)
      .map(([character]) => character)
      .join(''),
  ).toMatch(/^(E\u0301)+\.{3}$/);
  expect(set('abc', 0)).toEqual([]);
});
