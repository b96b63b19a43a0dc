import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { literal } from '../../src/files/source-text.js';
import { aseprite, inFolder, key, png, tag } from '../sheets/fixtures.js';
import { mugen } from '../sheets/mugen-files.js';
import { filesHere, project, statedef } from './rig.js';

const checkout = process.cwd();
const tool = (path, ...args) =>
  spawnSync(process.execPath, [join(checkout, 'node_modules', path), ...args], { encoding: 'utf8' });

test('new characters, plain and from each kind of art, type-check, are clean and pass their own tests', async () => {
  const cell = (x) => ({ frame: { x, y: 0, w: 8, h: 8 } });
  const overhead = { name: 'hit', keys: [key(1, [0, -60, 2, 2])] };
  const art = {
    tagged: aseprite(3, { frameTags: [tag(`Idle`, 0, 0), tag('Punch', 1, 1), tag(`it's "odd"\\`, 2, 2)] }),
    misses: aseprite(2, { frameTags: [tag(`a'b`, 0, 0), tag('Punch', 1, 1)], slices: [overhead] }),
    packed: {
      'a.json': { frames: { 'idle_1.png': cell(0), 'idle_2.png': cell(8) }, meta: { image: 'a.png' } },
      'a.png': png(Array(8).fill('r'.repeat(16))),
    },
    mugen: mugen(),
  };
  project(Object.assign({}, ...Object.entries(art).map(([name, files]) => inFolder(name, files))));
  const made = await statedef('new', 'kung fu_man', '--json');
  expect(made.json).toMatchObject({ name: 'Kung Fu Man', install: ['vitest@4', 'pixi.js@8'] });
  for (const [name, files] of Object.entries(art)) {
    expect(await statedef('new', name, '--from', join(name, Object.keys(files)[0]))).toMatchObject({
      code: 0,
      stderr: '',
    });
  }
  expect(readFileSync('characters/misses/animations.ts', 'utf8')).toContain('borrows the idle pose');
  const { errors, checked } = (await statedef('check', '--json')).json;
  // Plain squares are poor art, and nothing else is wrong.
  const fields = new Set(checked.flatMap(({ problems }) => problems.map(({ field }) => field)));
  expect([errors, checked.length, checked[0].problems, [...fields]]).toEqual([0, 5, [], ['art']]);
  expect((await statedef('combos', 'Kung Fu Man', '--budget', '100000')).code).toBe(0);

  symlinkSync(join(checkout, 'node_modules'), 'node_modules', 'junction');
  const alias = { 'statedef/vitest': join(checkout, 'src/vitest/index.ts'), statedef: join(checkout, 'src/index.ts') };
  writeFileSync('package.json', '{ "type": "module" }');
  writeFileSync('vitest.config.js', `export default ${JSON.stringify({ cacheDir: 'cache', resolve: { alias } })}`);
  const tests = tool(
    'vitest/vitest.mjs',
    'run',
    '--no-isolate',
    '--maxWorkers=1',
    '--reporter=json',
    '--configLoader=native',
  );
  expect(JSON.parse(tests.stdout), tests.stdout).toMatchObject({ success: true, numPassedTests: 15 });
  const config = { extends: join(checkout, 'tsconfig.json'), include: ['characters'], exclude: [] };
  writeFileSync('tsconfig.json', JSON.stringify(config));
  expect(tool('typescript/bin/tsc').stdout).not.toMatch(/^characters|^error/m);
});

test.each([
  [['hero'], /characters.Hero is there already/],
  [['../out'], /cannot be a name/],
  [['.hidden'], /cannot be a name/],
  [['x'.repeat(41)], /up to 40/],
  [['other', '--facing', 'left'], /need --from/],
  [['other', '--from', 'cut.json'], /cut\.json/],
  [['other', '--from', 'gone.def'], /gone\.def/],
])('new %j is refused, and changes no file', async (args, cause) => {
  project({ 'characters/Hero/notes.txt': 'mine', 'cut.json': '{ "frames": [' });
  const before = filesHere();
  expect(await statedef('new', ...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  expect(filesHere()).toEqual(before);
});

test("a M.U.G.E.N character keeps its own name, unless it is given another than its file's", async () => {
  project(mugen());
  const nameOf = async (given) => (await statedef('new', given, '--from', 'a.def', '--json')).json.name;
  expect([await nameOf('a'), await nameOf('monk')]).toEqual(['Test', 'Monk']);
});

test('a failure in an empty folder leaves it empty, and a file in the way stays', async () => {
  project();
  expect([(await statedef('new', 'a', '--from', 'gone.json')).code, filesHere()]).toEqual([2, []]);
  writeFileSync('characters', 'mine');
  expect([(await statedef('new', 'a')).code, readFileSync('characters', 'utf8')]).toEqual([2, 'mine']);
});

test('names from art stay data in the source', () => {
  const value = JSON.parse(
    JSON.stringify({ 'a b': [`'); exit('`, '\\', '"\\"', '\n\u2028'], own: {} }).replace('own', '__proto__'),
  );
  expect(JSON.stringify(new Function(`return ${literal(value)}`)())).toBe(JSON.stringify(value));
});

test('a run that fails takes nothing with it that another has made meanwhile', async () => {
  const plugin = `{ name: 'other run', transform(code, id) {
    if (!id.includes('characters/.')) return;
    mkdirSync('characters/rival');
    throw new Error('planted');
  } }`;
  project({ 'vite.config.mjs': `import { mkdirSync } from 'node:fs'; export default { plugins: [${plugin}] };` });
  expect(await statedef('new', 'hero')).toMatchObject({ code: 2, stderr: expect.stringContaining('planted') });
  expect(filesHere().filter((file) => file.startsWith('characters'))).toEqual([
    'characters',
    join('characters', 'rival'),
  ]);
});

test('under pnpm, the next steps are spelt for pnpm', async () => {
  vi.stubEnv('npm_config_user_agent', 'pnpm/12.0.0 npm/? node/v22.12.0');
  onTestFinished(() => void vi.unstubAllEnvs());
  project();
  const { stdout } = await statedef('new', 'hero');
  expect(stdout).toMatch(/^ {2}pnpm vitest run\n {2}pnpm statedef frames hero$/m);
  expect(stdout).not.toMatch(/^ {2}np[mx] /m);
});
