import { join } from 'node:path';
import { formatReplay } from 'statedef';
import { expect, onTestFinished, test } from 'vitest';
import { labOpening } from '../../src/cli/lab-replay.js';
import { serveLab } from '../../src/lab/server/serve-lab.js';
import { play } from '../../src/replay/index.js';
import { character, strike } from '../support/fixtures.js';
import { describeInBrowser, launchChromium } from './chromium.js';
import { createProject, SHEET, sheet } from './lab-project.js';

describeInBrowser('the lab, started on a replay that differs', () => {
  test('opens on the tick, shows both runs, and follows the edit that mends it', async () => {
    const project = createProject();
    const boxer = character([strike(1100, {}, { name: 'Jab' })], {
      name: 'Boxer',
      commands: [{ input: 'LP', to: 1100 }],
    });
    project.write(
      'my #1.replay',
      formatReplay(play({ teams: [[boxer], [boxer]], p1: '5*9 LP until:control 9 5*40' }).replay()),
    );
    project.write(SHEET, sheet(6));
    const { fragment, plugins } = await labOpening(join(project.root, 'my #1.replay'), 13);
    const [browser, server] = await Promise.all([
      launchChromium(),
      serveLab({ project: project.root, port: 0, plugins }),
    ]);
    onTestFinished(async () => {
      await Promise.all([browser.close(), server.close()]);
      project.remove();
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(server.url + fragment);
    const fact = (name) => expect.poll(() => page.locator(`[data-fact="${name}"]`).textContent(), { timeout: 90_000 });
    await fact('finding').toBe("Boxer's Jab connected on tick 16, recorded 13");
    await fact('tick').toBe('13');
    await fact('p2 recorded').toMatch(/Hit standing.*health 970/s);
    await fact('p2 now').toMatch(/health 1000/);
    expect(await page.evaluate('document.documentElement.scrollHeight')).toBe(720);

    project.write(SHEET, sheet(3));
    await fact('finding').toBe('The replay now plays as it was recorded.');
    await page.keyboard.press('Digit0');
    await expect.poll(() => page.url()).toBe(server.url);
  });
});
