import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, launchChromium } from './chromium.js';
import { type Site, serveSite, sitAt, VIEWPORT } from './game-site.js';

/** Runs in each page. Without WebRTC all stays on the test's own server; each transport has a test of its own. */
function useRelay() {
  window.RTCPeerConnection = undefined;
}

describeInBrowser('the game online', () => {
  let site: Site;
  let browser: Browser;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  async function sit(url) {
    const context = await browser.newContext({ viewport: VIEWPORT });
    await context.addInitScript(useRelay);
    const player = await sitAt(context, url);
    onTestFinished(async () => {
      await context.close();
      expect(player.errors).toEqual([]);
    });
    return player;
  }

  const shows = (player, pattern) =>
    expect.poll(async () => (await player.texts()).join('|'), { timeout: 60_000 }).toMatch(pattern);

  /** The host is Rook, and the guest Vesper, for one round. */
  async function meet() {
    const host = await sit(site.url);
    await host.tap('KeyD KeyD Enter');
    const guest = await sit(await host.page.locator('.link').textContent());
    await Promise.all([host.reach('select'), guest.reach('select')]);
    await Promise.all([host.tap('Enter'), guest.tap('KeyD Enter')]);
    await host.reach('stage');
    await host.tap('KeyW Enter');
    await Promise.all([host.fighting(), guest.fighting()]);
    return { host, guest };
  }

  it('is played to the same end on two pages, watched on a third, and played again', { timeout: 240_000 }, async () => {
    const { host, guest } = await meet();
    const spectator = await sit(await host.page.evaluate(() => game.services.room.watchLink));
    const all = [host, guest, spectator];
    await spectator.fighting();
    await shows(host, /\d+ ms · relay · 1 watching/);
    for (const { page } of all)
      await page.evaluate(() => void Object.assign(window, { fought: game.services.display.match }));

    await host.knockOut();
    for (const player of all) await shows(player, /Rook wins/);
    const ends = await Promise.all(all.map(({ page }) => page.evaluate(() => [fought.frame, fought.checksum()])));
    expect(ends).toEqual(all.map(() => ends[0]));

    await Promise.all(all.map((player) => player.wait(40)));
    await guest.tap('Enter');
    await shows(host, /ready for another match/);
    await Promise.all([host.tap('Enter'), spectator.tap('Enter')]);
    await Promise.all(all.map((player) => player.fighting()));
  });

  it('goes on while one tab is hidden, and so gets no display frames', async () => {
    const { host, guest } = await meet();
    await guest.page.evaluate(() => {
      window.requestAnimationFrame = () => 0;
      // A hidden tab's timers slow to one a second or less, so the packets alone must do.
      for (let id = setInterval(() => {}); id > 0; id--) clearInterval(id);
      Object.defineProperty(document, 'hidden', { value: true });
      document.dispatchEvent(new Event('visibilitychange'));
    });
    const frame = await host.page.evaluate(() => game.services.display.match.frame);
    await host.until((from) => game.services.display.match.frame > from + 180, frame);
    const hidden = await guest.page.evaluate(() => [game.flow.name, game.services.display.view.settings.sound]);
    expect(hidden).toEqual(['onlineFight', false]);
  });

  it('warns of silence, says when the other player has left, and offers the link again', async () => {
    const { host, guest } = await meet();
    await guest.page.evaluate(() => {
      loop.paused = true;
    });
    await shows(host, /Connection interrupted/);
    await guest.page.evaluate(() => game.flow.enter('title', null));
    await shows(host, /No contest.*left/);
    await host.wait(40);
    await host.tap('Enter');
    await shows(host, /Waiting for a challenger/);
    expect(await host.page.locator('.link').textContent()).toContain('#room=');
  });

  it('says so when a link leads to no room', async () => {
    const guest = await sit(`${site.url}#room=gone`);
    await shows(guest, /No room/);
    await guest.tap('Escape');
    expect([await guest.screen(), guest.page.url()]).toEqual(['title', site.url]);
  });
});
