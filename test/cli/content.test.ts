import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { HERO, hero, project, statedef } from './rig.js';

const named = async (...args) => (await statedef('graph', ...args, '--json')).json.character;

test('a character is found by its folder, its name or its path, and the roster always', async () => {
  project({ [HERO]: hero({ name: 'Big Hero' }), 'drafts/new one.ts': hero({ name: 'Draft' }) });
  for (const name of ['hero', 'BIG HERO', 'characters/hero', HERO]) expect(await named(name)).toBe('Big Hero');
  expect([await named('drafts/new one.ts'), await named('Vesper')]).toEqual(['Draft', 'Vesper']);
});

test("the project's character hides a bundled one, also when it is broken", async () => {
  project({ 'characters/rook/index.ts': hero({ name: 'Mine' }), 'characters/vesper/index.ts': 'export default 1' });
  expect(await named('rook')).toBe('Mine');
  expect(await statedef('graph', 'vesper')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('defineCharacter'),
  });
});

test("users' files import packages, JSON and each other, and get the command's own statedef, whatever is installed", async () => {
  project({
    'node_modules/statedef/package.json': { name: 'statedef', type: 'module', exports: './index.js' },
    'node_modules/statedef/index.js': 'throw new Error("the other copy")',
    'shared/made.ts': `import { deriveCharacter } from 'statedef'; import { rook } from 'statedef/roster';
      export const made = (name) => deriveCharacter(rook, { name });`,
    'node_modules/old/package.json': { name: 'old', main: 'index.js' },
    'node_modules/old/index.js': 'module.exports = { title: "Sir" };',
    [HERO]: `import { made } from '../../shared/made.js'; import old from 'old'; import { sep } from 'node:path';
      import data from './data.json' with { type: 'json' }; import { gap } from './gap.js';
      export default made(old.title + gap + data.name + sep.length);`,
    'characters/hero/data.json': { name: 'Packed' },
    'characters/hero/gap.ts': 'enum Gap { Space = " " } export const gap: string = Gap.Space;',
  });
  expect(await named('hero')).toBe('Sir Packed1');
});

test.each([
  [['frames', 'rok'], /no character "rok"\. Did you mean "rook"\?/],
  [['frames'], /missing required argument/],
  [['frames', 'rook', '--format', 'xml'], /markdown, csv, json/],
  [['combos', 'rook', '--budget', 'lots'], /whole number from 1/],
  [['combos', 'rook', '--distance', '5000'], /distance.*camera/],
  [['run', '--stage', 'rook'], /no stage "rook"/],
  [['run', '--p2', 'LP', '--guard', 'all'], /cannot be used with/],
  [['graph', 'rook', '--module', 'x'], /no module "x"/],
  [['check'], /statedef new/],
  [['frame'], /Did you mean frames/],
])('bad usage exits with 2 and says why: %j', async (args, cause) => {
  project();
  expect(await statedef(...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(cause) });
  expect((await statedef(...args, '--json')).json.error).toMatch(cause);
});

test('as a process, it names the line that threw, sets the exit code and ends', () => {
  const checkout = process.cwd();
  project({ [HERO]: 'type A = 1;\n\nthrow new Error("planted");' });
  const tsx = [`${checkout}/node_modules/tsx/dist/cli.mjs`, '--tsconfig', `${checkout}/tsconfig.json`];
  const run = (...args) =>
    spawnSync(process.execPath, [...tsx, `${checkout}/src/cli/main.ts`, ...args], { encoding: 'utf8' });
  expect(run('check')).toMatchObject({
    status: 1,
    stderr: '',
    stdout: expect.stringMatching(/planted.*index\.ts:3:7/),
  });
  const help = run('--help');
  const commands = ['new', 'import', 'check', 'run', 'verify', 'frames', 'graph', 'combos', 'fuzz', 'serve'];
  expect([help.status, commands.filter((name) => !help.stdout.includes(`\n  ${name} `))]).toEqual([0, []]);
});
