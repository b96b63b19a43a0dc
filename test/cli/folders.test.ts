import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fileAt } from '../../src/files/plain-path.js';
import { serveLab } from '../../src/lab/server/serve-lab.js';
import { buildSite } from '../../src/site/build/bundle.js';
import { beep } from '../site/knight.js';
import { HERO, hero, project, statedef } from './rig.js';

const GAME = "import { defineGame } from 'statedef'; export default defineGame({ title: 'Duel' });";
const withSound = (url) => hero().replace('animations: {', `sounds: { hit: ${url} }, animations: {`);
const output = async (...args) => (await statedef(...args)).stdout.replaceAll('\\', '/');

describe('a fighter outside a folder that has a package.json', () => {
  function outside() {
    const root = project({
      'duel/package.json': {},
      'duel/characters/.keep': '',
      'lib/hero/index.ts': `import './part.js'; ${hero()}`,
      'lib/hero/part.ts': 'export const planted = 1;',
      'lib/other.ts': 'export {};',
    });
    process.chdir('duel');
    return root;
  }
  const link = (root) => symlinkSync(join(root, 'lib/hero'), 'characters/hero', 'junction');

  test('is found by its path, and through a link', async () => {
    const root = outside();
    expect(await output('check', '../lib/hero/index.ts')).toMatch(/^..\/lib\/hero\/index.ts: ok/);
    link(root);
    expect(await output('check')).toMatch(/^characters\/hero\/index.ts: ok/);
  });

  test('is served to the lab, which gets no other file from there', async () => {
    const root = outside();
    link(root);
    const lab = await serveLab({ project: '.', port: 0 });
    onTestFinished(() => lab.close());
    const status = async (file) => (await fetch(`${lab.url}@fs/${join(root, file).replace(/^\//, '')}`)).status;
    await expect.poll(() => status('lib/hero/index.ts'), { timeout: 60_000 }).toBe(200);
    expect(await status('lib/other.ts')).toBe(403);
  });
});

const NAMES = ['C# games', '100% done', '[new] (x86) $& é', ...(process.platform === 'win32' ? [] : ['what? a:b*'])];

test.each(NAMES)('below "%s", a game is set up, checked, played, recorded and built', async (name) => {
  project({ 'shared.ts': "export const title = 'Outside';" });
  mkdirSync(join(name, 'duel'), { recursive: true });
  process.chdir(join(name, 'duel'));
  expect(await statedef('init')).toMatchObject({ code: 0, stderr: '' });
  writeFileSync('hit.wav', beep(0.01));
  const sounds = "sounds: { hit: new URL('./hit.wav', import.meta.url).href }";
  writeFileSync(
    'game.ts',
    `import { title } from '../../shared.js'; ${GAME.replace("title: 'Duel'", `title, name: 'Duel', ${sounds}`)}`,
  );
  expect(await statedef('check', '--strict')).toMatchObject({ code: 0 });
  expect(await statedef('verify', 'characters')).toMatchObject({ code: 0 });
  const { NODE_ENV } = process.env;
  onTestFinished(() => void Object.assign(process.env, { NODE_ENV }));
  const { json } = await statedef('build', '--json', '--no-training');
  expect(json).toMatchObject({ files: expect.arrayContaining(['index.html', expect.stringMatching(/hit.*wav/)]) });

  renameSync('hit.wav', 'hot.wav');
  writeFileSync(HERO, 'null.x');
  expect(await output('check')).toMatch(/there is no file hit.wav.*Cannot read .*\(characters\/hero\/index.ts:\d/s);
});

test("a fighter's own folder with # in its name is told so", async () => {
  project({ 'characters/c#/index.ts': hero() });
  expect(await output('check')).toContain('cannot load a file with # or ? in its path');
});

test('a site is built through a link to the project, and its title stays as it is', async () => {
  const root = project({ 'real/game.ts': GAME });
  symlinkSync(join(root, 'real'), 'link', 'junction');
  const linked = join(root, 'link');
  const options = {
    project: linked,
    gameFile: join(linked, 'game.ts'),
    found: [],
    title: '100%MODE%',
    training: false,
  };
  const { files } = await buildSite({ ...options, out: join(linked, 'dist') });
  expect(String(files.get('index.html'))).toContain('<title>100&#37;MODE&#37;</title>');
  await expect(buildSite({ ...options, out: join(linked, 'public/a') })).rejects.toThrow('outside public/');
});

test.each([
  ['/@fs/C:/my%20games/hit.ogg?t=1', 'C:/my games/hit.ogg'],
  ['/@fs/home/me/100%.ogg', '/home/me/100%.ogg'],
  ['/sounds/hit.ogg', 'D:/duel/sounds/hit.ogg'],
])('the address %s is the file %s', (address, file) => {
  expect(fileAt(address, 'D:/duel')).toBe(file);
});

test('a folder or a file in the wrong letter case is reported on any disk', async () => {
  project({
    [HERO]: withSound("new URL('./Sounds/hit.wav', import.meta.url).href"),
    'characters/hero/sounds/hit.wav': beep(0.01),
    'characters/rival/Index.ts': hero({ name: 'Rival' }),
    'Stages/yard/index.ts': "import { defineStage } from 'statedef'; export default defineStage({ name: 'Yard' });",
    'Game.ts': GAME,
  });
  const report = await output('check');
  expect(report).toContain('there is no file characters/hero/Sounds/hit.wav. Did you mean "sounds"?');
  expect([...report.matchAll(/(\S+)\n {2}warning: rename it to ([\w.]+)/g)].map((found) => found.slice(1))).toEqual([
    ['Game.ts', 'game.ts'],
    ['Stages', 'stages'],
    ['characters/rival/Index.ts', 'index.ts'],
  ]);
});
