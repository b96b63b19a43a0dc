import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { serveGame } from '../../src/server/index.js';
import { findChromium, launchChromium } from '../browser/chromium.js';
import { buildOwnGames } from '../browser/own-game/build.js';
import { row } from './measure.js';

const MATCHES = 20;
/** The browser compiles and caches during the first few, and the list of recent replays fills. */
const WARM_UP = 8;
const MOST_GROWTH = 0.05;

/** Runs before the page's scripts. Decoded images and sounds lie outside the heap, so they are counted by themselves. */
const WATCH_DECODERS = `{
  const decoded = [];
  const watch = (owner, name) => {
    const decode = owner[name];
    owner[name] = async function (...args) {
      const result = await decode.apply(this, args);
      decoded.push(new WeakRef(result));
      return result;
    };
  };
  watch(window, 'createImageBitmap');
  watch(BaseAudioContext.prototype, 'decodeAudioData');
  const bytesOf = (one) => 4 * (one.numberOfChannels ? one.length * one.numberOfChannels : one.width * one.height);
  window.decodedBytes = () => decoded.reduce((sum, ref) => sum + (ref.deref() ? bytesOf(ref.deref()) : 0), 0);
}`;

/** Runs in the page: picks the next two fighters on the select screen, lets two CPUs fight, and returns to the title. */
const PLAY = `async (number) => {
  const { flow, services } = game;
  const { characters, stages } = services.game;
  const press = (code) => ['keydown', 'keyup'].map((type) => dispatchEvent(new KeyboardEvent(type, { code })));
  const isLoading = (node) => node.label === 'status' ? node.children.some((one) => one.visible) : node.children.some(isLoading);
  async function paint() {
    do {
      game.draw();
      await new Promise((resolve) => setTimeout(resolve, 30));
    } while (!services.display.ready || isLoading(app.stage));
    game.draw();
    app.render();
  }
  const plan = {
    game: services.game, mode: 'versus', teamMode: 'simultaneous', bestOf: 1, seconds: 30,
    teams: [0, 1].map((side) => [{ character: characters[(2 * number + side) % characters.length] }]),
    controllers: [['hard'], ['hard']],
    stage: stages[number % stages.length],
  };
  flow.enter('select', { plan });
  while (flow.name !== 'result') {
    const screen = flow.name;
    await paint();
    for (let tick = 1; flow.name === screen; tick++) {
      if (screen !== 'fight' && tick % 4 === 0) press('Enter');
      game.tick();
      if (tick % 10 === 0) game.draw();
      if (tick % 400 === 0) await paint();
    }
  }
  await paint();
  flow.enter('title', null);
  await paint();
}`;

/** The bytes in a heap snapshot, without compiled code: that grows for as long as the engine finds more to optimise. */
async function heapOf(session) {
  const chunks = [];
  const keep = ({ chunk }) => chunks.push(chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', keep);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const [type, size] = ['type', 'self_size'].map((name) => fields.indexOf(name));
  let bytes = 0;
  for (let i = 0; i < nodes.length; i += fields.length) if (types[nodes[i + type]] !== 'code') bytes += nodes[i + size];
  return bytes;
}

async function heldBy(page, session) {
  // The title's music loads, and the fight's fades out.
  await page.waitForTimeout(3000);
  await page.evaluate('game.draw(), app.render()');
  const heap = await heapOf(session);
  const media = await page.evaluate(`decodedBytes() + app.renderer.texture.managedTextures
    .reduce((sum, one) => sum + (one ? 4 * one.pixelWidth * one.pixelHeight : 0), 0)`);
  return { heap: heap / 1e6, media: media / 1e6 };
}

async function rowsOf(browser, what, folder, query = '') {
  const server = await serveGame({ folder, port: 0 });
  const page = await browser.newPage({ viewport: { width: 480, height: 270 } });
  try {
    await page.addInitScript(WATCH_DECODERS);
    await page.goto(server.url + query);
    await page.waitForFunction(() => window.game);
    await page.evaluate('loop.stop()');
    // A real key, since a browser plays no sound before one.
    await page.keyboard.press('KeyZ');
    const session = await page.context().newCDPSession(page);
    const held = [];
    for (let match = 1; match <= WARM_UP + MATCHES; match++) {
      await page.evaluate(`(${PLAY})(${match})`);
      if (match === WARM_UP || match === WARM_UP + MATCHES) held.push(await heldBy(page, session));
    }
    return Object.entries({ heap: 'Heap without compiled code', media: 'Images, textures and sounds' }).map(
      ([key, name]) => {
        const [before, after] = held.map((one) => one[key]);
        return row(
          `${name} before and after ${MATCHES} matches, ${what}`,
          `${before.toFixed(1)} MB, ${after.toFixed(1)} MB`,
          `≤ +${100 * MOST_GROWTH}%`,
          after <= before * (1 + MOST_GROWTH),
        );
      },
    );
  } finally {
    await page.close();
    await server.close();
  }
}

/** What the page holds on the title screen, after a full collection. */
export async function benchGame() {
  if (!findChromium()) return [row('Memory of the game', 'not measured: no Chromium', 'flat', false)];
  const folder = mkdtempSync(join(tmpdir(), 'statedef-bench-'));
  const browser = await launchChromium();
  try {
    return [
      ...(await rowsOf(browser, 'the bundled game', resolve(import.meta.dirname, '../../dist/game'))),
      ...(await rowsOf(browser, 'each of 40 fighters in turn', await buildOwnGames(folder), '?game=crowd')),
    ];
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
