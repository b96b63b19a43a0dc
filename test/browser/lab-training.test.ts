import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { PACKAGE } from '../../src/lab/server/layout.js';
import { serveSite as play } from '../../src/site/play/serve.js';
import { serveSite } from '../harness/game.js';
import { describeInBrowser, launchChromium } from './chromium.js';
import { visitLab } from './lab-project.js';

describeInBrowser("the game's Training", () => {
  const it = {};
  beforeAll(async () => {
    it.browser = await launchChromium();
  });
  afterAll(() => it.browser.close());

  test('works in a static build, under any path', async () => {
    const server = await serveSite();
    onTestFinished(() => server.close());
    const lab = await visitLab(it.browser, `${server.url}lab/`);
    const full = Number(await lab.fact('health 2'));
    await lab.jab(20);
    expect(Number(await lab.fact('health 2'))).toBeLessThan(full);
    expect(await lab.page.getByRole('link').evaluate((link) => link.pathname)).toBe('/some/where/index.html');
    await lab.page.getByRole('button', { name: 'Copy as test' }).click();
    const code = await lab.page.getByLabel('Test code').inputValue();
    expect(code.match(/(?<=from ').+(?=')/g)).toEqual(['statedef/roster', 'statedef/vitest', 'vitest']);
    expect(lab.seen.errors).toEqual([]);
    await lab.page.close();
  });

  test("reloads the checkout's characters, without the page load that the game gets", async () => {
    const spy = {
      name: 'spy',
      configureServer: ({ watcher }) => void Object.assign(it, { watcher }),
    };
    const server = await play({ project: PACKAGE, port: 0, diagnose: async () => '', plugins: [spy] });
    onTestFinished(() => server.close());
    const game = await it.browser.newPage({ viewport: { width: 160, height: 90 } });
    await game.goto(server.url, { timeout: 90_000 });
    const lab = await visitLab(it.browser, `${server.url}lab/`);
    await lab.jab(20);
    const gameLoads = game.waitForEvent('load', { timeout: 90_000 });
    it.watcher.emit('change', `${PACKAGE}/characters/rook/standing.ts`);
    await lab.soon(() => lab.page.getByRole('status').textContent()).toBe('Reloaded Rook, and replayed to tick 20.');
    await gameLoads;
    expect(await lab.page.locator('header').evaluate((bar) => bar.offsetHeight)).toBeLessThan(45);
    expect(lab.seen).toEqual({ loads: 1, errors: [] });
  });
});
