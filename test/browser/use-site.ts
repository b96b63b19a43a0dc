import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';
import { type Site, VIEWPORT } from './game-site.js';

/** Gives a suite a server and a browser. A context that a test opens is closed with the test. */
export function useSite(serve) {
  let site: Site;
  let browser: Browser;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serve(), launchChromium()]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  async function open(options) {
    const context = await browser.newContext({ viewport: VIEWPORT, ...options });
    onTestFinished(() => context.close());
    return context;
  }

  return { open, url: () => site.url };
}
