import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { RECORD } from '../../src/site/build/output.js';
import { describeInBrowser, launchChromium } from '../browser/chromium.js';
import { scratchFolder } from '../harness/once.js';
import { release } from '../harness/package.js';
import { run, startStatedef, write } from '../harness/shell.js';
import { blocksOf } from '../package/markdown.js';
import { hostSite } from '../site/host.js';
import { ARMOUR, beep, KNIGHT } from '../site/knight.js';
import { visit } from '../site/player.js';

/** No built-in sound is this long. */
const BEEP_SECONDS = 0.375;

const [summary, ...steps] = blocksOf('docs/tutorial.md');
const outputs = new Map();
let project = '';
/** The site as the tutorial's build left it, by path. */
let site = {};

const read = (file) => readFileSync(join(project, file));

beforeAll(async () => {
  const { tarball } = await release();
  project = scratchFolder('tutorial');
  for (const [name, bytes] of Object.entries(KNIGHT)) write(join(project, 'art/knight', name), bytes);
  write(join(project, 'sounds/hit.wav'), beep(BEEP_SECONDS));
  for (const { language, code, runs, file } of steps) {
    if (file) write(join(project, file), code);
    for (const line of language === 'sh' && runs ? code.trim().split('\n') : []) {
      const words = line
        .match(/'[^']*'|\S+/g)
        .map((word) => (word === 'STATEDEF' ? tarball : word.replaceAll("'", '')));
      outputs.set(line, await run(project, ...words));
    }
  }
  site = Object.fromEntries(JSON.parse(read(`dist/${RECORD}`)).files.map((path) => [path, read(`dist/${path}`)]));
});

test('six commands lead from an empty folder to the site, and they are those that the tutorial begins with', () => {
  const commands = [...outputs.keys()];
  expect(commands.slice(0, commands.indexOf('npm run build') + 1)).toEqual(summary.code.trim().split('\n'));
  expect(commands.indexOf('npm run build')).toBeLessThan(6);
  expect(outputs.get('npm run build')).toContain('Built Forest Duel, with 2 fighters and 1 stage');
  expect(outputs.get('npm run build')).toContain('Online play is hidden');
});

test("the project's tests pass, its types check, and the uppercut starts on its fourth tick", async () => {
  expect(outputs.get('npm test')).toMatch(/Test Files +3 passed/);
  expect(outputs.get('npx statedef frames hero')).toMatch(/Uppercut +\| 623P +\| 4 /);
  expect(await run(project, 'npx', 'tsc')).toBe('');
  expect(await run(project, 'npx', 'statedef', 'check', 'hero', 'yard', '--strict')).toContain('0 errors, 0 warnings');
});

test('nothing of the bundled roster is in the site', () => {
  const paths = Object.keys(site);
  expect(paths.filter((path) => /\b(rook|vesper|dojo|harbor)\b/i.test(site[path].toString('latin1')))).toEqual([]);
  const media = paths.filter((path) => !/\.(js|html|css|svg|md)$/.test(path)).map((path) => site[path]);
  const own = [
    'sounds/hit.wav',
    ...['characters/hero', 'characters/knight', 'stages/yard'].map((one) => `${one}/page-0.png`),
  ];
  expect(media.sort(Buffer.compare)).toEqual(own.map(read).sort(Buffer.compare));
  expect(paths.filter((path) => /data:(image|audio)\/\w+;base64,.{2000}/.test(site[path].toString()))).toEqual([]);
});

describeInBrowser('in a browser', () => {
  let browser = {};
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(url, options = { viewport: { width: 480, height: 270 } }) {
    const context = await browser.newContext(options);
    onTestFinished(() => context.close());
    return visit(context, url);
  }

  async function host(files) {
    const hosted = await hostSite(files);
    onTestFinished(() => hosted.close());
    return hosted;
  }

  const beeps = async (player) =>
    (await player.read(() => heard)).filter((seconds) => Math.abs(seconds - BEEP_SECONDS) < 0.001).length;

  /** Hero against Knight, with the second player on the same keyboard. */
  async function startVersus(player) {
    await player.press('KeyS Enter');
    await player.press('KeyS KeyS KeyS KeyA KeyA');
    expect(await player.texts()).toContainEqual(expect.stringContaining('Player 2'));
    await player.press('KeyW KeyW KeyW Enter Enter ShiftRight');
    await player.awaitBell();
  }

  test('from a sub-path under a strict policy, two play a versus fight by keys to its end', async () => {
    const { url, refused } = await host(site);
    const player = await open(url);
    await player.takeOver();
    expect(await player.page.title()).toBe('Forest Duel');
    expect(await player.texts()).toEqual(expect.arrayContaining(['Arcade', 'Versus', 'Training']));
    expect(await player.texts()).not.toContain('Online');
    await startVersus(player);
    expect(await player.fighters()).toMatchObject(['Hero', 'Knight'].map((name) => ({ name, health: 1000 })));
    expect(await player.pixelsOf(ARMOUR)).toBeGreaterThan(200);

    await player.page.keyboard.down('KeyD');
    await player.run(120);
    await player.press('KeyR');
    await player.run(30);
    expect([(await player.fighters())[1].health, await beeps(player)]).toEqual([1000 - 30, 1]);
    await player.press('KeyI');
    await player.run(60);
    expect((await player.fighters())[0].health).toBeLessThan(1000);

    for (let jabs = 0; jabs < 200 && (await player.read(() => game.flow.name)) === 'fight'; jabs++) {
      await player.press('KeyR');
      await player.run(45);
    }
    expect(await player.read(() => game.flow.name)).toBe('result');
    expect(await player.texts()).toContainEqual(expect.stringMatching(/Hero wins/i));
    expect([player.errors, refused]).toEqual([[], []]);
  });

  test('from the archive, in an iframe on a phone, a fight is started, played and left by touch', async () => {
    await run(project, 'npx', 'statedef', 'build', '--zip');
    const { framed, refused } = await host(unzipSync(read('dist.zip')));
    const player = await open(framed, { viewport: { width: 640, height: 300 }, hasTouch: true, isMobile: true });
    await player.takeOver();
    for (const text of ['Versus', 'Choose fighters', 'Choose', 'Choose']) await player.tap(text);
    await player.awaitBell();

    // The CPU's seed is new on each visit, so it is stopped.
    await player.read(() => game.services.display.match.fighters[1].slow(0, 600));
    const [start] = await player.fighters();
    await player.touch('stick', 60, 0.4);
    expect((await player.fighters())[0].x).toBeGreaterThan(start.x);
    await player.touch('LP', 12);
    expect([(await player.fighters())[1].health, await beeps(player)]).toEqual([1000 - 30, 1]);

    await player.touch('Start', 2);
    expect(await player.read(() => game.flow.name)).toBe('pause');
    await player.tap('Quit to title');
    expect(await player.read(() => game.flow.name)).toBe('title');
    expect([player.errors, refused]).toEqual([[], []]);
  });

  test("Training is the lab with the user's fighters, under the same policy, and leads back", async () => {
    const { url, refused } = await host(site);
    const player = await open(url, { viewport: { width: 1280, height: 720 } });
    await player.takeOver();
    await player.press('KeyS KeyS');
    await player.page.keyboard.press('Enter');
    await player.read(() => game.tick());
    await player.soon(() => document.querySelector('[data-fact="health 1"]')?.textContent).toBe('1000');
    await player.soon(() => document.querySelector('canvas') !== null).toBe(true);
    expect(await player.page.locator('option').allTextContents()).toEqual(expect.arrayContaining(['Hero', 'Knight']));
    await player.page.locator('a[href="../index.html"]').click();
    await player.soon(() => window.game?.flow.name).toBe('title');
    expect([player.errors, refused]).toEqual([[], []]);
  });

  test('play has rooms and the lab, returns to the fight after a save, and gets over a broken one', async () => {
    const server = await startStatedef(project, 'play', '--port', '0', '--no-open');
    onTestFinished(() => server.close());
    const player = await open(server.url);
    await player.takeOver();
    await player.press('KeyS KeyS Enter');
    await player.soon(() => game.services.room?.role).toBe('host');
    await player.press('Escape KeyW KeyW');
    await startVersus(player);

    const file = join(project, 'characters/hero/index.ts');
    const source = readFileSync(file, 'utf8');
    const save = (option) => write(file, source.replace("name: 'Hero',", `name: 'Hero', ${option},`));
    const fight = () => `${game.flow.name} ${game.services.display.match.fighters.map(({ health }) => health)}`;
    save('health: 4321');
    await player.soon(fight).toBe('fight 4321,1000');
    expect(player.errors).toEqual([]);

    save('health: missing');
    const problem = /characters\/hero\/index\.ts:9:\d+.*missing is not defined|missing is not defined.*index\.ts:9/;
    await player.soon(() => document.querySelector('[role=alert]').textContent).toMatch(problem);
    expect(server.output()).toMatch(problem);
    save('health: 777');
    await player.soon(fight).toBe('fight 777,1000');

    const roster = () => game.services.game.characters.map(({ name }) => name).join();
    await run(project, 'npx', 'statedef', 'new', 'rival');
    await player.soon(roster).toBe('Hero,Knight,Rival');
    rmSync(join(project, 'characters/rival'), { recursive: true });
    await player.soon(roster).toBe('Hero,Knight');

    await player.page.goto(`${server.url}lab/`);
    await player.soon(() => document.querySelector('[data-fact="health 1"]')?.textContent).toBe('777');

    // The uppercut can be edited: a tick more of wind-up is a startup of 5.
    const startup = () => document.querySelector('.outcome tbody td:nth-of-type(2)')?.textContent;
    await player.page.setViewportSize({ width: 1280, height: 720 });
    await player.page.getByRole('button', { name: 'Editor' }).click();
    await player.page.locator('[data-clip="Hero/uppercut"]').click();
    await player.soon(startup).toBe('4');
    await player.page.getByRole('button', { name: 'Lengthen frame 0' }).click();
    await player.soon(startup).toBe('5');
  });
});
