import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { STARTER_LAYOUT } from '../../src/cli/templates/starter.js';
import { serveLab } from '../../src/lab/server/serve-lab.js';
import { statedef } from '../cli/rig.js';
import { write } from '../harness/shell.js';
import { describeInBrowser, launchChromium } from './chromium.js';
import { visitLab } from './lab-project.js';

const [WIDTH, HEIGHT] = STARTER_LAYOUT.fighter.frame;
const [TYPED, STRIP] = ['characters/block/animations.ts', 'characters/hero/art/jab.png'];

// Each test goes on from where the one before it ended, as an author would.
describeInBrowser('between the source, the art and the editor of a new project', () => {
  const it = {};
  const read = (file) => readFileSync(join(it.project, file), 'utf8');
  const change = (file, from, to) => write(join(it.project, file), read(file).replace(from, to));
  const edits = (who) => JSON.parse(read(`characters/${who}/edits.json`)).animations;
  const button = (name) => it.lab.page.getByRole('button', { name, exact: true });
  const field = (name) => it.lab.page.getByLabel(name, { exact: true });
  const status = () => it.lab.page.getByRole('status').textContent();
  /** Startup, active and recovery. */
  const figures = async () => (await it.lab.page.locator('.outcome tbody td').allTextContents()).slice(1, 4).join(' ');
  /** Each frame's ticks, and `!` for a hit box. */
  const frames = () =>
    it.lab.page
      .locator('.frames li:not(.dropped)')
      .evaluateAll((cells) =>
        cells
          .map((cell) => cell.querySelector('[data-fact]').textContent + (cell.matches('.active') ? '!' : ''))
          .join(' '),
      );

  async function inProject(...args) {
    const before = process.cwd();
    process.chdir(it.project);
    return statedef(...args).finally(() => process.chdir(before));
  }

  async function openJab(fighter, frame) {
    await it.lab.page.locator(`[data-clip="${fighter}/jab"]`).click();
    await button(`Frame ${frame}`).click();
    await button('hit 0').click();
  }

  /** Saves the jab's strip with these frames of the mannequin's: the jab's by their index, or another's first by name. */
  function repaint(picks) {
    const strip = new PNG({ width: WIDTH * picks.length, height: HEIGHT });
    for (const [place, pick] of picks.entries()) {
      const [name, index] = typeof pick === 'number' ? ['jab', pick] : [pick, 0];
      const from = PNG.sync.read(readFileSync(`starter/fighter/art/${name}.png`));
      PNG.bitblt(from, strip, index * WIDTH, 0, WIDTH, HEIGHT, place * WIDTH, 0);
    }
    write(join(it.project, STRIP), PNG.sync.write(strip));
  }

  beforeAll(async () => {
    it.project = realpathSync(mkdtempSync(join(tmpdir(), 'statedef-lab-')));
    await inProject('init', '--title', 'Lab');
    await inProject('new', 'block', '--no-art');
    it.browser = await launchChromium();
    it.server = await serveLab({ project: it.project, port: 0 });
    it.lab = await visitLab(it.browser, it.server.url);
    await it.lab.page.setViewportSize({ width: 1280, height: 800 });
  });
  afterAll(async () => {
    await Promise.all([it.browser?.close(), it.server?.close()]);
    rmSync(it.project, { recursive: true, force: true });
    expect(it.lab.seen.errors).toEqual([]);
  });

  test('what is typed goes to the box that it was typed for, also when a click on another ends it', async () => {
    const { page, soon } = it.lab;
    await button('Editor').click();
    await openJab('Block', 1);
    const clickHurtBox = () => page.locator('[data-shape="hurt 0"]').click();
    await field('Front').fill('65');
    await clickHurtBox();
    await soon(() => field('Front').inputValue()).toBe('15');
    await button('hit 0').click();
    await soon(() => field('Front').inputValue()).toBe('65');
    await field('Tag').fill('tip');
    await clickHurtBox();
    await soon(() => edits('block').jab?.frames).toEqual({ 1: { hit: [[15, 40, 65, 68]], hitTags: ['tip'] } });
  });

  test('a change in the source that the edit hides is shown with both values, and either can be had', async () => {
    const { lab } = it;
    await button('Editor').click();
    change(TYPED, '[15, 40, 55, 68]', '[15, 40, 120, 68]');
    await lab.soon(status).toContain('but edits.json hides a change');
    expect(await lab.fact('edits')).toMatch(/\[15, 40, 65, 68\] "tip" hides the source's \[15, 40, 120, 68\]/);
    await button('Review').click();
    await button('Frame 1, hit boxes').click();
    await button('hit 0').click();
    await button('Keep the edit').click();
    await lab.soon(lab.errors).toBe('');
    expect(await field('Front').inputValue()).toBe('65');

    change(TYPED, '[15, 40, 120, 68]', '[15, 40, 130, 68]');
    await button('Use the source').click();
    await lab.soon(() => field('Front').inputValue()).toBe('130');
    await lab.soon(() => edits('block')).toEqual({});
  });

  test('an animation that is added after the edits gets advice that fits', async () => {
    const { page, soon } = it.lab;
    change(
      'characters/block/index.ts',
      '  animations,',
      '  animations: { ...animations, wave: { frames: [{ ticks: 9 }] } },',
    );
    await page.locator('[data-clip="Block/wave"]').click();
    await soon(() => page.getByRole('note').textContent()).toMatch(/put it among those that withBoxes is given/);
    expect(await page.getByRole('note').textContent()).not.toContain('sheet');
  });

  test("boxes and timing stay with the mannequin's pictures as the artist saves the strip", async () => {
    const { lab } = it;
    await field('P1').selectOption('Hero');
    await field('Edit').selectOption('Hero');
    await openJab('Hero', 1);
    await lab.soon(figures).toBe('4 2 7');
    expect(await lab.fact('measured')).toContain('against Hero');
    await button('Jab').click();
    await lab.seek(4);

    repaint([0, 'hook', 1, 2, 3, 4]);
    await lab.soon(frames).toBe('3 2 2! 3 2 2');
    await lab.soon(figures).toBe('6 2 7');
    expect(await lab.errors()).toContain('frame 1 is new');
    await button('Frame 5').click();
    await button('Drop').click();
    await lab.soon(figures).toBe('6 2 5');

    repaint([0, 1, 'hook', 2, 3, 4, 'kick']);
    await lab.soon(frames).toBe('3 2! 2 3 2 2');
    await button("Bring back the source's frame 5").click();
    await button('They fit').click();
    await lab.soon(figures).toBe('4 2 14');
    await lab.soon(lab.errors).toBe('');
    await lab.shows('saved', 'Saved in characters/hero/edits.json');
    expect([(await inProject('check', 'hero', '--strict')).code, lab.seen.loads]).toEqual([0, 1]);
  });

  test('a refused script leaves its field, and Enter performs again for another dummy', async () => {
    const { page, soon } = it.lab;
    await button('Editor').click();
    await button('Dummy').click();
    await field('On wake-up').fill('623Q');
    await field('On wake-up').press('Enter');
    await soon(status).toContain('623Q');
    await soon(() => field('On wake-up').inputValue()).toBe('');

    await button('Moves').click();
    await field('Perform').fill('6*30 HP 5*5 LP');
    await field('Perform').press('Enter');
    await soon(() => page.locator('.scrubber .hit').getAttribute('d')).not.toBe('');
    await page.keyboard.press('Escape');
    await page.keyboard.press('End');
    await soon(() => page.locator('.inputs .why').allTextContents()).toEqual([
      expect.stringContaining('no control in'),
    ]);
    await it.lab.seek(45);
    await button('Dummy').click();
    await field('Guard').selectOption('All');
    await button('Moves').click();
    await field('Perform').press('Enter');
    await soon(() => page.locator('.scrubber .block').getAttribute('d')).not.toBe('');
  });

  test("at 1280 by 800, the graph's ways out get ten rows, and say what a command needs", async () => {
    await it.lab.seek(0);
    await button('Graph').click();
    const exits = it.lab.page.locator('.exits');
    expect(await exits.textContent()).toContain('K (while crouching)');
    const [list, row] = await Promise.all([exits, exits.locator('dt').first()].map((one) => one.boundingBox()));
    expect(list.height / row.height).toBeGreaterThanOrEqual(10);
  });

  test('an edit and a repaint made while the lab is stopped take effect when it is back, and the dummy is as it was', async () => {
    const { lab } = it;
    await button('Editor').click();
    await openJab('Hero', 1);
    const port = Number(new URL(it.server.url).port);
    await it.server.close();
    await button('Lengthen frame 1').click();
    await lab.shows('saved', 'Not saved');
    repaint([0, 1, 2, 3, 4]);
    it.server = await serveLab({ project: it.project, port });
    await lab.soon(() => edits('hero').jab.frames[1].ticks).toBe(3);
    // The last frame was dropped and brought back, so it has the source's 5 ticks.
    await lab.soon(figures).toBe('4 3 10');
    await button('Editor').click();
    await button('Dummy').click();
    expect(await field('Guard').inputValue()).toBe('All');
  });
});
