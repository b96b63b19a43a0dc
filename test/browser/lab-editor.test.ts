import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { installedProject } from '../harness/package.js';
import { run, startStatedef, write } from '../harness/shell.js';
import { describeInBrowser, launchChromium } from './chromium.js';
import { GREEN, hum, strip } from './lab-art.js';
import { visitLab } from './lab-project.js';

const [INDEX, EDITS] = ['index.ts', 'edits.json'].map((name) => `characters/pug/${name}`);
const JAB = [4, 12, 32, 12];

const FILES = {
  'art/pug/idle.png': strip([0, 2]),
  'art/pug/jab.png': strip(JAB),
  'characters/pug/thud.wav': hum(0.5),
  'theme.wav': hum(2),
  'game.ts': `import { defineGame } from 'statedef';
    import { guardGauge, quickRise } from 'statedef/mechanics';
    export default defineGame({ title: 'Pugs', buttons: ['A', 'B'], modules: [guardGauge(), quickRise()] });`,
  'stages/yard/index.ts': `import { defineStage } from 'statedef';
    export default defineStage({ name: 'Yard', width: 600, music: new URL('../../theme.wav', import.meta.url).href });`,
  [INDEX]: `import { attack, Base, defineCharacter, defineModule, defineState, onAnimationEnd } from 'statedef';
    import sheet from './sheet.json' with { type: 'json' };
    const jab = defineState({
      id: 1100, name: 'Jab', type: 'attack', components: { control: false, animation: 'jab' },
      addons: [attack({ damage: 40, hitstun: 16, pushback: 0, sound: 'thud' }), onAnimationEnd(Base.idle)],
    });
    const moves = defineModule({ name: 'moves', states: [jab], commands: [{ input: 'A', to: jab }] });
    export default defineCharacter({
      name: 'Pug', buttons: ['A', 'B'], modules: [moves],
      art: { sheet, pages: [new URL('./page-0.png', import.meta.url).href] },
      sounds: { thud: new URL('./thud.wav', import.meta.url).href },
      animations: sheet.animations,
    });`,
};

/** Runs in the page, and lists the lengths of the sounds that start. */
function listen() {
  const { start } = AudioBufferSourceNode.prototype;
  window.heard = [];
  AudioBufferSourceNode.prototype.start = function (...args) {
    heard.push(this.buffer.duration.toFixed(1));
    start.apply(this, args);
  };
}

// Each test goes on from where the one before it ended, as an author would.
describeInBrowser('the lab on an installed project', () => {
  const it = {};
  const read = (file) => readFileSync(join(it.project, file), 'utf8');
  const put = (file, content) => write(join(it.project, file), content);
  const statedef = (...args) => run(it.project, process.execPath, 'node_modules/statedef/dist/cli.js', ...args);
  const button = (name) => it.lab.page.getByRole('button', { name, exact: true });
  const jabEdits = () => JSON.parse(read(EDITS)).animations.jab;
  const combos = () => it.lab.page.locator('[data-fact=combos] button').allTextContents();
  /** Startup, active, recovery and advantage on hit. */
  const figures = async () => (await it.lab.page.locator('.outcome tbody td').allTextContents()).slice(1, 5).join(' ');
  const picture = async () => PNG.sync.read(await it.lab.page.locator('canvas').screenshot()).data;

  /** Drags between two points of the stage, which are found from the axes and a box of known height. */
  async function drag(from, to) {
    const { page } = it.lab;
    const sheet = await page.locator('.canvas').boundingBox();
    const [x, , , y] = (await page.locator('.axes').getAttribute('d')).match(/-?[\d.]+/g).filter((_, i) => i !== 3);
    const zoom = Number(
      /scale\((.+)\)/.exec(await page.locator('.canvas > svg > g').first().getAttribute('transform'))[1],
    );
    const move = ([right, up]) => page.mouse.move(sheet.x + +x + right * zoom, sheet.y + +y - up * zoom, { steps: 2 });
    await move(from);
    await page.mouse.down();
    await move(to);
    await page.mouse.up();
  }

  beforeAll(async () => {
    [it.project, it.browser] = await Promise.all([installedProject(FILES), launchChromium()]);
    await statedef('import', 'art/pug', '--out', 'characters/pug');
    it.server = await startStatedef(it.project, 'lab', '--port', '0');
    it.lab = await visitLab(it.browser, it.server.url);
  });
  afterAll(async () => {
    await Promise.all([it.browser?.close(), it.server?.close()]);
    expect(it.lab.seen.errors).toEqual([]);
  });

  test('shows an older character the lines to add, and makes its file', async () => {
    const { lab } = it;
    await button('Editor').click();
    await lab.shows('saved', 'Read only');
    await button(`Make ${EDITS}`).click();
    await lab.soon(() => lab.page.getByRole('status').textContent()).toBe(`Made ${EDITS}.`);
    const [imports, member] = (await lab.page.getByRole('note').locator('pre').textContent()).split('\n\n');
    put(INDEX, `${imports}\n${read(INDEX).replace('animations: sheet.animations,', member)}`);
    await lab.shows('saved', `Saved in ${EDITS}`);
  });

  test('leads from art without boxes to a jab that combos, by mouse alone', async () => {
    const { lab } = it;
    await button('Fit hurt boxes to 2 bare animations').click();
    await lab.page.locator('[data-clip="Pug/jab"]').click();
    await button('Frame 2').click();
    await button('Hit').click();
    await lab.shows('frame', 2);
    await drag([20, 64], [52, 40]);
    await lab.shows('cursor', 'x 52, z 40');
    await button('Fit to sprite').click();
    // Four frames of 5 ticks. Of 16 ticks of stun, 4 more active ticks and the recovery leave 7.
    await lab.soon(figures).toBe('11 5 5 +7');
    expect(jabEdits().frames[2].hit).toEqual([[20, 48, 44, 56]]);

    await button('Jab').click();
    await button('Follow with Jab').click();
    await lab.soon(combos).toEqual(['1 hit, 40', '1 hit, 40']);
    for (const frame of [0, 0, 1]) await button(`Shorten frame ${frame}`).click();
    await lab.soon(figures).toBe('8 5 5 +7');
    expect(await combos()).toHaveLength(2);
    await button('Shorten frame 1').click();
    await lab.soon(combos).toEqual([expect.stringMatching(/^2 hits/)]);
    await lab.soon(figures).toBe('7 5 5 +7');
    expect(lab.seen.loads).toBe(1);
  });

  test('saves what statedef frames then measures', async () => {
    const { moves } = JSON.parse(await statedef('frames', 'pug', '--json'));
    expect(moves).toMatchObject([{ name: 'Jab', startup: 7, active: 5, recovery: 5, onHit: 7 }]);
  });

  test('drops the combo when the box is dragged away, and works by keyboard too', async () => {
    const { lab } = it;
    const { keyboard } = lab.page;
    const before = read(EDITS);
    await button('Frame 2').click();
    await button('Select').click();
    await lab.shows('frame', 2);
    await drag([36, 52], [36, 82]);
    await lab.soon(combos).toEqual([]);
    expect(await lab.fact('combos before')).toContain('2 hits');
    for (const key of ['Control+z', 'Shift+ArrowDown', 'Alt+ArrowRight', ']', 'c']) await keyboard.press(key);
    await lab.soon(() => jabEdits().hit).toEqual([[20, 38, 45, 46]]);
    expect(jabEdits().frames[2].ticks).toBe(6);
    for (let i = 0; i < 3; i++) await keyboard.press('Control+z');
    await lab.soon(() => read(EDITS)).toBe(before);
    await lab.soon(combos).toHaveLength(1);
  });

  test("follows the artist's save at the same moment, keeps the edits, and says where the art has changed", async () => {
    const { lab } = it;
    const [before, green] = [read(EDITS), Buffer.from([...GREEN, 255])];
    await button('Editor').click();
    await lab.page.getByLabel('Hurt').uncheck();
    await lab.seek(5);
    await button('Editor').click();
    await lab.shows('clip', 'jab');
    await lab.shows('frame', 1);
    expect((await picture()).includes(green)).toBe(false);
    put('art/pug/jab.png', strip(JAB.with(2, 35), GREEN));
    await lab.soon(lab.errors).toMatch(/frame 2 looks different.*edits are kept/);
    await lab.soon(async () => (await picture()).includes(green)).toBe(true);
    expect([await lab.fact('tick'), read(EDITS), lab.seen.loads]).toEqual(['5', before, 1]);

    await statedef('import', 'characters/pug');
    await lab.page.reload();
    await lab.soon(combos).toEqual([expect.stringMatching(/^2 hits/)]);
    await lab.soon(figures).toBe('7 5 5 +7');
    await button('They fit').click();
    await lab.soon(lab.errors).toBe('');
  });

  test('asks before it writes over a file that has changed meanwhile', async () => {
    const { lab } = it;
    await lab.shows('saved', `Saved in ${EDITS}`);
    const theirs = `${read(EDITS)}\n`;
    const changeFirst = (route) => {
      put(EDITS, theirs);
      return route.continue();
    };
    await lab.page.route('**/@statedef-edits', changeFirst, { times: 1 });
    await button('Lengthen frame 3').click();
    await lab.soon(lab.errors).toContain('has changed on disk');
    expect(read(EDITS)).toBe(theirs);
    await button('Overwrite it with mine').click();
    await lab.soon(() => jabEdits().frames[3].ticks).toBe(6);
  });

  test('saves for no request without the token, and for no other file', async () => {
    const request = { before: read(EDITS), edits: { version: 1, animations: {} } };
    const statuses = await it.lab.page.evaluate(
      async ([body, own]) => {
        const token = document.querySelector('meta[name=statedef-token]').content;
        const post = async (file, headers) =>
          (await fetch('@statedef-edits', { method: 'POST', headers, body: JSON.stringify({ ...body, file }) })).status;
        return [await post(own, {}), await post('game.ts', { 'statedef-token': token })];
      },
      [request, EDITS],
    );
    expect([statuses, read(EDITS), read('game.ts')]).toEqual([[403, 403], request.before, FILES['game.ts']]);
  });

  test("has the game's buttons, gauges and escapes, and plays the project's sounds and music", async () => {
    const { page, soon } = it.lab;
    await page.evaluate(listen);
    await button('Editor').click();
    await button('Inspector').click();
    await page.getByRole('heading', { name: 'Gauges' }).waitFor();
    await button('Dummy').click();
    await soon(() => page.getByLabel('Tech').locator('option').allTextContents()).toContain('quick rise');
    await page.getByLabel('Music').check();
    await button('Moves').click();
    await button('Jab').click();
    await soon(() => page.getByLabel('Inputs of player 1').locator('b').allTextContents()).toEqual(['A']);
    await soon(() => page.evaluate('heard')).toEqual(expect.arrayContaining(['0.5', '2.0']));
  });

  test('keeps the picture, down to its last row, under an error', async () => {
    const { lab } = it;
    const bottomThird = async () => {
      const data = await picture();
      return data.subarray(data.length - Math.floor(data.length / 3)).toString('base64');
    };
    await lab.page.getByLabel('Inputs', { exact: true }).uncheck();
    await lab.seek(3);
    const before = await bottomThird();
    put(INDEX, `${read(INDEX)} const = ;`);
    await lab.soon(lab.errors).toContain('Unexpected token');
    expect((await bottomThird()) === before).toBe(true);
  });
});
