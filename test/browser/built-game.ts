import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';
import { type Site, serveSite, sitAt, VIEWPORT } from './game-site.js';

/** From the title: versus, with player 2 on the right, for one round with no time limit for a slow machine to run into. */
export const TWO_PLAYERS = 'KeyD Enter KeyS KeyS KeyS KeyA KeyA KeyS KeyA KeyS KeyD KeyS Enter';

/** Serves the bundled game to a suite. A test fails if its page logs an error. */
export function useBuiltGame() {
  let site: Site;
  let browser: Browser;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  async function sit(prepare?, viewport = VIEWPORT) {
    const context = await browser.newContext({ viewport });
    if (prepare) await context.addInitScript(prepare);
    const player = await sitAt(context, site.url);
    onTestFinished(async () => {
      await context.close();
      expect(player.errors).toEqual([]);
    });
    return player;
  }

  return { sit, url: () => site.url };
}

export async function startDuel(player) {
  await player.tap(`${TWO_PLAYERS} KeyR KeyI`);
  await player.reach('stage');
  await player.tap('Enter');
  await player.fighting();
}
