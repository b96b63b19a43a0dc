import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useOwnGames } from './own-game/site.js';

/** The indexes of the fighters whose files of this type have been asked for. */
const indexesOf = ({ fetched }, type) =>
  [...new Set(fetched.flatMap((url) => url.match(`/(\\d+)\\.${type}$`)?.[1] ?? []))].map(Number).sort((a, b) => a - b);

/** Runs in the page: the texts of the top screen that leave the picture, or run into another. */
function misplacedTexts() {
  game.draw();
  const within = (node) =>
    !node.visible ? [] : typeof node.text === 'string' && node.text ? [node] : node.children.flatMap(within);
  const boxes = within(game.flow.screen.container).map((node) => ({
    text: node.text,
    box: node.getBounds().rectangle,
  }));
  // Outlines and the leaning of letters may touch.
  const cores = boxes.map(({ box }) => box.clone().pad(-2, -box.height / 3));
  return boxes
    .filter(({ box }, i) => {
      const isOutside = box.left < 0 || box.right > 480 || box.top < 0 || box.bottom > 270;
      return isOutside || cores.some((other, k) => k !== i && other.intersects(cores[i]));
    })
    .map(({ text }) => `${game.flow.name}: ${text}`);
}

async function pixelAt({ page }, x, y) {
  await page.evaluate(() => paint());
  return PNG.sync.read(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })).data.toString('hex', 0, 3);
}

describeInBrowser("a user's game", () => {
  const { sit, open, urlOf, folder } = useOwnGames();

  it('is built without the bundled roster', async () => {
    const assets = join(await folder(), 'assets');
    const files = readdirSync(assets);
    expect(files.filter((name) => !name.endsWith('.js'))).toEqual([]);
    const code = files.map((name) => readFileSync(join(assets, name), 'utf8')).join();
    expect(code).toContain('Choose your fighter');
    expect(code.match(/Rook|Vesper|Dojo|Harbor|Warlord/g)).toBeNull();
  });

  it('fetches the pages of the fighters that are shown, and the sounds of those that fight', async () => {
    const player = await sit('crowd');
    await player.until(() => game.services.display.ready);
    expect([indexesOf(player, 'png'), indexesOf(player, 'wav')]).toEqual([[0, 1], []]);

    await player.tap('KeyD Enter Enter');
    // The last of twenty portraits, and the one that its sheet gives.
    await expect.poll(() => player.texts(), { timeout: 60_000 }).not.toContain('G');
    expect(indexesOf(player, 'png')).toEqual([...Array(20).keys()]);
    expect(await pixelAt(player, 300, 52)).toBe('e02020');

    await player.tap('KeyW KeyT Enter KeyS Enter');
    await player.reach('stage');
    expect(indexesOf(player, 'wav')).toEqual([]);
    await player.tap('Enter');
    await player.fighting();
    expect(indexesOf(player, 'wav')).toEqual([5, 36]);
    expect(await player.page.evaluate(() => game.services.display.match.setup.teams.flat())).toEqual([
      { character: 'Guard 36', outfit: 'pale moonlight over water' },
      { character: 'Ярослава Громова', outfit: 'night' },
    ]);
  });

  it("keeps long names apart and on the screen, and speaks of the game's own buttons", async () => {
    const player = await sit('crowd');
    const seen = [];
    async function look(keys, screen) {
      if (keys) await player.tap(keys);
      await player.reach(screen);
      await player.wait(35);
      expect(await player.page.evaluate(misplacedTexts)).toEqual([]);
      seen.push(...(await player.texts()));
    }
    await look('', 'title');
    await look('Enter KeyT', 'select');
    await look('KeyD KeyD', 'select');
    await look('Enter', 'ladder');
    await look('Escape Escape KeyD Enter Enter KeyD KeyD Enter KeyD KeyD', 'select');
    await look('Enter', 'stage');
    await look('Enter', 'fight');
    await look('Enter KeyS Enter', 'moves');
    await look('Escape KeyS Enter', 'controls');
    await player.tap('Escape Escape');
    await player.decide(2);
    await look('', 'result');
    await look('KeyW Enter KeyD Enter', 'replays');
    await look('Enter', 'replay');
    expect(seen).toEqual(expect.arrayContaining(['↓ ↘ → + A/B', 'A B C', 'D']));
    expect(seen.filter((text) => /punch|kick/i.test(text))).toEqual([]);
    expect(await player.page.title()).toBe('The Grand Tournament of the Whispering Forest 森の決闘');
  });

  it('plays its music in the menus at the chosen volume, and remembers that under its own name', async () => {
    const player = await sit('crowd');
    await player.tap('KeyA Enter KeyS KeyA KeyS KeyD KeyD');
    await player.load();
    await player.texts();
    const { settings, keys } = await player.page.evaluate(() => ({
      settings: game.services.display.view.settings,
      keys: Object.keys(localStorage),
    }));
    expect(settings).toMatchObject({ volume: 0.7, effectsVolume: 0.9, musicVolume: 0.8, theme: { accent: '#b8f060' } });
    expect(keys).toEqual([expect.stringMatching(/^The Grand .*\.game\.preferences$/)]);
    await expect.poll(() => player.fetched.join(), { timeout: 60_000 }).toContain('music.wav');
  });

  it('works with one fighter, no art and no stage, and offers only the modes that can work', async () => {
    const player = await sit('lone');
    expect((await player.texts()).slice(0, 5)).toEqual(['X', 'Versus', 'Replays', 'Controls', 'Options']);
    // A tag match, although the game has no names for the two buttons of one.
    await player.tap('Enter KeyS KeyA KeyW Enter Enter Enter Enter Enter');
    await player.fighting();
    expect(await player.texts()).toEqual(expect.arrayContaining(['Assist', 'Tag']));
    await player.tap('KeyB');
    await player.until(() => game.services.display.match.fighters[1].role === 'point');
  });

  it('shows its logo, its own screens and its own HUD', async () => {
    const player = await sit('custom');
    await player.wait(20);
    expect(['ff00ff', '00ffff']).toContain(await pixelAt(player, 240, 40));
    await player.click('Credits');
    expect(await player.texts()).toContain('Made in a shed');
    await player.tap('Escape');
    await player.click('Story');
    await player.fighting();
    expect((await player.texts()).join()).toMatch(/Lives \d+:1000/);
    await player.tap('Enter');
    expect(await player.texts()).toEqual(expect.arrayContaining(['Paused', 'Have some tea']));
    await player.tap('Escape');
    // The CPU wins against a player who does nothing.
    await player.page.evaluate(() => {
      while (game.flow.name === 'fight') game.tick();
    });
    expect(await player.texts()).toContain('Side 2 lives on');
  });

  it('shows neither fighters nor the HUD while the files of a fight are loading', async () => {
    const player = await sit('crowd');
    const held = [];
    await player.page.route(/\/[01]\.wav$/, (route) => held.push(route));
    await player.tap('KeyD Enter Enter Enter Enter');
    await player.reach('stage');
    await player.tap('Enter');
    const shown = () =>
      player.page.evaluate(() => {
        const { view } = game.services.display;
        let actors = -1;
        view.draw = (scene) => (actors = scene.actors.length);
        game.draw();
        delete view.draw;
        return [actors, view.settings.hud];
      });
    await expect.poll(() => held.length, { timeout: 60_000 }).toBe(2);
    expect(await shown()).toEqual([0, false]);
    await Promise.all(held.map((route) => route.continue()));
    await player.until(() => game.services.display.ready);
    expect(await shown()).toEqual([2, true]);
  });

  it('says on the page why it has stopped', async () => {
    const player = await sit('custom');
    await player.tap('KeyA');
    await player.page.keyboard.press('Enter');
    expect(await player.page.getByRole('alert').textContent()).toContain('There is no screen named "nowhere".');
    await expect.poll(() => player.errors).toHaveLength(1);
    player.errors.pop();
  });

  it('says on the page why it cannot start', async () => {
    const page = await (await open({})).newPage();
    await page.goto(urlOf('empty'));
    expect(await page.getByRole('alert').textContent()).toContain('Nobody <b>home</b> has no fighters.');
  });

  it('fills an element of a page, and leaves nothing there once it is destroyed', async () => {
    const { page, errors } = await sit('crowd&inside', { viewport: { width: 656, height: 800 } });
    expect(await page.locator('main canvas').boundingBox()).toEqual({ x: 8, y: 8, width: 640, height: 360 });
    expect(await page.title()).toBe('A page');
    await page.evaluate(() => destroy());
    await page.keyboard.press('Enter');
    expect([await page.locator('main').innerHTML(), errors]).toEqual(['', []]);
  });
});
