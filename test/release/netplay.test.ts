import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { parseReplay } from '../../src/index.js';
import { serveGame } from '../../src/server/index.js';
import { CHROMIUM_FLAGS, describeInBrowser, findChromium, launchChromium } from '../browser/chromium.js';

// Plain loopback candidates, instead of names that are looked up by multicast.
const LOOPBACK_WEBRTC = ['--allow-loopback-in-peer-connection', '--disable-features=WebRtcHideLocalIpsWithMdns'];

/** Runs in each page: keeps WebRTC on loopback, and lets the test see what the page opened. */
function observeWebRtc() {
  const { addIceCandidate, createDataChannel } = RTCPeerConnection.prototype;
  RTCPeerConnection.prototype.addIceCandidate = async function (candidate) {
    if (candidate.candidate.includes(' 127.0.0.1 ')) await addIceCandidate.call(this, candidate);
  };
  RTCPeerConnection.prototype.createDataChannel = function (...options) {
    window.connection = this;
    window.channel = createDataChannel.apply(this, options);
    window.firstChannel ??= window.channel;
    return window.channel;
  };
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (data) {
    window.socket = this;
    send.call(this, data);
  };
}

describeInBrowser('two pages', () => {
  let folder: string;
  let browser: Browser;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'statedef-netplay-'));
    const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
    await build({
      configFile: false,
      root: path('netplay'),
      logLevel: 'error',
      resolve: { alias: [{ find: /^statedef$/, replacement: path('../../src/index.ts') }] },
      build: { outDir: folder, emptyOutDir: true },
    });
    browser = await launchChromium(LOOPBACK_WEBRTC);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function open(url) {
    // Chromium offers the loopback interface only to pages that may use a microphone.
    const context = await browser.newContext({ permissions: ['microphone'] });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await page.addInitScript(observeWebRtc);
    await page.goto(url);
    await page.waitForFunction(() => window.room);
    return page;
  }

  const all = (pages, condition, value) => Promise.all(pages.map((page) => page.waitForFunction(condition, value)));

  async function meet(query, transport) {
    const server = await serveGame({ folder, port: 0 });
    onTestFinished(() => server.close());
    const host = await open(server.url + query);
    const pages = [host, await open(await host.evaluate(() => room.link))];
    await all(pages, (expected) => window.session?.match.frame > 30 && room.transport === expected, transport);
    return { server, host, pages };
  }

  async function fightToTheEnd(pages) {
    await all(pages.slice(0, 2), () => session.match.round.phase === 'fight');
    await pages[0].keyboard.down('KeyD');
    await pages[1].keyboard.press('KeyR');
    await all(pages, () => /finished|stopped/.test(window.session?.status));
    const results = await Promise.all(
      pages.map((page) =>
        page.evaluate(() => [
          session.status,
          session.match.round.winner,
          session.match.frame,
          session.match.checksum(),
        ]),
      ),
    );
    expect(results[0].slice(0, 2)).toEqual(['finished', 2]);
    expect(results).toEqual(pages.map(() => results[0]));
    const replays = await Promise.all(pages.map((page) => page.evaluate(() => JSON.stringify(session.replay()))));
    expect(new Set(replays).size).toBe(1);
  }

  it('play a round over WebRTC, with the server gone', async () => {
    const { server, host, pages } = await meet('', 'webrtc');
    const used = await host.evaluate(() => [
      channel.ordered,
      channel.maxRetransmits,
      connection.getConfiguration().iceServers,
    ]);
    expect(used).toEqual([false, 0, []]);
    await server.close();
    await fightToTheEnd(pages);
  });

  it('play a round over the relay, with a late spectator', async () => {
    const { host, pages } = await meet('?relay', 'relay');
    expect(await host.evaluate(() => 'connection' in window)).toBe(false);
    await fightToTheEnd([...pages, await open(await host.evaluate(() => room.watchLink))]);
  });

  it('play on over the relay when WebRTC breaks', async () => {
    const { host, pages } = await meet('', 'webrtc');
    await host.evaluate(() => connection.close());
    await all(pages, () => room.transport === 'relay');
    await fightToTheEnd(pages);
  });

  it("play on over WebRTC when the guest loses the server and somebody takes the guest's place", async () => {
    const { host, pages } = await meet('', 'webrtc');
    // A close code that a page which leaves on purpose does not send.
    await pages[1].evaluate(() => socket.close(4999));
    await host.waitForFunction(() => room.status === 'waiting');
    const newcomer = await open(await host.evaluate(() => room.link));
    await host.waitForFunction(() => room.opponentChoice);
    expect(await host.evaluate(() => room.transport)).toBe('webrtc');
    await fightToTheEnd(pages);

    await host.evaluate(() => start());
    await all([host, newcomer], () => window.session?.status === 'playing' && session.match.frame > 30);
    expect(await host.evaluate(() => firstChannel.readyState)).toBe('closed');
  });

  it('each download a replay when they go out of sync', async () => {
    const { host, pages } = await meet('?relay', 'relay');
    const downloads = Promise.all(pages.map((page) => page.waitForEvent('download')));
    await host.evaluate(() => {
      session.match.checksum = () => 0;
    });
    for (const [side, download] of (await downloads).entries()) {
      expect(download.suggestedFilename()).toMatch(new RegExp(`^desync-\\d+-p${side + 1}\\.replay$`));
      expect(parseReplay(readFileSync(await download.path(), 'utf8')).ticks).toBeGreaterThan(20);
    }
  });

  // Playwright makes every page believe that it is in front, so this takes Puppeteer and a user's throttling.
  it.each([
    ['webrtc', ''],
    ['relay', '?relay'],
  ])('play a round over %s while one is a hidden tab', async (transport, query) => {
    const server = await serveGame({ folder, port: 0 });
    onTestFinished(() => server.close());
    const tabs = await puppeteer.launch({
      executablePath: findChromium(),
      args: [...CHROMIUM_FLAGS, ...LOOPBACK_WEBRTC, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
      ignoreDefaultArgs: ['--disable-background-timer-throttling', '--disable-renderer-backgrounding'],
    });
    onTestFinished(() => tabs.close());
    await tabs.defaultBrowserContext().overridePermissions(server.url, ['microphone']);
    const until = (page, condition) => page.waitForFunction(condition, { polling: 100, timeout: 60_000 });
    async function openTab(url) {
      const page = await tabs.newPage();
      await page.evaluateOnNewDocument(observeWebRtc);
      await page.goto(url);
      await until(page, () => window.room);
      return page;
    }
    const host = await openTab(server.url + query);
    const guest = await openTab(await host.evaluate(() => room.link));
    // Longer than the 5 seconds of silence that end a match.
    await until(guest, () => window.session?.match.frame > 360 || window.session?.problem);
    expect(await host.evaluate(() => [document.hidden, room.transport])).toEqual([true, transport]);
    await guest.keyboard.press('KeyR');
    const results = [];
    for (const page of [guest, host]) {
      await until(page, () => /finished|stopped/.test(session.status));
      results.push(await page.evaluate(() => [session.status, session.match.round.winner, session.match.checksum()]));
    }
    expect(results).toEqual([0, 1].map(() => ['finished', 2, results[0][2]]));
  });

  it('notice when one is closed', async () => {
    const { host, pages } = await meet('', 'webrtc');
    await pages[1].close();
    await host.waitForFunction(() => session.status === 'stopped');
    expect(await host.evaluate(() => [session.problem.reason, room.status])).toEqual(['left', 'waiting']);
  });
});
