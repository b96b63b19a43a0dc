import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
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
