import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { PACKAGE } from '../../src/lab/server/layout.js';
import { describeInBrowser, launchChromium } from './chromium.js';
import { visitLab } from './lab-project.js';

const GAME = { configFile: `${PACKAGE}/src/game/vite.config.ts`, logLevel: 'error' };
const ADDRESS = { host: '127.0.0.1', port: 0 };

describeInBrowser("the game's Training", () => {
  const it = {};
  beforeAll(async () => {
    it.folder = mkdtempSync(join(tmpdir(), 'statedef-training-'));
    it.browser = await launchChromium();
  });
  afterAll(async () => {
    await it.browser.close();
    rmSync(it.folder, { recursive: true, force: true });
  });

  test('works in a static build, under any path', async () => {
    const outDir = join(it.folder, 'site');
    await build({ ...GAME, build: { outDir } });
    const server = await preview({ ...GAME, base: '/deep/path/', build: { outDir }, preview: ADDRESS });
    onTestFinished(() => server.close());
    const lab = await visitLab(it.browser, `${server.resolvedUrls.local[0]}lab/`);
    const full = Number(await lab.fact('health 2'));
    await lab.jab(20);
    expect(Number(await lab.fact('health 2'))).toBeLessThan(full);
    expect(await lab.page.getByRole('link').evaluate((link) => link.pathname)).toBe('/deep/path/');
    await lab.page.getByRole('button', { name: 'Copy as test' }).click();
    const code = await lab.page.getByLabel('Test code').inputValue();
    expect(code.match(/(?<=from ').+(?=')/g)).toEqual(['statedef/roster', 'statedef/vitest', 'vitest']);
    expect(lab.seen.errors).toEqual([]);
    await lab.page.close();
  });

  test("reloads the checkout's characters, without the page load that the game gets", async () => {
    const server = await createServer({
      ...GAME,
      cacheDir: join(it.folder, 'cache'),
      server: { ...ADDRESS, watch: null },
    });
    onTestFinished(() => server.close());
    await server.listen();
    const game = await it.browser.newPage({ viewport: { width: 160, height: 90 } });
    await game.goto(server.resolvedUrls.local[0], { timeout: 90_000 });
    const lab = await visitLab(it.browser, `${server.resolvedUrls.local[0]}lab/`);
    await lab.jab(20);
    const gameLoads = game.waitForEvent('load', { timeout: 90_000 });
    server.watcher.emit('change', `${PACKAGE}/characters/rook/standing.ts`);
    await lab.soon(() => lab.page.getByRole('status').textContent()).toBe('Reloaded Rook, and replayed to tick 20.');
    await gameLoads;
    expect(await lab.page.locator('header').evaluate((bar) => bar.offsetHeight)).toBeLessThan(45);
    expect(lab.seen).toEqual({ loads: 1, errors: [] });
  });
});
