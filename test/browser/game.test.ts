import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { parseReplay, playReplay } from 'statedef';
import * as roster from 'statedef/roster';
import { expect, it } from 'vitest';
import { texturesPerBatch } from './batch-size.js';
import { startDuel, useBuiltGame } from './built-game.js';
import { bytesOf, describeInBrowser } from './chromium.js';
import { VIEWPORT } from './game-site.js';

describeInBrowser('the built game', () => {
  const { sit } = useBuiltGame();

  it('draws in small batches, and shows the same picture after losing its WebGL context', async () => {
    // Zoomed, so that the canvas is resized before the game starts.
    const player = await sit(undefined, { width: 2 * VIEWPORT.width, height: 2 * VIEWPORT.height });
    const { page } = player;
    await startDuel(player);
    const picture = async () => {
      await page.evaluate(() => {
        loop.paused = true;
        paint();
      });
      return PNG.sync.read(await page.screenshot()).data;
    };
    const samplers = () => texturesPerBatch(page);

    const before = await picture();
    expect(await samplers()).toBe(2);
    await page.evaluate(async () => {
      const next = (type) => new Promise((resolve) => app.canvas.addEventListener(type, () => setTimeout(resolve)));
      const extension = app.renderer.gl.getExtension('WEBGL_lose_context');
      extension.loseContext();
      await next('webglcontextlost');
      extension.restoreContext();
      await next('webglcontextrestored');
    });
    expect((await picture()).equals(before)).toBe(true);
    expect([await samplers(), await page.evaluate(() => app.renderer.limits.maxBatchableTextures)]).toEqual([2, 2]);
  });

  it('goes from the title to a knockout by the keyboard, and saves a replay that plays back', async () => {
    const player = await sit();
    const { page } = player;
    await startDuel(player);
    await page.evaluate(() => {
      loop.speed = 4;
    });
    await player.knockOut();
    const ending = await page.evaluate(() => {
      window.fought = game.services.display.match;
      return fought.fighters.map(({ health }) => health);
    });
    expect(ending).toEqual([1000, 0]);
    await player.reach('result');
    await player.wait(40);
    expect(await player.texts()).toContain('Rook wins');

    const [download] = await Promise.all([page.waitForEvent('download'), player.tap('KeyW KeyW Enter')]);
    const saved = playReplay(parseReplay(await bytesOf(download)), Object.values(roster));
    saved.seek(Number.POSITIVE_INFINITY);
    expect(saved.match.checksum()).toBe(await page.evaluate(() => fought.checksum()));

    await player.load();
    await player.tap('KeyA KeyA KeyA Enter');
    expect(await player.texts()).toContain('Rook vs Vesper');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), player.tap('KeyS Enter')]);
    await chooser.setFiles({ name: 'notes.replay', mimeType: 'text/plain', buffer: Buffer.from('not a replay') });
    await expect
      .poll(async () => (await player.texts()).join(), { timeout: 30_000 })
      .toContain('That file is not a replay');
    await chooser.setFiles({
      name: download.suggestedFilename(),
      mimeType: 'text/plain',
      buffer: await bytesOf(download),
    });
    await player.reach('replay');
    await player.until(() => game.services.display.match.frame > 10);
  });

  it('holds no more textures or display objects after twenty rematches than after one', {
    timeout: 300_000,
  }, async () => {
    const player = await sit();
    await startDuel(player);
    const counts = await player.page.evaluate(async () => {
      loop.stop();
      const key = (type, code) => dispatchEvent(new KeyboardEvent(type, { code }));
      const size = (node) => node.children.reduce((sum, child) => sum + size(child), 1);
      const textures = () => app.renderer.texture.managedTextures.filter(Boolean).length;
      const settle = async (isDone) => {
        while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 5));
      };
      const isLoading = (node) =>
        node.label === 'status' ? node.children.some((one) => one.visible) : node.children.some(isLoading);
      async function render() {
        await settle(() => !isLoading(app.stage));
        paint();
      }

      const counts = [];
      key('keydown', 'KeyD');
      for (let match = 0; match <= 21; match++) {
        await settle(() => game.services.display.ready);
        for (let tick = 0; game.flow.name === 'fight'; tick++) {
          key(tick % 60 ? 'keyup' : 'keydown', 'KeyH');
          game.tick();
          if (tick % 100 === 0) game.draw();
          if (tick === 300) await render();
        }
        key('keyup', 'KeyH');
        for (let tick = 0; tick < 40; tick++) game.tick();
        await render();
        counts.push({ screen: game.flow.name, objects: size(app.stage), textures: textures() });
        key('keydown', 'Enter');
        key('keyup', 'Enter');
        game.tick();
      }
      return counts.slice(1);
    });
    expect(counts[0].screen).toBe('result');
    expect(counts[0].textures).toBeGreaterThan(2);
    expect(counts).toEqual(counts.map(() => counts[0]));
  });

  it('climbs the ladder by the chosen branch, through a continue, and ends in a game over or a win', async () => {
    const player = await sit();
    const enterLadder = async () => {
      await player.tap('Enter Enter');
      await player.reach('ladder');
      await player.wait(40);
      await player.tap('Enter');
    };
    await enterLadder();
    await player.decide(1);
    await player.tap('Escape');
    await player.wait(40);
    await player.tap('KeyS Enter');
    await player.wait(40);
    expect(await player.texts()).toContain('Game over');
    await player.tap('Enter');

    await enterLadder();
    await player.decide(1);
    expect(await player.screen()).toBe('continue');
    await player.tap('Enter');
    for (const title of ['Night watch', 'No mercy', 'Last light']) {
      await player.decide(2);
      await player.tap('KeyS');
      expect(await player.texts()).toContain(title);
      await player.tap('Enter');
    }
    await player.decide(2);
    expect(await player.texts()).toEqual(expect.arrayContaining(['Champion', 'A new record!']));
  });

  it('keeps the score of a run that is given up between fights', async () => {
    const player = await sit();
    await player.tap('Enter Enter');
    await player.reach('ladder');
    await player.wait(40);
    await player.tap('Enter');
    await player.decide(2);
    expect(await player.page.evaluate(() => game.services.store.read('record'))).toBeGreaterThan(1000);
    await player.tap('Escape');
    await player.wait(40);
    await player.tap('KeyS Enter');
    expect((await player.texts()).join('|')).toMatch(/A new record!/);
    expect(await player.screen()).toBe('gameOver');
  });

  it('opens the preferences, the replays and the record of the first release', async () => {
    const stored = readFileSync('test/fixtures/game-storage-v1.json', 'utf8');
    const player = await sit(`Object.assign(localStorage, ${stored})`);
    await player.tap('KeyA Enter');
    expect(await player.texts()).toEqual(expect.arrayContaining(['← 30% →', '100%', '60%', '5 ticks', 'On']));
    expect(await player.page.evaluate(() => game.services.store.read('record'))).toBe(12345);

    await player.tap('Escape KeyA KeyA Enter Enter');
    await player.reach('replay');
    await player.until(() => game.services.display.ready);
    const winner = await player.page.evaluate(() => {
      for (let tick = 0; tick < 6000; tick++) game.tick();
      return game.services.display.match.round.winner;
    });
    expect(winner).toBe(1);
    expect((await player.texts()).join()).not.toMatch(/differently|cannot/);
  });

  it('remembers the fast system, where keys jump twice and dash in the air', async () => {
    const player = await sit();
    const { page } = player;
    await player.click('System: Classic');
    await player.load();
    expect(await player.texts()).toContain('System: Rush');
    await startDuel(player);
    expect(await player.texts()).toEqual(expect.arrayContaining(['burst', 'Y+H', 'roman cancel', 'T+G']));

    await page.evaluate(() => loop.stop());
    const seen = new Set();
    let highest = 0;
    for (const [key, ticks] of [
      ['KeyW', 20],
      ['KeyW', 16],
      ['KeyD', 1],
      ['KeyD', 4],
    ]) {
      for (const [change, count] of [
        ['down', ticks],
        ['up', 1],
      ]) {
        await page.keyboard[change](key);
        const { stateName, z } = await page.evaluate((steps) => {
          for (let i = 0; i < steps; i++) game.tick();
          const { stateName, z } = game.services.display.match.fighters[0];
          return { stateName, z };
        }, count);
        seen.add(stateName);
        highest = Math.max(highest, z);
      }
    }
    expect([...seen].at(-1)).toBe('Air dash');
    // One jump, at 11 pixels a tick against a gravity of 0.5, rises some 120.
    expect(highest).toBeGreaterThan(150);
  });
});
