import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { serveGame } from '../../src/server/index.js';
import { CHROMIUM_FLAGS, describeInBrowser, findChromium } from '../browser/chromium.js';
import { prepare } from '../browser/game-site.js';
import { useRelay } from '../browser/online-players.js';
import { scratchFolder } from '../harness/once.js';
import { buildDuel } from './duel.js';

/** What itch.io lets a game's frame do. The clipboard is not among it. */
const ALLOW =
  'autoplay; fullscreen *; geolocation; microphone; camera; midi; monetization; xr-spatial-tracking; gamepad; ' +
  'gyroscope; accelerometer; xr; cross-origin-isolated; web-share';

/** A page of another site around the game, with a field to paste into. */
async function servePortal(game) {
  const frame = `<iframe src="${game}" width="480" height="270" allow="${ALLOW}" allowfullscreen scrolling="no" frameborder="0">`;
  const page = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0">${frame}</iframe><textarea></textarea>`;
  const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end(page));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://localhost:${server.address().port}/`;
}

/** Runs in the frame. */
function textsShown() {
  const within = (node) =>
    !node.visible ? [] : typeof node.text === 'string' ? node.text : node.children.flatMap(within);
  game.draw();
  return within(app.stage).join('|');
}

describeInBrowser("in a frame with itch.io's permissions", () => {
  /** With Chrome's usual setting. A private window, and Debian's own default, refuse a frame its storage. */
  async function openBrowser() {
    const profile = scratchFolder('profile');
    mkdirSync(join(profile, 'Default'));
    writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify({ profile: { cookie_controls_mode: 2 } }));
    const options = { executablePath: findChromium(), args: CHROMIUM_FLAGS, viewport: { width: 640, height: 400 } };
    const context = await chromium.launchPersistentContext(profile, options);
    onTestFinished(() => context.close());
    await context.addInitScript(useRelay);
    return context;
  }

  async function visit(context, portal) {
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const frame = () => page.frames()[1];
    const until = (condition, value) => frame().waitForFunction(condition, value, { polling: 20, timeout: 90_000 });
    const texts = () => expect.poll(() => frame().evaluate(textsShown), { timeout: 90_000 });
    async function load() {
      await page.goto(portal);
      await until(() => window.game);
      await frame().evaluate(prepare);
    }
    /** Presses Enter with the cursor on a row. */
    async function choose(row) {
      await frame().evaluate((cursor) => {
        game.flow.trail.at(-1).memory.cursor = cursor;
        game.tick();
      }, row);
      await page.keyboard.press('Enter');
    }
    await load();
    return { page, frame, errors, until, texts, load, choose };
  }

  it('asks for a click, copies without the clipboard permission, and is joined by a pasted code', async () => {
    const server = await serveGame({ folder: await buildDuel(), port: 0 });
    onTestFinished(() => server.close());
    const [context, portal] = [await openBrowser(), await servePortal(server.url)];
    const [host, guest] = [await visit(context, portal), await visit(context, portal)];
    for (const { page, texts, choose } of [host, guest]) {
      await texts().toMatch('Click here to play with the keyboard');
      await page.mouse.click(20, 200);
      await texts().not.toMatch('Click here');
      await choose(2);
      await texts().toMatch(/joins with this code.*Copy the code\|Copy the link/s);
    }
    expect(await host.frame().evaluate(() => document.featurePolicy.allowsFeature('clipboard-write'))).toBe(false);
    const { link, code } = await host
      .frame()
      .evaluate(() => ({ link: game.services.room.link, code: game.services.room.code }));
    const field = host.frame().locator('.link');
    expect(
      await field.evaluate((one) => one.scrollWidth <= one.clientWidth && one.scrollHeight <= one.clientHeight),
    ).toBe(true);

    await host.frame().evaluate(() => {
      const { execCommand } = document;
      document.execCommand = (command) => {
        window.copiedIn = window.event?.type;
        return execCommand.call(document, command);
      };
    });
    await host.choose(1);
    await host.texts().toMatch('Copied');
    expect(await host.frame().evaluate(() => copiedIn)).toBe('keydown');
    await host.page.locator('textarea').press('Control+V');
    expect(await host.page.locator('textarea').inputValue()).toBe(link);

    await host.page.mouse.click(20, 200);
    await host.choose(0);
    await host.texts().toMatch('The first to enter it');
    await guest.choose(3);
    await guest.until(() => game.flow.name === 'roomCode');
    await guest.page.keyboard.press('Control+V');
    for (const { until } of [host, guest]) await until(() => game.flow.name === 'select');

    // The page around the frame has no room in its address.
    await guest.load();
    await guest.until(() => game.flow.name === 'select');
    expect(await guest.frame().evaluate(() => [game.services.room.role, game.services.room.code])).toEqual([
      'guest',
      code,
    ]);
    expect([...host.errors, ...guest.errors]).toEqual([]);
  });
});
