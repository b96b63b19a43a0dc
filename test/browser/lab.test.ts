import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { PACKAGE } from '../../src/lab/server/layout.js';
import { serveLab } from '../../src/lab/server/serve-lab.js';
import { texturesPerBatch } from './batch-size.js';
import { bytesOf, describeInBrowser, launchChromium } from './chromium.js';
import { createProject, visitLab } from './lab-project.js';

const VITEST = join(createRequire(import.meta.url).resolve('vitest/package.json'), '../vitest.mjs');

describeInBrowser('the lab', () => {
  const it = {};
  beforeAll(async () => {
    it.project = createProject();
    [it.browser, it.server] = await Promise.all([launchChromium(), serveLab({ project: it.project.root, port: 0 })]);
  });
  afterAll(async () => {
    await Promise.all([it.browser.close(), it.server.close()]);
    it.project.remove();
  });
  beforeEach(async () => {
    it.lab = await visitLab(it.browser, it.server.url);
  });
  afterEach(async () => {
    await it.lab.page.close();
    expect(it.lab.seen.errors).toEqual([]);
  });

  test('listens on this machine only, and fits 1280 by 720', async () => {
    expect(new URL(it.server.url).hostname).toBe('127.0.0.1');
    const size = await it.lab.page.evaluate(
      '[document.documentElement.scrollWidth, document.documentElement.scrollHeight]',
    );
    expect(size).toEqual([1280, 720]);
  });

  test('draws in small batches, which a machine without a GPU needs', async () => {
    await it.lab.soon(() => texturesPerBatch(it.lab.page)).toBe(2);
  });

  test('lists what beats the paused tick, and plays an answer', async () => {
    const { page, jab, soon } = it.lab;
    await jab(1);
    await page.keyboard.press('Digit7');
    await page.locator('[data-fact="answers 2"][aria-busy="false"]').getByText('Crouching guard').click();
    await soon(() => page.getByRole('status').textContent()).toContain('P2: Crouching guard (1) guards it');
    await page.getByRole('button', { name: 'Back to tick 1' }).click();
    await it.lab.shows('tick', 1);
  });

  test('restores the checksum when stepping back and forward', async () => {
    const { page, fact, shows, jab } = it.lab;
    await jab(12);
    const checksum = await fact('checksum');
    for (const key of ['Shift+KeyQ', 'KeyQ']) await page.keyboard.press(key);
    await shows('tick', 1);
    expect([await fact('health 2'), await fact('checksum')]).toEqual(['1000', expect.not.stringMatching(checksum)]);
    for (const key of ['KeyE', 'Shift+KeyE']) await page.keyboard.press(key);
    await shows('tick', 12);
    expect(await fact('checksum')).toBe(checksum);
  });

  test('is played and worked from the keyboard', async () => {
    const { page, soon, shows } = it.lab;
    await page.keyboard.press('Space');
    await shows('status', 'Recording');
    await page.keyboard.press('KeyR');
    await soon(() => page.locator('.command.fired').allTextContents()).toEqual(['LP']);
    await page.keyboard.press('Space');
    await shows('status', 'Paused');
    // Enter is a player's Start and Space a shortcut, but a focused button gets them first.
    await page.getByRole('button', { name: 'Graph' }).focus();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Home');
    await soon(() => page.locator('.node.current text').textContent()).toBe('0 Idle');
    for (const key of ['Tab', 'Tab', 'Space']) await page.keyboard.press(key);
    await page.getByLabel('On wake-up').pressSequentially('9 c');
    await shows('status', 'Paused');
    await page.getByLabel('On wake-up').press('Escape');
    await page.keyboard.press('KeyC');
    await shows('status', 'Recording');
  });

  test('fits the graph with the base module folded, and pans and zooms it', async () => {
    const { page, soon } = it.lab;
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const bounds = () => page.locator('.graph svg > g').boundingBox();
    await press('Graph');
    const frame = await page.locator('.graph').boundingBox();
    const fits = async () => {
      const { x, y, width, height } = await bounds();
      return x >= frame.x && y >= frame.y && x + width <= frame.x + frame.width && y + height <= frame.y + frame.height;
    };
    // The running state, and the jab.
    await soon(() => page.locator('.node').count()).toBe(2);
    await press('Base states');
    await soon(() => page.locator('.node').count()).toBeGreaterThan(20);
    await soon(fits).toBe(true);
    const before = await bounds();
    await page.mouse.move(frame.x + 5, frame.y + 5);
    await page.mouse.down();
    await page.mouse.move(frame.x + 105, frame.y + 5);
    await page.mouse.up();
    await soon(async () => Math.round((await bounds()).x - before.x)).toBe(100);
    await page.mouse.wheel(0, -400);
    await soon(async () => (await bounds()).width).toBeGreaterThan(before.width * 1.5);
    await press('Fit');
    await soon(fits).toBe(true);
  });

  test('saves a replay, and opens one by file or by drop', async () => {
    const { page, soon, fact, shows, jab, seek } = it.lab;
    const notice = () => page.getByRole('status').textContent();
    await jab(20);
    const checksum = await fact('checksum');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Save replay' }).click(),
    ]);
    const buffer = await bytesOf(download);
    await page.keyboard.press('Digit0');
    await page.getByLabel('Open replay').setInputFiles({ name: 'a.replay', mimeType: 'text/plain', buffer });
    await soon(notice).toBe('Opened a.replay.');
    await seek(20);
    await shows('checksum', checksum);

    const drop = (text) =>
      page.evaluate((content) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], 'b.replay'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      }, text);
    await drop('not a replay');
    await soon(notice).toMatch(/^b\.replay/);
    await shows('checksum', checksum);
    await drop(String(buffer));
    await soon(notice).toBe('Opened b.replay.');
  });

  test('copies a test that passes unedited', async () => {
    const { page, soon, jab } = it.lab;
    const { root, write } = it.project;
    await jab(30);
    await page.getByRole('button', { name: 'Copy as test' }).click();
    await soon(() => page.getByRole('dialog').textContent()).toContain('Copied');
    const code = await page.evaluate(() => navigator.clipboard.readText());
    expect(code).toContain('health: 970');

    write('test/copied.test.ts', code);
    write(
      'vitest.config.js',
      `const source = ${JSON.stringify(`${PACKAGE}/src`)};
      export default { resolve: { alias: {
        'statedef/vitest': source + '/vitest/index.ts', 'statedef/roster': source + '/roster.ts', statedef: source + '/index.ts',
      } } };`,
    );
    symlinkSync(join(VITEST, '..'), join(root, 'node_modules/vitest'), 'junction');
    const { stdout } = await promisify(execFile)(process.execPath, [VITEST, 'run', '--reporter=json'], { cwd: root });
    expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
  });
});
