import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Content } from '../../src/cli/content.js';
import { packageFile } from '../../src/site/init/package-file.js';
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

test.each([
  ['git+https://example.org/statedef.git', 'git+https://example.org/statedef.git'],
  ['file:../statedef-0.1.0.tgz', 'file:../statedef-0.1.0.tgz'],
  [undefined, 'file:../npx/node_modules/statedef'],
])('run from a copy that was installed from %s, it makes the project depend on that', (from, expected) => {
  const own = 'npx/node_modules/statedef';
  const files = { 'npx/package.json': { dependencies: { statedef: from } }, [`${own}/package.json`]: {}, 'duel/a': '' };
  const root = folder(files);
  expect(JSON.parse(packageFile(join(root, 'duel'), join(root, own)).text).dependencies.statedef).toBe(expected);
});

test.each(['play', 'build'])('%s needs a game, and says how to get one', async (command) => {
  project({ [HERO]: hero() });
  expect(await statedef(command)).toMatchObject({ code: 2, stderr: expect.stringContaining('statedef init') });
});
