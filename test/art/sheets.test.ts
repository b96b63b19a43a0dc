import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import rookFigure from '../../characters/rook/art/index.js';
import rookSheet from '../../characters/rook/sheet.json' with { type: 'json' };
import vesperFigure from '../../characters/vesper/art/index.js';
import vesperSheet from '../../characters/vesper/sheet.json' with { type: 'json' };
import { STANDARD_ANIMATIONS } from '../../src/define/animation.js';
import { cut } from '../../src/sheets/bitmap.js';
import { decodePng } from '../../src/sheets/files/png.js';
import { palettesOf, pictureOf, pixelOf } from '../../tools/art/picture.js';
import { renderClip } from '../../tools/art/render.js';

describe.each([
  ['rook', rookFigure, rookSheet],
  ['vesper', vesperFigure, vesperSheet],
])('the sheet of %s', (name, figure, sheet) => {
  const pages = sheet.pages.map((file) =>
    decodePng(file, readFileSync(new URL(`../../characters/${name}/${file}`, import.meta.url))),
  );

  test('draws every standard animation itself', () => {
    expect(Object.keys(sheet.animations)).toEqual(expect.arrayContaining(Object.keys(STANDARD_ANIMATIONS)));
  });

  test('uses only colours that an outfit can replace', () => {
    const known = new Set([0, ...sheet.palettes.default.map(pixelOf)]);
    expect(pages.flatMap((page) => [...new Set(page.pixels)]).filter((colour) => !known.has(colour))).toEqual([]);
  });

  test('has the timings and palettes of its source', () => {
    const timings = (clips, key) =>
      Object.entries(clips).map(([clip, value]) => [clip, value[key].map(({ ticks }) => ticks)]);
    expect(timings(sheet.animations, 'frames')).toEqual(timings(figure.clips, 'cels'));
    expect(sheet.palettes).toEqual(palettesOf(figure));
  });

  // Drawing everything takes too long for a test. These clips use every part of the renderer.
  test.each(['standHK', 'lying', 'win'])('has the pixels and boxes that its source draws for %s', (clip) => {
    for (const [index, { canvas, frame }] of renderClip(figure, figure.clips[clip]).entries()) {
      const { sprite, ...stored } = sheet.animations[clip].frames[index];
      const { page, x, y, width, height } = sheet.sprites[sprite];
      const drawn = pictureOf(canvas, figure, sheet.palettes.default).bitmap;
      expect(stored).toEqual(frame);
      expect(cut(pages[page], { x, y, w: width, h: height }, false).pixels.join()).toBe(drawn.pixels.join());
    }
  });
});

test('an outfit that names an unknown material, or repeats a default colour, is refused', () => {
  const ramp = '#000001 #000002 #000003 #000004';
  expect(() => palettesOf({ outfits: { default: { skin: ramp }, pale: { skni: ramp } } })).toThrow(/"pale": "skni"/);
  expect(() => palettesOf({ outfits: { default: { skin: ramp, hair: ramp } } })).toThrow(/#000001 twice/);
});
