import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { serveGame } from '../../../src/server/index.js';
import { once } from '../../harness/once.js';
import { launchChromium } from '../chromium.js';
import { sitAt, VIEWPORT } from '../game-site.js';
import { buildOwnGames } from './build.js';

/** Serves the games of `games.ts` to a suite. Their page has a strict Content-Security-Policy. */
export function useOwnGames() {
  let server: Awaited<ReturnType<typeof serveGame>>;
  let browser: Browser;
  const folder = () => once('own-games', buildOwnGames);
  beforeAll(async () => {
    [server, browser] = await Promise.all([serveGame({ folder: await folder(), port: 0 }), launchChromium()]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  async function open(options) {
    const context = await browser.newContext({ viewport: VIEWPORT, ...options });
    onTestFinished(() => context.close());
    return context;
  }

  return {
    folder,
    open,
    urlOf: (game) => `${server.url}?game=${game}`,
    /** A player at one of the games. The test fails if the page logs an error that the test has not taken. */
    async sit(game, options = {}) {
      const player = await sitAt(await open(options), `${server.url}?game=${game}`);
      onTestFinished(() => expect(player.errors).toEqual([]));
      return player;
    },
  };
}
