import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { decodePngIndices } from '../../src/sheets/files/png.js';

test.each([0, 1, 2, 3, 4])('indices survive row filter %i', (filterType) => {
  // Near values make the ties that the fourth filter must break in a fixed order.
  const pixels = fc.array(fc.oneof(fc.nat(255), fc.nat(3), fc.nat(3)), { minLength: 42, maxLength: 42 });
  const property = fc.property(pixels, (indices) => {
    const image = { width: 7, height: 6, data: Buffer.from(indices) };
    const bytes = PNG.sync.write(image, { colorType: 0, inputColorType: 0, inputHasAlpha: false, filterType });
    expect([...decodePngIndices('', bytes).pixels]).toEqual(indices);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
