import { expect, it } from 'vitest';
import { serveGame } from '../../src/server/index.js';
import { describeInBrowser } from '../browser/chromium.js';
import { shows, usePlayers } from '../browser/online-players.js';
import { buildDuel } from './duel.js';

const UPRIGHT = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };

/** Runs in the page. Chromium would allow these a little later too, but Safari only inside the event. */
function noteEvents() {
  window.calls = [];
  const note = (name) => calls.push(`${name} in ${window.event?.type}`);
  document.execCommand = note;
  HTMLInputElement.prototype.click = () => note('dialog');
}

describeInBrowser('on a phone', () => {
  const { sit, url } = usePlayers(async () => serveGame({ folder: await buildDuel(), port: 0 }));

  async function sitUpright() {
    const player = await sit(url(), UPRIGHT);
    const press = (name) =>
      player.page
        .getByRole('button', { name })
        .tap()
        .then(() => player.wait(3));
    return { ...player, press, enter: (name) => player.page.evaluate((to) => game.flow.enter(to, {}), name) };
  }

  it('the clipboard and the file dialog are asked for inside a tap, on the picture or on the rows under it', async () => {
    const player = await sitUpright();
    await player.page.evaluate(noteEvents);
    await player.enter('lobby');
    await shows(player, 'Copy the link');
    await player.click('Copy the code', true);
    await player.press('Copy the code');
    await player.enter('replays');
    await player.click('Open a file', true);
    await player.press('Open a file');
    expect(await player.page.evaluate(() => calls)).toEqual([
      'copy in click',
      'copy in click',
      'dialog in click',
      'dialog in click',
    ]);
  });

  it('a code can be spelled with the directions alone, as on a pad', async () => {
    const player = await sitUpright();
    await player.enter('roomCode');
    const field = player.page.getByLabel('Room code');
    await field.blur();
    await player.tap('KeyD KeyS KeyD KeyW KeyD KeyD KeyA');
    expect(await field.inputValue()).toBe('CZB');
  });

  it('Versus offers a second player only once there are keys', async () => {
    const player = await sitUpright();
    await player.enter('versus');
    const seatsOffered = async () => {
      const seen = new Set();
      for (let i = 0; i < 4; i++) {
        await player.click('Right', true);
        seen.add((await player.texts()).find((text) => text.startsWith('←')).slice(2, -2));
      }
      return [...seen].sort();
    };
    expect(await seatsOffered()).toEqual(['CPU easy', 'CPU hard', 'CPU normal']);
    await player.tap('KeyW');
    expect(await seatsOffered()).toContain('Player 2');
  });
});
