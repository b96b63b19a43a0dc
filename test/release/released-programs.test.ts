import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../harness/once.js';
import { installedProject } from '../harness/package.js';
import { run, write } from '../harness/shell.js';
import { folderOf, RELEASES } from '../releases/releases.js';
import { FIGHTER, strips } from '../sheets/figures.js';
import { inFolder } from '../sheets/fixtures.js';

const PASSED = /Tests +\d+ passed \(/;
const compilerOptions = {
  strict: true,
  noEmit: true,
  target: 'ES2023',
  module: 'NodeNext',
  resolveJsonModule: true,
  skipLibCheck: true,
  types: ['node'],
};

// These need the repository's history, which a shallow clone lacks.
describe.each(RELEASES)('what was written for %s', (release) => {
  let checkout = '';
  beforeAll(async () => {
    checkout = scratchFolder(release);
    await run('.', 'git', 'archive', '--output', `${checkout}.tar`, release);
    await run(checkout, 'tar', 'xf', `${checkout}.tar`);
    symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'), 'junction');
  });

  test('is listed here as it listed itself', () => {
    expect(readFileSync(join(folderOf(release), 'surface.txt'), 'utf8')).toBe(
      readFileSync(join(checkout, 'test/package/surface.txt'), 'utf8'),
    );
  });

  test("its characters and stages, and what its commands made, compile and pass on today's package", async () => {
    const project = await installedProject(inFolder('art', strips(FIGHTER)));
    const [tsx, main] = [resolve('node_modules/.bin/tsx'), join(checkout, 'src/cli/main.ts')];
    const released = (...args) => run(project, tsx, '--tsconfig', join(checkout, 'tsconfig.json'), main, ...args);
    const hasInit = existsSync(join(checkout, 'src/site/init'));
    if (hasInit) await released('init');
    await released('new', 'kai');
    // The first release had no `init`, and read no strips.
    if (hasInit) await released('new', 'drawn', '--from', 'art');
    for (const folder of ['characters', 'stages']) {
      // These reach into the checkout's tools and source, as no user's code can.
      const filter = (path) => !/[\\/](art|roster\.test\.ts)$/.test(path);
      cpSync(join(checkout, folder), join(project, folder), { recursive: true, filter });
    }
    const sources = { include: ['characters', 'stages', 'game.ts'], exclude: ['**/*.test.ts'] };
    write(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, ...sources }));
    await run(project, 'npx', 'tsc');
    expect(await run(project, 'npx', 'vitest', 'run', '--no-isolate', '--testTimeout=120000')).toMatch(PASSED);
    await run(project, 'npx', 'statedef', 'check');
    if (hasInit) await run(project, 'npx', 'statedef', 'build');
  });
});
