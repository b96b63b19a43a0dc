import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { once } from '../harness/once.js';
import { launchChromium } from './chromium.js';
import { buildViews, serveViews } from './view-server.js';

/** Gives a suite a browser. `run` evaluates a function on a page that the suite shares; `open` makes a fresh one. */
export function useViewPage(args = []) {
  let server = null;
  let browser = null;
  let page = null;
  const uncaught = [];
  const open = async (options) =>
    (await server.open(browser, options))
      .on('pageerror', (error) => uncaught.push(error))
      .on('console', (message) => {
        if (message.text().includes('PixiJS') && message.type() !== 'log') uncaught.push(message.text());
      });
  beforeAll(async () => {
    [server, browser] = await Promise.all([
      once('views', buildViews).then(serveViews),
      launchChromium(args, { whole: false }),
    ]);
    page = await open();
  });
  afterEach(() => expect(uncaught.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return { open, run: (work, argument) => page.evaluate(work, argument) };
}
