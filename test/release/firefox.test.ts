import { PNG } from 'pngjs';
import { parseReplay, playReplay } from 'statedef';
import * as roster from 'statedef/roster';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../harness/game.js';
import { findFirefox, launchFirefox } from './firefox.js';

/** From the title: versus, two players, one round without a time limit; then both pick a fighter. */
const TO_THE_STAGES = 'KeyD Enter KeyS KeyS KeyS KeyA KeyA KeyS KeyA KeyS KeyD KeyS Enter KeyR KeyI';

test.runIf(findFirefox() || process.env.CI)(
  'Firefox plays a fight of the built game by keys, as Node would',
  async () => {
    const [site, { browser, close }] = await Promise.all([serveSite(), launchFirefox()]);
    onTestFinished(() => Promise.all([close(), site.close()]));
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const until = (condition) => page.waitForFunction(condition, { polling: 20, timeout: 120_000 });
    await page.goto(site.url);
    await until(() => window.game && window.loop);

    // The test turns the clock, and pixels are made only for the picture, since both are slow in software.
    await page.evaluate(() => {
      loop.paused = true;
      window.paint = app.render.bind(app);
      app.render = () => {};
    });
    const run = (ticks) =>
      page.evaluate((count) => {
        for (let i = 0; i < count; i++) loop.step();
        return game.services.display.match?.round.phase;
      }, ticks);
    async function tap(keys) {
      for (const key of keys.split(' ')) {
        await page.keyboard.press(key);
        await run(2);
      }
    }
    const reach = (screen) => until(`loop.step(), game.flow.name === '${screen}' && game.services.display.ready`);

    await tap(TO_THE_STAGES);
    await page.evaluate(() => {
      loop.paused = false;
    });
    await until(() => game.flow.name === 'stage' && Object.assign(loop, { paused: true }));
    await tap('Enter');
    await reach('fight');
    while ((await run(10)) !== 'fight');

    const shot = await page.evaluate(() => {
      game.draw();
      paint();
      return app.canvas.toDataURL();
    });
    const { data } = PNG.sync.read(Buffer.from(shot.split(',')[1], 'base64'));
    expect(new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size).toBeGreaterThan(50);

    await page.keyboard.down('KeyD');
    while ((await run(45)) === 'fight') await tap('KeyH');
    await page.keyboard.up('KeyD');
    await until(() => {
      for (let i = 0; i < 30 && game.flow.name === 'fight'; i++) loop.step();
      return game.flow.name === 'result';
    });

    const [{ text }] = JSON.parse(await page.evaluate(() => localStorage.getItem('statedef.game.replays')));
    const replay = parseReplay(text);
    const player = playReplay(replay, Object.values(roster));
    player.seek(replay.ticks);
    expect(replay.checkpoints.length).toBeGreaterThan(10);
    expect(player.divergence).toBeUndefined();
    const { fighters, round } = player.match;
    expect([round.phase, round.winner, fighters[1].health]).toEqual(['over', 1, 0]);
    expect(errors).toEqual([]);
  },
);
