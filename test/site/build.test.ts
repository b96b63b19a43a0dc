import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { mediaProblems } from '../../src/site/build/media.js';
import { filesHere, HERO, hero, project, statedef } from '../cli/rig.js';
import { beep } from './knight.js';

const game = (options = '', head = '') =>
  `import { defineGame } from 'statedef'; ${head}\nexport default defineGame({ title: 'Duel', ${options} });`;
const withSound = (name, url) => hero({ name }).replace('animations: {', `sounds: { hit: ${url} }, animations: {`);
const beside = (file) => `new URL('./${file}', import.meta.url).href`;

async function build(...args) {
  // The command sets it for its own process.
  const { NODE_ENV } = process.env;
  onTestFinished(() => void Object.assign(process.env, { NODE_ENV }));
  return statedef('build', ...args);
}

test("a site holds the game's own lists, compiled by the project's config, and says what will not work", async () => {
  const title = `</title><script>alert("&")</script>`;
  project({
    'tsconfig.json': { compilerOptions: { paths: { '@cast/*': ['./characters/*'] } } },
    'vite.config.mjs': `export default { base: '/elsewhere/', define: { MOTTO: '"planted motto"' }, build: { outDir: 'web' } };`,
    'game.ts': game(
      `characters: [a, b, c], notes: { A: MOTTO }, music: '/theme.wav'`,
      [...'abc'].map((name) => `import ${name} from '@cast/${name}/index.ts';`).join(''),
    ).replace("'Duel'", JSON.stringify(title)),
    // The bundler merges equal files.
    'characters/a/index.ts': withSound('A', beside('one.wav')),
    'characters/a/one.wav': beep(0.01),
    'characters/b/index.ts': withSound('B', beside('same.wav')),
    'characters/b/same.wav': beep(0.01),
    'characters/c/index.ts': `import url from './imported.wav'; ${withSound('C', 'url')}`,
    'characters/c/imported.wav': beep(0.02),
    'characters/draft/index.ts': 'throw new Error("secret draft")',
    'public/theme.wav': beep(0.03),
    'public/favicon.png': 'icon',
  });
  const { code, json } = await build('--json', '--no-training', '--out', 'site');
  expect({ code, error: json.error }).toEqual({ code: 0 });
  expect(json.notes).toEqual([
    expect.stringContaining('Online play is hidden, because'),
    expect.stringMatching(/root of its host:\n- .*, music: \/theme\.wav\nWrite/),
  ]);
  expect(json.files.filter((path) => !path.startsWith('assets/'))).toEqual([
    ...['favicon.png', 'index.html', 'licenses.md', 'theme.wav'],
  ]);
  expect(json.files.filter((path) => /^assets.*\.wav$/.test(path))).toHaveLength(2);
  const page = readFileSync('site/index.html', 'utf8');
  expect(page.match(/<script/g)).toHaveLength(1);
  expect(page.match(/(?<=(src|href)=")[^.][^"]*/g)).toBeNull();
  expect(page).toContain('href="./favicon.png"');
  expect(readFileSync('site/licenses.md', 'utf8')).toContain('pixi.js');
  const everything = json.files.map((path) => readFileSync(`site/${path}`, 'latin1')).join('');
  expect(['planted motto', 'secret draft', process.cwd()].map((text) => everything.includes(text))).toEqual([
    true,
    false,
    false,
  ]);
  expect(existsSync('web')).toBe(false);
});

test('a game with a room server gets no note, and its training mode and an icon are there', async () => {
  project({ 'game.ts': game('online: true'), [HERO]: hero() });
  const { json } = await build('--json', '--zip');
  expect(json).toMatchObject({ ok: true, notes: [], zip: 'dist.zip' });
  expect(json.files).toEqual(expect.arrayContaining(['lab/index.html', 'favicon.svg']));
});

test.each([
  ['a fighter is invalid', { [HERO]: hero({ attack: 'damag: 3' }) }, [], 1, /damag.*Nothing was built/s],
  ['game.ts is invalid', { 'game.ts': game('ladder: 3') }, [], 1, /ladder.*Nothing was built/s],
  ['a sound is missing', { [HERO]: withSound('Hero', beside('gone.wav')) }, [], 1, /gone\.wav.*Nothing was built/s],
  [
    'a path is computed',
    {
      [HERO]: `const path = './a.wav'; ${withSound('Hero', 'new URL(path, import.meta.url).href')}`,
      'characters/hero/a.wav': beep(0.01),
    },
    ['--no-training'],
    2,
    /missing from the site:\n- Hero, sounds\.hit: characters.hero.a\.wav/,
  ],
  ['it lists no fighter', { 'game.ts': game('characters: []') }, [], 2, /no fighter/],
  ['the site would go among the sources', {}, ['--out', '.'], 2, /own folder/],
  ['the site would be copied into the next', {}, ['--out', 'public/game'], 2, /public/],
  ['the archive is not its own', { 'dist.zip': 'mine' }, ['--zip'], 2, /dist\.zip is there already/],
])('nothing is written if %s', async (_, files, args, code, message) => {
  project({ 'game.ts': game(), [HERO]: hero(), ...files });
  const before = filesHere();
  const result = await build(...args);
  expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringMatching(message)]);
  expect(filesHere()).toEqual(before);
});

test('a build warns of the sounds that an older iPhone cannot decode', () => {
  const files = ['hit.OGG', 'hit.mp3'].map((name) => ({ owner: 'Hero', what: 'sounds.hit', url: `sounds/${name}` }));
  expect(mediaProblems(files, new Set(), '.').warning.split('\n')).toEqual([
    'These files will not be heard on an iPhone or in Safari before 18.4:',
    '- Hero, sounds.hit: sounds/hit.OGG',
    'Convert them to MP3 or WAV',
  ]);
});
