import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { formatReplay, parseReplay } from 'statedef';
import { saveReplay } from 'statedef/vitest';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeAtomically } from '../../src/files/disk.js';
import { spar } from '../replay/boxer.js';

const root = resolve(import.meta.dirname, '../..');
const own = (path) => JSON.stringify(join(root, path));
const folder = mkdtempSync(join(tmpdir(), 'statedef-project-'));
const write = (name, text) => writeAtomically(join(folder, name), text);
const read = (name) => readFileSync(join(folder, name), 'utf8');

function spawnVitest(args, env = {}) {
  const command = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--maxWorkers=1', ...args];
  const options = { cwd: folder, encoding: 'utf8', env: { PATH: process.env.PATH, NO_COLOR: '1', ...env } };
  return spawnSync(process.execPath, command, options);
}

/** Runs Vitest in the project, and returns each test's failure message, or `passed`, by its title. */
function vitest(args, env = {}) {
  const { stdout, stderr } = spawnVitest(['--reporter=json', ...args], env);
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
    'b.replay': expect.stringMatching(
      /b.replay: Boxer's Jab dealt 30 on tick 4, recorded 25.*p2 hit for 30.*statedef lab replays\/b.replay --tick 4/s,
    ),
    'deep/c.replay': 'passed',
    'd.replay': expect.stringMatching(/^ReplayError: .*d\.replay:\d+:1: the replay is truncated[^\n]*$/),
  });
});

test('with the plugin, --shard divides the replays', () => {
  const shards = [1, 2].map((shard) => vitest(['replays/', `--shard=${shard}/2`]));
  expect(shards.map((shard) => Object.keys(shard).length)).toEqual([2, 2]);
  expect({ ...shards[0], ...shards[1] }).toEqual({
    'a.replay': 'passed',
    'b.replay': expect.stringContaining('recorded 25'),
    'c.replay': 'passed',
    'd.replay': expect.stringContaining('truncated'),
  });
});

test('one change is one finding, with or without the plugin, and only -u accepts it', () => {
  const names = ['e', 'f', 'g'];
  const fresh = names.map((_, i) => formatReplay(spar(`5*${i + 1} LP`).replay()));
  for (const [i, name] of names.entries())
    write(`stale/${name}.replay`, `# mine\n${fresh[i].replace('health 970', 'health 975')}`);
  write(
    'tests/suite.test.ts',
    `import { testReplays } from 'statedef/vitest';
    import { boxer } from '../content.js';
    testReplays('../stale', [boxer]);`,
  );
  const { stderr } = spawnVitest(['stale/', 'suite.test'], { CI: 'true' });
  expect([stderr.match(/ FAIL /g).length, stderr.match(/See it: /g).length]).toEqual([6, 1]);
  expect(read('stale/e.replay')).toContain('health 975');
  const { stdout, status } = spawnVitest(['suite.test', '-u']);
  expect([status, stdout]).toEqual([0, expect.stringContaining("Accepted Boxer's Jab, in 3 replays")]);
  expect(names.map((name) => read(`stale/${name}.replay`))).toEqual(fresh.map((text) => `# mine\n${text}`));
});

test('a failing test keeps the run that it failed over, and says how to see the tick', () => {
  write(
    'tests/kept.test.ts',
    `import { play } from 'statedef/vitest';
    import { expect, test } from 'vitest';
    import { boxer } from '../content.js';
    import { character } from ${own('test/support/fixtures.ts')};
    const teams = [[boxer], [boxer]];
    const shared = play({ teams, p1: '5*3 MP' });
    const faulty = character([{ id: 1100, onTick: (self) => { if (self.match.frame === 3) throw new Error('no'); } }], { commands: [{ input: 'LP', to: 1100 }] });
    test('matcher', () => { const trace = play({ teams, p1: 'LP 5*40 LP' }); play({ teams, p1: 'HK' }); expect(trace).toCombo(); });
    test('shared', () => expect(shared).toBeAt({ x: 1, tick: 5 }));
    test('plain', () => expect(play({ teams, p1: 'LP', ticks: 9 }).p2.end.health).toBe(1));
    test('throws', () => { play({ teams: [[faulty], [boxer]], p1: 'LP', ticks: 9 }); });
    test('passes', () => expect(play({ from: '../replays/a.replay', tick: 2, teams, ticks: 2 }).p2).toEndWith({ health: 970 }));`,
  );
  const { passes, ...failed } = vitest(['kept.test']);
  const kept = Object.values(failed).map((message) => {
    expect(message).toContain('See it: ');
    const [, file, tick] = /See it: statedef lab (\S+) --tick (\d+)/.exec(message);
    const { ticks, inputs } = parseReplay(read(file));
    rmSync(join(folder, file));
    return { tick: Number(tick), isWithin: ticks >= tick, presses: inputs[0].filter(Boolean).length };
  });
  expect(passes).toBe('passed');
  expect(kept).toEqual([
    { tick: 45, isWithin: true, presses: 2 },
    { tick: 5, isWithin: true, presses: 1 },
    { tick: 9, isWithin: true, presses: 1 },
    { tick: 3, isWithin: true, presses: 1 },
  ]);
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
