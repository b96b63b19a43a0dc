import type { Browser } from 'playwright-core';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Input } from '../../src/input/bits.js';
import { describeInBrowser, launchChromium } from './chromium.js';

const PAGE = `<input><script type="module">
  import { createDevices, startFixedStep } from '/src/devices/index.ts';
  window.devices = createDevices();
  window.words = [];
  startFixedStep({ tick: () => words.push(devices.read()[0]) });
</script>`;

describeInBrowser('devices in a browser', () => {
  let server: ViteDevServer;
  let browser: Browser;
  beforeAll(async () => {
    const optimizeDeps = { noDiscovery: true };
    server = await createServer({ configFile: false, optimizeDeps, server: { port: 0, watch: null, ws: false } });
    await server.listen();
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  it('reads real keys, leaves text fields alone, and keeps a remapping over a reload', async () => {
    const page = await browser.newPage();
    await page.route('**/page', (route) => route.fulfill({ contentType: 'text/html', body: PAGE }));
    await page.goto(`${server.resolvedUrls.local[0]}page`);
    await page.evaluate(() => void devices.remap(0, 'HP'));
    await page.keyboard.press('KeyZ');
    await page.reload();
    await page.locator('input').pressSequentially('wasd');
    await page.locator('input').blur();
    await page.keyboard.press('KeyZ');
    await page.waitForFunction(() => words.some(Boolean) && words.at(-1) === 0);
    expect(await page.evaluate(() => [...new Set(words.filter(Boolean))])).toEqual([Input.HP]);
    expect(await page.inputValue('input')).toBe('wasd');
  });
});
