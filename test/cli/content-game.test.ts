import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Content } from '../../src/cli/content.js';
import { placeIn } from '../../src/cli/entries.js';
import { HERO, hero, project, statedef } from './rig.js';

const game = (options = '', imports = '') => `import { defineGame, defineModule, defineState } from 'statedef';
${imports}
export default defineGame({ title: 'Duel', ${options} });`;
const YARD = "import { defineStage } from 'statedef'; export default defineStage({ name: 'Yard' });";
const names = (list) => list.map(({ name }) => name);

test("lists that game.ts leaves out hold the project's content, and nothing of the roster", async () => {
  project({
    'game.ts': game(),
    [HERO]: hero(),
    'characters/twin/index.ts': hero(),
    'characters/broken/index.ts': 'throw new Error("planted")',
    'stages/yard/index.ts': YARD,
  });
  const content = await Content.load();
  expect([names(content.game.characters), names(content.game.stages)]).toEqual([['Hero'], ['Yard']]);
  expect(content.game.characters[0]).toBe(await content.character('hero'));
});

test("a list that game.ts gives is kept, and its fighters and the ladder's are found by name", async () => {
  const imports = `import { deriveCharacter } from 'statedef'; import hero from './characters/hero/index.js';
    const [tough, boss] = [{ health: 1200 }, { name: 'Boss' }].map((changes) => deriveCharacter(hero, changes));`;
  project({
    'game.ts': game('characters: [tough], ladder: { enemies: [tough], next: [{ enemies: [boss] }] }', imports),
    [HERO]: hero(),
    'characters/draft/index.ts': hero({ name: 'Draft' }),
  });
  const content = await Content.load();
  expect(names(content.game.characters)).toEqual(['Hero']);
  expect((await content.character('hero')).options.health).toBe(1200);
  expect(names([await content.character('boss'), await content.character('draft')])).toEqual(['Boss', 'Draft']);
});

test('a fighter that clashes with the game is broken, and the others are not', async () => {
  project({
    'game.ts': game("modules: [defineModule({ name: 'system', states: [defineState({ id: 1500 })] })]"),
    [HERO]: hero(),
    'characters/clash/index.ts': hero({ name: 'Clash', states: 'defineState({ id: 1500 })' }),
  });
  const content = await Content.load();
  expect(names(content.game.characters)).toEqual(['Hero']);
  await expect(content.character('clash')).rejects.toThrow(/clash.index\.ts: .*1500/s);
});

// Vitest takes over stack traces, so the exact lines are tested on a process, in content.test.ts.
test.each([
  [game('timings: { lying: -1 }'), /^game\.ts:\d+:\d+: Duel, timings\.lying/],
  [game('', 'null.x;'), /^game\.ts:\d+:\d+: Cannot read/],
  [game('', 'const = ;'), /^game\.ts: .*game\.ts:2:7/s],
  ['export default { title: "Duel" };', /^game\.ts: its default export must be the result of defineGame/],
])('a broken game.ts is reported with its place: %#', async (source, message) => {
  project({ 'game.ts': source, [HERO]: hero() });
  const content = await Content.load();
  expect(() => content.game).toThrow(message);
  expect((await content.character('hero')).name).toBe('Hero');
});

test.each(['document.body.append("x");', 'export default class Game { page = document.body; }'])(
  "a game.ts that is a page's script is not run: %s",
  async (source) => {
    project({ 'game.ts': source, [HERO]: hero() });
    expect((await Content.load()).game).toBeUndefined();
  },
);

test("the project's aliases, plugins, constants and tsconfig paths apply, but lead to no other statedef", async () => {
  project({
    'tsconfig.json': { compilerOptions: { paths: { '@lib/*': ['./lib/*'], statedef: ['./other.ts'] } } },
    'vite.config.mjs': `export default {
      root: 'web',
      define: { FOURTH: '"d"' },
      resolve: { alias: { '~': process.cwd() + '/lib', statedef: process.cwd() + '/other.ts' } },
      plugins: [[{ name: 'text', transform: (code, id) => id.endsWith('.name') ? 'export default "' + code + '"' : null }]],
    };`,
    'other.ts': 'throw new Error("the other copy")',
    'lib/a.ts': 'export default "a"',
    'lib/b.ts': 'export default "b"',
    'lib/c.name': 'c',
    [HERO]: `import a from '@lib/a'; import b from '~/b'; import c from '~/c.name';
      ${hero().replace('"Hero"', 'a + b + c + FOURTH')}`,
  });
  expect((await statedef('graph', 'hero', '--json')).json).toMatchObject({ character: 'abcd' });
});

test('a broken Vite config stops a project with a game, and is only a warning to one without', async () => {
  project({ 'vite.config.mjs': 'throw new Error("planted")', 'game.ts': game(), [HERO]: hero() });
  expect(await statedef('graph', 'hero')).toMatchObject({ code: 2, stderr: 'error: vite.config.mjs: planted' });
  rmSync('game.ts');
  const warning = 'warning: vite.config.mjs did not load, and is left out: planted';
  expect(await statedef('graph', 'hero')).toMatchObject({ code: 0, stderr: warning });
});

test('further files share modules with the content, and a copy of the compiled code loads without the sources', async () => {
  project({
    'game.ts': game('timings: { lying: 7 }'),
    [HERO]: `import '../../lib/part.js'; ${hero()}`,
    'lib/part.ts': 'export {}',
    'characters/broken/index.ts': 'const = ;',
    'again.ts': "export { default } from './characters/hero/index.js';",
  });
  const content = await Content.load();
  expect((await content.exportsOf('again.ts')).default).toBe(await content.character('hero'));
  rmSync('lib/part.ts');
  const copy = await Content.load(structuredClone(content.compiled));
  expect([names(copy.game.characters), copy.game.timings]).toEqual([['Hero'], { lying: 7 }]);
  await expect(copy.character('broken')).rejects.toThrow(/index\.ts:1:7/);
});

test('a command that names its folders runs no others, and neither do its workers', async () => {
  const counted = (name) => `(globalThis.ran ??= []).push('${name}'); ${hero({ name })}`;
  onTestFinished(() => delete globalThis.ran);
  project({
    'game.ts': game('timings: { lying: 7 }'),
    'characters/a/index.ts': counted('B'),
    'characters/b/index.ts': counted('Second'),
    'characters/c/index.ts': counted('Third'),
  });
  const content = await Content.loadFor(['B', undefined], 'dojo');
  expect([(await content.character('B')).name, (await content.stage('dojo')).name]).toEqual(['Second', 'Dojo']);
  expect((await Content.load(structuredClone(content.compiled))).game.timings).toEqual({ lying: 7 });
  expect(globalThis.ran).toEqual(['Second', 'Second']);

  const all = await Content.loadFor(['b', 'third']);
  expect([(await all.character('b')).name, (await all.character('third')).name]).toEqual(['Second', 'Third']);
});

test.each([
  ['C:\\games\\duel', 'at eval (C:/games/duel/characters/hero/index.ts:3:7)', 'characters/hero/index.ts:3:7'],
  ['c:\\games\\duel', 'at C:\\games\\duel\\game.ts:3:7', 'game.ts:3:7'],
  ['C:\\Files (x86)\\duel', 'at async eval (C:/Files (x86)/duel/game.ts:3:7)', 'game.ts:3:7'],
  ['C:\\Files (x86)\\duel', 'at C:/Files (x86)/duel/game.ts:3:7', 'game.ts:3:7'],
  ['/my games', 'at eval (/my%20games/characters/big%20al/index.ts:3:7)', 'characters/big al/index.ts:3:7'],
  ['/app/node_modules/duel', 'at /app/node_modules/duel/game.ts:3:7', 'game.ts:3:7'],
  ['/duel', 'at /duel/node_modules/x/i.js:1:1\n at /duel2/game.ts:2:2\n at /duel/game.ts:3:7', 'game.ts:3:7'],
  ['/duel', 'at /elsewhere/game.ts:3:7', undefined],
])('in %s, the frame "%s" is at %s', (root, frames, place) => {
  expect(placeIn(`Error: planted\n    ${frames}`, root)).toBe(place);
});
