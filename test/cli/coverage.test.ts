import { symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { HERO, hero, project, statedef } from './rig.js';

const root = resolve(import.meta.dirname, '../..');
const own = (path) => JSON.stringify(join(root, path));

test('coverage adds up the tests and the replays, and holds each character to the threshold', async () => {
  project({
    [HERO]: hero(),
    'vitest.config.mts': `const alias = [{ find: /^statedef$/, replacement: ${own('src/index.ts')} }, { find: 'statedef/vitest', replacement: ${own('src/vitest/index.ts')} }];
      export default { cacheDir: '.cache', resolve: { alias } };`,
    'hero.test.ts': `import { play } from 'statedef/vitest';
      import { test } from 'vitest';
      import hero from './characters/hero/index.js';
      test('guarded', () => { play({ teams: [[hero], [hero]], p1: 'LP', p2: { guard: 'all' } }); });`,
  });
  expect(await statedef('coverage')).toMatchObject({ code: 2, stderr: expect.stringContaining('--no-tests') });
  await statedef('run', '--p1', 'LP', '--record', 'hit.replay');
  const { code, stdout } = await statedef('coverage', '--no-tests', '--threshold', '76');
  expect(code).toBe(1);
  expect(stdout.split('\n')).toEqual([
    'Hero: 3 of 4 reached (75%), below the threshold of 76%',
    '  Results never seen',
    '    1100 Jab: block',
    '',
    'Counted 1 replay, and no tests.',
  ]);

  symlinkSync(join(root, 'node_modules'), 'node_modules', 'junction');
  const whole = await statedef('coverage', '--threshold', '100', '--json');
  expect(whole).toMatchObject({ code: 0, json: { runs: 1, replays: 1, coverage: [{ name: 'Hero', percent: 100 }] } });
});

test('a replay that no longer passes fails the coverage, and counts only up to its difference', async () => {
  project({ [HERO]: hero() });
  await statedef('run', '--p1', 'LP', '--record', 'hit.replay');
  writeFileSync(HERO, hero({ attack: 'damage: 31' }));
  const { code, stdout } = await statedef('coverage', '--no-tests');
  expect([code, stdout]).toEqual([1, expect.stringMatching(/Jab: hit, block.*hit.replay differs on tick 4/s)]);
}, 120_000);
