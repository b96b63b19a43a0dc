import { expect, it } from 'vitest';
import { useBuiltGame } from '../browser/built-game.js';
import { describeInBrowser } from '../browser/chromium.js';
import { sitDownToWalk } from './screen-walker.js';

/** Where the random steps begin, so that no screen is left to luck. */
const OPENINGS = [
  ['Versus', 'Choose fighters', '>result'],
  ['Replays', '>replay'],
  ['Arcade', '>fight', 'Escape', 'Move list'],
  ['Arcade', '>continue', 'Escape', 'End the run'],
  ['Online', 'Join with a code'],
  ['Versus'],
  ['Controls'],
  ['Options'],
  [],
];
/** The rest need a second player, or a whole ladder won. */
const WANTED = [
  ...['title', 'versus', 'select', 'stage', 'fight', 'pause', 'moves', 'controls', 'options', 'result', 'ladder'],
  ...['continue', 'giveUp', 'gameOver', 'replays', 'replay', 'lobby', 'roomCode', 'newVersion'],
];

describeInBrowser('the screens, under random keys, taps and pad presses', () => {
  const { sit } = useBuiltGame();

  it('report no error, and always lead back to the title', async () => {
    const { page, errors } = await sit();
    // With a listener, no dialog opens.
    page.on('filechooser', () => {});
    await page.evaluate(sitDownToWalk, 1);
    const seen = [];
    // The second time, the game is published again in the middle of each walk.
    for (const isUpdated of [false, true]) {
      for (const opening of OPENINGS) {
        const way = await page.evaluate((plan) => walker.walk(plan), { opening, steps: 40, isUpdated });
        expect({ end: way.at(-1), errors }, way.join(' ')).toEqual({ end: 'title', errors: [] });
        seen.push(...way);
      }
    }
    expect(WANTED.filter((name) => !seen.includes(name))).toEqual([]);
  });
});
