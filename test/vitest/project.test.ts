import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { saveReplay } from 'statedef/vitest';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeAtomically } from '../../src/files/disk.js';
import { spar } from '../replay/boxer.js';

const root = resolve(import.meta.dirname, '../..');
const own = (path) => JSON.stringify(join(root, path));
const folder = mkdtempSync(join(tmpdir(), 'statedef-project-'));
const write = (name, text) => writeAtomically(join(folder, name), text);
const read = (name) => readFileSync(join(folder, name), 'utf8');

/** Runs Vitest in the project, and returns each test's failure message, or `passed`, by its title. */
function vitest(args, env = {}) {
  const command = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', '--maxWorkers=1', ...args];
  const { stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  });
  expect(stdout, stderr).toContain('testResults');
  const results = JSON.parse(stdout).testResults.flatMap(({ assertionResults }) => assertionResults);
  return Object.fromEntries(results.map(({ title, status, failureMessages }) => [title, failureMessages[0] ?? status]));
}

beforeAll(() => {
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  write(
    'vitest.config.mts',
    `import { replayFiles } from ${own('src/vitest/index.ts')};
    const alias = [{ find: /^statedef$/, replacement: ${own('src/index.ts')} }, { find: 'statedef/vitest', replacement: ${own('src/vitest/index.ts')} }];
    export default { cacheDir: '.cache', resolve: { alias }, plugins: [replayFiles('content.ts')] };`,
  );
  write('content.ts', `export { boxer } from ${own('test/replay/boxer.ts')};`);
  for (const name of ['a', 'b', 'deep/c', 'd']) saveReplay(spar('LP'), join(folder, `replays/${name}.replay`));
  write('replays/b.replay', read('replays/b.replay').replace('health 970', 'health 975'));
  write('replays/d.replay', read('replays/d.replay').slice(0, -9));
});
afterAll(() => rmSync(folder, { recursive: true }));

test('a folder of replays is a suite in one line', () => {
  write(
    'tests/folder.test.ts',
    `import { testReplays } from 'statedef/vitest';
    import { boxer } from '../content.js';
    testReplays('../replays', [boxer]);`,
  );
  expect(vitest(['folder.test'])).toEqual({
    'a.replay': 'passed',
    'b.replay': expect.stringMatching(/tick 25, fighter 2 \(Boxer\): health is 970, recorded 975.*p2 hit for 30/s),
    'deep/c.replay': 'passed',
    'd.replay': expect.stringMatching(/^ReplayError: .*d\.replay:\d+:1: the replay is truncated[^\n]*$/),
  });
});

test('with the plugin, --shard divides the replays', () => {
  const shards = [1, 2].map((shard) => vitest(['replays/', `--shard=${shard}/2`]));
  expect(shards.map((shard) => Object.keys(shard).length)).toEqual([2, 2]);
  expect({ ...shards[0], ...shards[1] }).toEqual({
    'a.replay': 'passed',
    'b.replay': expect.stringContaining('recorded 975'),
    'c.replay': 'passed',
    'd.replay': expect.stringContaining('truncated'),
  });
});

test('a golden trace is written once, never in CI, then compared, and updated on request', async () => {
  const golden = (script, args = [], env = {}) => {
    write(
      'tests/golden.test.ts',
      `import 'statedef/vitest';
      import { expect, test } from 'vitest';
      import { spar } from ${own('test/replay/boxer.ts')};
      test('it', async () => { await expect(spar('${script}')).toMatchGolden('jab.trace'); });`,
    );
    return vitest(['golden.test', ...args], env).it;
  };
  expect(golden('5*9 LP', [], { CI: 'true' })).toContain('jab.trace does not exist');
  expect(golden('5*9 LP')).toBe('passed');
  expect(golden('5*6 LP')).toContain('the trace leaves jab.trace on tick 7');
  expect(golden('5*6 LP', ['--update'])).toBe('passed');

  write('windows.trace', `\ufeff${read('tests/jab.trace').replaceAll('\n', ' \r\n')}`);
  await expect(spar('5*6 LP')).toMatchGolden(join(folder, 'windows.trace'));
});
