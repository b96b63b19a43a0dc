import { PNG } from 'pngjs';
import { Base } from 'statedef';
import { expect, it } from 'vitest';
import { startDuel, TWO_PLAYERS, useBuiltGame } from './built-game.js';
import { describeInBrowser } from './chromium.js';

describeInBrowser("the built game's keys, mouse, pads and touch", () => {
  const { sit, url } = useBuiltGame();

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

  it('opens the lab for training, except for a touch player', async () => {
    const { page, tap, texts } = await sit();
    await page.dispatchEvent('body', 'pointerdown', { pointerType: 'touch' });
    expect(await texts()).not.toContain('Training');
    await tap('KeyD KeyD KeyD');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${url()}lab/index.html`);
    await page.waitForSelector('canvas');
    await page.getByText('Rook').first().waitFor({ state: 'attached' });
  });
});
