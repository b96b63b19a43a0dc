import { expect, it } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useOwnGames } from './own-game/site.js';

const phone = (width, height) => ({ viewport: { width, height }, hasTouch: true, isMobile: true });

/** Several fingers at once, which Playwright's own touchscreen cannot hold down. */
async function handsOf({ page }) {
  const session = await page.context().newCDPSession(page);
  return {
    /** Each finger is a control, and how far to the right of its middle it lies, in widths. */
    async hold(...fingers) {
      const touchPoints = [];
      for (const [id, [control, right = 0]] of fingers.entries()) {
        const { x, y, width, height } = await page.locator(`[data-control=${control}]`).boundingBox();
        touchPoints.push({ id, x: x + width * (0.5 + right), y: y + height / 2 });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    },
    lift: () => session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] }),
  };
}

const buttonsOf = ({ page }) => page.locator('[role=button]:visible').allTextContents();

describeInBrowser('a game on a phone', () => {
  const { sit } = useOwnGames();

  it('is played by touch alone, from the title into a fight and out again', async () => {
    const player = await sit('crowd', phone(640, 300));
    const hands = await handsOf(player);
    const touch = (target) => player.click(target, true);
    await touch('Fullscreen');
    await player.until(() => document.fullscreenElement?.contains(app.canvas));
    for (const text of ['Versus', 'Choose fighters', '↓']) await touch(text);
    const [first, second] = [180, 220].map((x) => ({ x, y: 52 }));
    await touch(first);
    // The first tap has only pointed.
    expect(await player.texts()).toEqual(expect.arrayContaining(['Guard 16', 'P1']));
    await touch(first);
    for (const text of ['↓', second, 'Choose']) await touch(text);
    await player.reach('stage');
    expect(await buttonsOf(player)).toEqual([]);
    await touch('Fight');
    await player.fighting();
    expect(await buttonsOf(player)).toEqual(['A', 'B', 'C', 'D', 'II']);

    await player.page.evaluate(() => {
      loop.paused = true;
      // On a slow machine the CPU may have attacked already.
      const [own, cpu] = game.services.display.match.fighters;
      cpu.changeState(0);
      cpu.slow(0, 600);
      for (let i = 0; i < 300 && !own.control.movement; i++) loop.step();
    });
    const stateAfter = (steps) =>
      player.page.evaluate((count) => {
        for (let i = 0; i < count; i++) loop.step();
        return game.services.display.match.fighters[0].stateName;
      }, steps);
    await hands.hold(['stick', 0.4]);
    expect(await stateAfter(2)).toMatch(/walk forward/i);
    await hands.hold(['stick', 0.4], ['LP']);
    expect(await stateAfter(2)).toBe('Punch');
    await hands.lift();
    await player.page.evaluate(() => void Object.assign(loop, { paused: false }));

    await hands.hold(['Start']);
    await hands.lift();
    await player.reach('pause');
    await touch('Quit to title');
    expect(await player.screen()).toBe('title');
  });

  it('held upright, has the controls under the picture, and they work the menus too', async () => {
    const player = await sit('lone', phone(360, 740));
    const { page } = player;
    const hands = await handsOf(player);
    for (const name of ['Versus', 'Choose fighters']) {
      const row = page.getByRole('button', { name });
      await row.waitFor();
      expect((await row.boundingBox()).height).toBeGreaterThanOrEqual(44);
      await row.tap();
    }
    await expect.poll(() => buttonsOf(player), { timeout: 60_000 }).toEqual(['Back', 'OK']);
    for (let i = 0; i < 2; i++) {
      await hands.hold(['LP']);
      await hands.lift();
      await player.wait(3);
    }
    await player.fighting();
    await player.texts();
    const picture = await page.locator('canvas').boundingBox();
    const controls = await Promise.all((await page.locator('[data-control]').all()).map((one) => one.boundingBox()));
    expect([picture.x, picture.width, controls.length]).toEqual([0, 360, 6]);
    expect(picture.y).toBeGreaterThanOrEqual(0);
    for (const { x, y, width, height } of controls) {
      expect(y).toBeGreaterThan(picture.y + picture.height);
      expect([x >= 0, x + width <= 360, y + height <= 740, width >= 44]).toEqual([true, true, true, true]);
    }
  });
});
