import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '../../src/sheets/pack.js';

const solid = (width, height, color) => ({
  bitmap: { width, height, pixels: new Uint32Array(width * height).fill(0xff000000 + color) },
  anchorX: 0,
  anchorY: 0,
});

test('sprites lie whole and apart, on pages of at most 2048 pixels', () => {
  const side = fc.integer({ min: 1, max: 1100 });
  const property = fc.property(fc.array(fc.tuple(side, side), { minLength: 12, maxLength: 30 }), (sizes) => {
    const { sprites, pages, paintPage } = pack('', new Map(sizes.map(([w, h], i) => [`${i}`, solid(w, h, i)])));
    for (let index = 0; index < pages.length; index++) {
      const page = paintPage(index);
      expect(Math.max(page.width, page.height)).toBeLessThanOrEqual(2048);
      const here = Object.entries(sprites).filter(([, sprite]) => sprite.page === index);
      for (const [name, a] of here) {
        expect([a.width, a.height]).toEqual(sizes[name]);
        expect(page.pixels[(a.y + a.height - 1) * page.width + a.x + a.width - 1]).toBe(0xff000000 + Number(name));
        const near = ([, b]) =>
          a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
        expect(here.filter(near)).toHaveLength(1);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

test('equal pictures share their pixels but not their anchors', () => {
  const { sprites } = pack('', new Map(Object.entries({ a: solid(4, 4, 1), b: { ...solid(4, 4, 1), anchorX: 3 } })));
  expect(sprites.b).toEqual({ ...sprites.a, anchorX: 3 });
});

test('a sprite larger than a page gets one to itself', () => {
  const { sprites, paintPage } = pack('', new Map(Object.entries({ a: solid(3000, 2, 1), b: solid(1, 1, 2) })));
  expect([paintPage(sprites.a.page).width, paintPage(sprites.b.page).width]).toEqual([3000, 1]);
});
