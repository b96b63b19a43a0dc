import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Content } from '../../src/cli/content.js';
import { setUp } from '../../src/site/init/set-up.js';
import { filesHere, HERO, hero, project, statedef } from '../cli/rig.js';
import { folder } from '../sheets/fixtures.js';

const read = (file) => readFileSync(file, 'utf8');
const SCRIPTS = { start: 'statedef play', test: 'vitest run', build: 'statedef build' };

test('an empty folder becomes a valid game, whose title stays text, and a second init changes nothing', async () => {
  project();
  const title = `Kai's "duel" \\ \${x} </title> 忍`;
  expect(await statedef('init', '--title', title)).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(read('package.json'))).toMatchObject({ type: 'module', private: true, scripts: SCRIPTS });
  const { game } = await Content.load();
  expect([game.title, game.characters.length, game.stages.length]).toEqual([title, 1, 1]);
  expect((await statedef('check', '--strict')).code).toBe(0);

  await statedef('new', 'rival');
  expect((await Content.load()).game.characters.map(({ name }) => name)).toEqual(['Hero', 'Rival']);
  const before = filesHere();
  expect((await statedef('init', '--json')).json).toMatchObject({ written: [], added: [] });
  expect(filesHere()).toEqual(before);
});

test("the first fighter's replay outlasts a new title and the mechanics that game.ts suggests", async () => {
  project();
  await statedef('init', '--title', 'Draft');
  const source = read('game.ts')
    .replace("title: 'Draft'", "title: 'Final'")
    .replace('modules: []', 'modules: [airTech(), doubleJump()]');
  writeFileSync('game.ts', `import { airTech, doubleJump } from 'statedef/mechanics';\n${source}`);
  expect((await Content.load()).game.title).toBe('Final');
  expect(await statedef('verify', 'characters')).toMatchObject({ code: 0, stdout: expect.stringContaining('combo') });
});

test('a project keeps its files, scripts, versions and fighters, and the layout of its package.json', async () => {
  const manifest = { name: 'mine', scripts: { build: 'make' }, devDependencies: { vitest: '4.0.1', statedef: 'x' } };
  const own = { 'tsconfig.json': '{}', 'vite.config.mjs': 'export default {}', '.gitignore': 'mine', [HERO]: hero() };
  project({ ...own, 'package.json': JSON.stringify(manifest, null, '\t').replaceAll('\n', '\r\n') });
  const { stdout } = await statedef('init');
  for (const [file, text] of Object.entries(own)) expect(read(file)).toBe(text);
  expect(stdout).toMatch(/^Made game\.ts, stages.yard$/m);
  expect(stdout).toContain('npx statedef build');
  const { scripts, type, devDependencies, dependencies } = JSON.parse(read('package.json'));
  expect([scripts, type, dependencies]).toEqual([{ ...SCRIPTS, build: 'make' }, undefined, undefined]);
  expect(devDependencies).toMatchObject({ ...manifest.devDependencies, 'pixi.js': expect.stringMatching(/^\^8/) });
  expect(read('package.json')).toMatch(/^\{\r\n\t"name"/);
});

test.each([
  [{}, ['--buttons', 'A,B,A'], /buttons/],
  [{}, ['--title', ''], /title/],
  [{ 'game.ts': 'document.body.append("x")' }, [], /game\.ts is there already, but does not export defineGame/],
  [{ 'game.ts': 'export default defineGame()' }, ['--buttons', 'A,B'], /set the title and the buttons in it/],
  [{ 'buttons.ts': '' }, ['--buttons', 'A,B'], /buttons\.ts is there already/],
  [{ 'package.json': '{ "name": ' }, [], /package\.json: /],
  [{ 'package.json': '{ "scripts": [] }' }, [], /package\.json: "scripts" is not an object/],
])('with %j, init %j says why it cannot, and writes nothing', async (files, args, cause) => {
  project(files);
  expect(await statedef('init', ...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  expect(filesHere()).toEqual(Object.keys(files));
});

describe('the statedef that a clone installs', () => {
  const copy = (at, version) => ({
    [`${at}/package.json`]: {
      version,
      scripts: { prepare: 'build' },
      files: ['dist', 'parts/*/*.ts', '!**/*.test.ts'],
    },
    ...Object.fromEntries(
      [
        'dist/cli.js',
        'dist/a/b.js',
        'parts/a/a.ts',
        'parts/a/a.test.ts',
        'parts/a/a.png',
        'LICENSE',
        'node_modules/x/a.js',
      ].map((path) => [`${at}/${path}`, path]),
    ),
  });
  function setUpWith(statedef, files = {}, before = (_) => {}) {
    const root = folder({ ...copy('own', '9.0.0'), 'duel/package.json': { dependencies: { statedef } }, ...files });
    const duel = join(root, 'duel');
    before((...args) => execFileSync('git', args, { cwd: root, stdio: 'ignore' }));
    const result = setUp(duel, join(root, 'own'), {});
    return { ...result, duel, location: JSON.parse(read(join(duel, 'package.json'))).dependencies.statedef };
  }

  test.each([
    'file:../Downloads/statedef.tgz',
    '/home/me/statedef.tgz',
    'link:../own',
    'file:gone.tgz',
    'git+https://example.org/statedef.git',
    'git@example.org:me/statedef.git',
    'me/statedef#main',
    'https://example.org/statedef.tgz',
  ])('is a packed copy of the installed one, in place of %s', (from) => {
    const files = { ...copy('duel/node_modules/statedef', '1.2.3'), 'Downloads/statedef.tgz': '' };
    const { location, written, added, warnings } = setUpWith(from, files);
    expect(location).toMatch(/^file:vendor\/statedef-1\.2\.3-[\da-f]{8}\.tgz$/);
    expect([written.at(-1), added.includes('dependencies.statedef'), warnings]).toEqual([location.slice(5), true, []]);
  });

  test("is a copy of the command's own if the project has none, with the package's files and without its scripts", () => {
    const { duel, location } = setUpWith(undefined);
    const tar = (flags, ...paths) =>
      execFileSync('tar', [flags, location.slice(5), ...paths], { cwd: duel, encoding: 'utf8' });
    const paths = ['package.json', 'LICENSE', 'dist/a/b.js', 'dist/cli.js', 'parts/a/a.ts'];
    expect(tar('-tzf').trim().split(/\r?\n/)).toEqual(paths.map((path) => `package/${path}`));
    expect(tar('-xzOf', 'package/parts/a/a.ts')).toBe('parts/a/a.ts');
    expect(Object.keys(JSON.parse(tar('-xzOf', 'package/package.json')))).toEqual(['version', 'files']);
    expect(setUp(duel, join(duel, '../own'), {}).written).toEqual([]);
    expect(JSON.parse(read(join(duel, 'package.json'))).dependencies.statedef).toBe(location);
  });

  test.each(['^1.0.0', 'npm:@team/statedef@1', 'workspace:*', 'file:libs/statedef.tgz', 'file:../own'])(
    'stays %s, which a clone has too',
    (from) => {
      const commit = (git) => [git('init'), git('add', 'own')];
      expect(setUpWith(from, { 'duel/libs/statedef.tgz': '' }, commit)).toMatchObject({ location: from, warnings: [] });
    },
  );

  test('is named if git would leave it out', () => {
    const { warnings } = setUpWith(undefined, { '.gitignore': '*.tgz' }, (git) => git('init'));
    expect(warnings).toEqual([expect.stringMatching(/^git ignores vendor\/statedef-9.* git add --force vendor/)]);
  });
});

test('the package promises the versions of Node on which Vite runs', () => {
  const enginesOf = (name) => createRequire(import.meta.url)(`${name}/package.json`).engines;
  expect(enginesOf('statedef')).toEqual(enginesOf('vite'));
});

test.each(['play', 'build'])('%s needs a game, and says how to get one', async (command) => {
  project({ [HERO]: hero() });
  expect(await statedef(command)).toMatchObject({ code: 2, stderr: expect.stringContaining('statedef init') });
});
