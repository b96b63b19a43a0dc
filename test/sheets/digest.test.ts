import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changedSourceOf } from '../../src/sheets/digest.js';
import { importAgain, importSheet } from '../../src/sheets/index.js';
import { aseprite, folder, png } from './fixtures.js';

test.each([
  ['a repainted picture', 'idle.png', png(['gg', 'gg']), true],
  ['a new picture', 'jab.png', png(['gg', 'gg']), true],
  ['a file that is no art', 'index.ts', 'export {}', false],
])('in a folder of art that also holds the sheet, %s counts as a change: %#', (_, file, content, counts) => {
  const root = folder({ 'idle.png': png(['rr', 'rr']), 'walk.png': png(['bb', 'bb']) });
  importSheet(root, root);
  expect(changedSourceOf(root)).toBeUndefined();
  writeFileSync(join(root, file), content);
  expect(changedSourceOf(root)).toBe(counts ? root : undefined);
  importAgain(root);
  expect(changedSourceOf(root)).toBeUndefined();
});

test("an atlas's picture counts, but not its line endings, and a source that is not at hand is no change", () => {
  const root = folder(aseprite(1));
  const [json, picture, out] = ['hero.json', 'hero.png', 'out'].map((name) => join(root, name));
  importSheet(json, out);
  writeFileSync(json, readFileSync(json, 'utf8').replaceAll('\n', '\r\n'));
  expect(changedSourceOf(out)).toBeUndefined();
  writeFileSync(picture, png(Array(8).fill('r'.repeat(8))));
  expect(changedSourceOf(out)).toBe(json);
  rmSync(json);
  expect(changedSourceOf(out)).toBeUndefined();
});
