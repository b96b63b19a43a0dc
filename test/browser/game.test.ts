import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { PNG } from 'pngjs';
import { Base, parseReplay, playReplay } from 'statedef';
import * as roster from 'statedef/roster';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { texturesPerBatch } from './batch-size.js';
import { describeInBrowser, launchChromium } from './chromium.js';
import { type Site, serveSite, sitAt, VIEWPORT } from './game-site.js';

/** From the title: versus, with player 2 on the right, for one round with no time limit for a slow machine to run into. */
const TWO_PLAYERS = 'KeyD Enter KeyS KeyS KeyS KeyA KeyA KeyS KeyA KeyS KeyD KeyS Enter';

describeInBrowser('the built game', () => {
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

  async function startDuel(player) {
    await player.tap(`${TWO_PLAYERS} KeyR KeyI`);
    await player.reach('stage');
    await player.tap('Enter');
    await player.fighting();
  }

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

  it('shows on screen what a key does to a fighter', async () => {
    const player = await sit();
    const { page } = player;
    await startDuel(player);
    await page.evaluate(() => {
      loop.paused = true;
      for (let i = 0; i < 200; i++) loop.step();
    });

    async function hold(key, count) {
      await page.keyboard.down(key);
      const seen = await page.evaluate((steps) => {
        for (let i = 0; i < steps; i++) loop.step();
        const { stateId, stateName, x, z } = game.services.display.match.fighters[0];
        return { stateId, stateName, x, z };
      }, count);
      await page.keyboard.up(key);
      return seen;
    }
    // Rook's head, where he starts: the ground is at y 240, and he is about 100 tall.
    const head = async () => {
      await page.evaluate(() => paint());
      return PNG.sync.read(await page.screenshot({ clip: { x: 165, y: 145, width: 16, height: 16 } })).data;
    };
    const changed = (a, b) => a.filter((byte, i) => i % 4 === 0 && byte !== b[i]).length / (a.length / 4);

    const standing = await head();
    expect(changed(standing, await head())).toBe(0);
    expect(await hold('KeyS', 10)).toMatchObject({ stateId: Base.crouch });
    expect(changed(standing, await head())).toBeGreaterThan(0.5);
    expect(await hold('KeyD', 10)).toMatchObject({ stateId: Base.walkForward });
    expect(await hold('KeyR', 2)).toMatchObject({ stateName: 'Jab' });
    await hold('KeyZ', 30);
    expect((await hold('KeyW', 12)).z).toBeGreaterThan(30);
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
    const saved = playReplay(parseReplay(readFileSync(await download.path())), Object.values(roster));
    saved.seek(Number.POSITIVE_INFINITY);
    expect(saved.match.checksum()).toBe(await page.evaluate(() => fought.checksum()));

    await player.load();
    await player.tap('KeyA KeyA KeyA Enter');
    expect(await player.texts()).toContain('Rook vs Vesper');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), player.tap('KeyS Enter')]);
    await chooser.setFiles({ name: 'notes.replay', mimeType: 'text/plain', buffer: Buffer.from('not a replay') });
    await expect.poll(async () => (await player.texts()).join(), { timeout: 30_000 }).toContain('notes.replay:1');
    await chooser.setFiles(await download.path());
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
    await player.tap('Escape');
    expect((await player.texts()).join('|')).toMatch(/A new record!/);
    expect(await player.screen()).toBe('gameOver');
  });

  it('goes from the title to a fight by the mouse, and there says which keys to use', async () => {
    const player = await sit();
    // Zoomed, with bars at the sides.
    await player.resize(1100, 540);
    for (const text of ['Options', 'Show boxes']) await player.click(text);
    expect(await player.texts()).toContain('← On →');
    for (const text of ['Back', 'Versus', 'Choose fighters']) await player.click(text);
    const [rook, vesper] = [220, 260].map((x) => ({ x, y: 70 }));
    for (const portrait of [vesper, rook]) await player.click(portrait);
    await player.reach('stage');
    for (const text of ['→', 'Harbor']) await player.click(text);
    await player.reach('fight');
    const names = await player.page.evaluate(() => game.services.display.match.fighters.map(({ name }) => name));
    expect(names).toEqual(['Vesper', 'Rook']);
    await player.page.evaluate(() => loop.stop());
    await player.page.mouse.click(550, 270);
    await player.page.evaluate(() => game.tick());
    expect(await player.texts()).toContain('Use WASD and Enter, or a pad');
  });

  it('remembers a key that was changed on the controls screen, and shows it in a fight', async () => {
    const player = await sit();
    await player.tap('KeyA KeyA Enter KeyS KeyS KeyS KeyS Enter');
    expect(await player.texts()).toContain('Press one');
    await player.tap('KeyQ Escape');
    await player.load();
    await player.tap(`${TWO_PLAYERS} KeyQ KeyI`);
    await player.reach('stage');
    await player.tap('Enter');
    expect(await player.texts()).toEqual(expect.arrayContaining(['Q T Y', 'I O P']));
  });

  it('can be played by a pad alone, and pauses when the pad is pulled out', async () => {
    const player = await sit(() => {
      const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
      window.pads = [{ id: 'Pad', index: 0, connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons }];
      navigator.getGamepads = () => pads;
    });
    const [A, B, MENU, DOWN] = [0, 1, 9, 13];
    async function press(...indexes) {
      for (const [index, pressed] of indexes.flatMap((one) => [true, false].map((down) => [one, down]))) {
        await player.page.evaluate(
          ([i, down]) => {
            pads[0].buttons[i] = { pressed: down, value: Number(down) };
            loop.step();
          },
          [index, pressed],
        );
      }
    }
    await player.page.evaluate(() => {
      loop.paused = true;
      loop.step();
    });
    const skip = () => player.page.evaluate(() => Array.from({ length: 90 }, () => loop.step()));
    await press(A, A);
    await skip();
    await press(A, MENU, DOWN, A);
    expect(await player.texts()).toEqual(expect.arrayContaining(['Ember Shot', '↓ ↘ → + P', 'B']));
    await press(B, B);
    expect(await player.screen()).toBe('fight');
    await player.page.evaluate(() => pads.pop());
    await skip();
    expect(await player.texts()).toEqual(expect.arrayContaining(['Paused', "Player 1's pad disconnected"]));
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
    expect((await player.texts()).join()).not.toMatch(/no longer|changed/);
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

  it('opens the lab for training, except for a touch player', async () => {
    const { page, tap, texts } = await sit();
    await page.dispatchEvent('body', 'pointerdown', { pointerType: 'touch' });
    expect(await texts()).not.toContain('Training');
    await tap('KeyD KeyD KeyD');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site.url}lab/`);
    await page.waitForSelector('canvas');
    await page.getByText('Rook').first().waitFor({ state: 'attached' });
  });
});
