import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/chromium.js';
import { once, scratchFolder } from '../harness/once.js';
import { release } from '../harness/package.js';
import { run, startStatedef, USER_ENV, write } from '../harness/shell.js';
import { blocksOf } from '../package/markdown.js';
import { KNIGHT } from '../site/knight.js';
import { visit } from '../site/player.js';

const COMMANDS = {
  'npm@10': { npm: 'bin/npm-cli.js', npx: 'bin/npx-cli.js' },
  'npm@11': { npm: 'bin/npm-cli.js', npx: 'bin/npx-cli.js' },
  'npm@12': { npm: 'bin/npm-cli.js', npx: 'bin/npx-cli.js' },
  'pnpm@12': { pnpm: 'bin/pnpm.mjs' },
};
const aliasOf = (manager) => manager.replace('@', '-');

/** Gives a shell in which this package manager is the user's. */
async function shellWith(manager) {
  const tools = await once('package-managers', async (folder) => {
    write(join(folder, 'package.json'), '{}');
    const aliased = Object.keys(COMMANDS).map((one) => `${aliasOf(one)}@npm:${one}`);
    await run(folder, 'npm', 'install', '--ignore-scripts', '--no-bin-links', ...aliased);
    return folder;
  });
  const bin = scratchFolder('bin');
  for (const [name, file] of Object.entries(COMMANDS[manager])) {
    const script = join(tools, 'node_modules', aliasOf(manager), file);
    await run(bin, 'chmod', '+x', script);
    symlinkSync(script, join(bin, name));
  }
  // A maker's own shell: where CI is set, pnpm refuses to bring a lockfile up to date.
  return (cwd, line) => run(cwd, 'env', '-u', 'CI', `PATH=${bin}:${USER_ENV.PATH}`, 'sh', '-c', line);
}

const commitAll = (folder) =>
  run(
    folder,
    'sh',
    '-c',
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm All',
  );

/** Puts statedef into a folder of the maker's own machine, and gives what they would type for it. */
const SOURCES = {
  async 'a tarball'(folder) {
    cpSync((await release()).tarball, join(folder, 'statedef.tgz'));
    return '../Downloads/statedef.tgz';
  },
  // Like the real repository, it has no dist/ until `prepare` has run. The real build from git has a test of its own.
  async 'a git URL'(folder) {
    await run(folder, 'tar', '-xzf', (await release()).tarball, '--strip-components=1');
    renameSync(join(folder, 'dist'), join(folder, 'built'));
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json')));
    const { 'pixi.js': pixi, typescript, vitest } = manifest.devDependencies;
    const lighter = {
      scripts: { prepare: 'cp -R built/. dist' },
      devDependencies: { 'pixi.js': pixi, typescript, vitest },
    };
    write(join(folder, 'package.json'), JSON.stringify({ ...manifest, ...lighter }));
    await commitAll(folder);
    return `git+${pathToFileURL(folder)}`;
  },
};

/** The README's first commands, or those that it links to for pnpm, but for the last, which starts a server. */
function firstCommands(manager) {
  const blocks = ['README.md', 'docs/command-line.md'].flatMap(blocksOf);
  const { code } = blocks.find((block) => block.code.startsWith(`${manager.split('@')[0]} init`));
  return code.trim().split('\n').slice(0, -1);
}

/** Follows the README, and gives a clone of the result on a machine that lacks the maker's statedef. */
async function makeAndClone(manager, source, parent = 'games') {
  const home = join(scratchFolder('maker'), parent);
  const [project, downloads] = ['duel', 'Downloads'].map((name) => join(home, name));
  mkdirSync(downloads, { recursive: true });
  const statedef = await SOURCES[source](downloads);
  for (const [name, bytes] of Object.entries(KNIGHT)) write(join(project, 'art/knight', name), bytes);
  const shell = await shellWith(manager);
  for (const line of firstCommands(manager)) await shell(project, line.replaceAll('STATEDEF', statedef));
  // A package manager's cache could hide a dependency on that folder.
  const lockfile = manager.startsWith('pnpm') ? 'pnpm-lock.yaml' : 'package-lock.json';
  for (const file of ['package.json', lockfile])
    expect(readFileSync(join(project, file), 'utf8')).not.toContain('Downloads');
  await commitAll(project);
  rmSync(downloads, { recursive: true });
  const clone = join(scratchFolder('teammate'), parent, 'duel');
  await run(home, 'git', 'clone', '--quiet', project, clone);
  return clone;
}

async function expectWhole(clone, manager) {
  const shell = await shellWith(manager);
  const [name] = manager.split('@');
  await shell(clone, name === 'npm' ? 'npm ci' : 'pnpm install --frozen-lockfile');
  expect(await shell(clone, `${name} test`)).toMatch(/Test Files +2 passed/);
  expect(await shell(clone, `${name} run build`)).toContain('Built Duel, with 2 fighters and 1 stage');
  expect(existsSync(join(clone, 'dist/index.html'))).toBe(true);
  expect(await run(clone, 'git', 'status', '--porcelain')).toBe('');
}

test.each([
  ['npm@10', 'a git URL', 'npm@12'],
  ['npm@11', 'a tarball', 'npm@10'],
  ['npm@12', 'a git URL', 'npm@11'],
  ['pnpm@12', 'a git URL', 'pnpm@12'],
])('made with %s from %s, a project installs, tests and builds in a clone with %s', async (maker, source, teammate) => {
  await expectWhole(await makeAndClone(maker, source), teammate);
});

// pnpm itself cannot read a tarball that has # in its path.
test.each([
  ['npm@12', 'C# games'],
  ['pnpm@12', 'my games (100%)'],
])('made with %s from a tarball in "%s", it also type-checks and plays', async (manager, parent) => {
  const clone = await makeAndClone(manager, 'a tarball', parent);
  await expectWhole(clone, manager);
  expect(await run(clone, 'node_modules/.bin/tsc')).toBe('');
  const [server, browser] = await Promise.all([startStatedef(clone, 'play', '--port', '0'), launchChromium()]);
  onTestFinished(() => Promise.all([server.close(), browser.close()]));
  const player = await visit(browser, server.url);
  await player.takeOver();
  const file = join(clone, 'game.ts');
  write(file, readFileSync(file, 'utf8').replace("title: 'Duel'", "title: 'Saved'"));
  await player.soon(() => document.title).toBe('Saved');
  const lab = await visit(browser, `${server.url}lab/`);
  await lab.soon(() => document.querySelector('[data-fact="health 1"]').textContent).toBe('1000');
  expect([...player.errors, ...lab.errors]).toEqual([]);
});
