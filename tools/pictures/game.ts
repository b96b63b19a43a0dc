import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import type { RunningGame } from 'statedef/game';
import { serveSite } from '../../src/site/play/serve.js';
import { findChromium } from '../../test/browser/find-chromium.js';

/** What the bundled game's page leaves on its window. */
declare const game: RunningGame['shell'];
declare const app: RunningGame['app'];
declare const loop: RunningGame['loop'];

const inCheckout = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Runs in the page: two CPUs fight in the fast system, until one is well into a combo. */
async function fightToACombo(): Promise<void> {
  const { display, host } = game.services;
  const system = host.systems[1];
  const teams = system.characters.map((character) => [{ character }]);
  const rounds = { bestOf: 3, seconds: 99 };
  const seats = { controllers: [['hard'], ['hard']], teamMode: 'simultaneous' };
  loop.stop();
  // The match's seed, so that every run makes the same picture.
  Math.random = () => 0.25;
  game.flow.enter('fight', { plan: { game: system, teams, stage: system.stages[0], ...seats, ...rounds } });
  while (!display.ready) await new Promise((resolve) => setTimeout(resolve, 20));

  const { match } = display;
  for (let ticksAfter = 0; ticksAfter < 4; game.tick()) {
    if (!match || game.flow.name !== 'fight') throw new Error('The match ended without a combo to show.');
    const isStruck = match.fighters.some(({ comboHits, grounded }) => comboHits >= 3 && !grounded);
    if (ticksAfter > 0 || (isStruck && match.events.some(({ type }) => type === 'hit'))) ticksAfter++;
    game.draw();
  }
  game.draw();
  app.render();
}

const server = await serveSite({ project: inCheckout(''), port: 0, diagnose: async () => '' });
const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] });
try {
  const page = await browser.newPage({ viewport: { width: 960, height: 540 } });
  page.setDefaultTimeout(120_000);
  await page.goto(server.url);
  await page.waitForFunction('window.game');
  await page.evaluate(fightToACombo);
  // Doubled pixels compress best unfiltered.
  const picture = PNG.sync.write(PNG.sync.read(await page.screenshot()), {
    colorType: 2,
    filterType: 0,
    deflateStrategy: 0,
  });
  writeFileSync(inCheckout('docs/images/fight.png'), picture);
  console.log(`docs/images/fight.png: ${Math.round(picture.length / 1000)} KB`);
} finally {
  await browser.close();
  await server.close();
}
