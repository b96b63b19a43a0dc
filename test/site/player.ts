import { expect } from 'vitest';

const PATIENCE = { timeout: 90_000, interval: 50 };

/** Runs before the page's own scripts, and notes the length of each sound that is played. */
function overhear() {
  window.heard = [];
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      window.speakers = this;
    }
  };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...args) {
    heard.push(this.buffer?.duration);
    return start.apply(this, args);
  };
}

/** Runs in the page. Gives every visible text, with its middle as a share of the picture. */
function visibleTexts() {
  game.draw();
  const within = (node) => (!node.visible ? [] : typeof node.text === 'string' ? node : node.children.flatMap(within));
  return within(game.flow.screen.container).map((node) => {
    const { x, y, width, height } = node.getBounds();
    return { text: node.text, x: (x + width / 2) / app.screen.width, y: (y + height / 2) / app.screen.height };
  });
}

/**
 * A player at a user's game, which may be in an iframe. Keys and touches are real events. `takeOver` stops the game's
 * clock, so that a slow machine cannot change how long a key is held.
 */
export async function visit(context, url) {
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.addInitScript(overhear);
  await page.goto(url);
  const frame = () => page.frames().at(-1);
  const read = (inPage, value?) => frame().evaluate(inPage, value);
  // Playwright's own waiting needs eval, which the site's policy forbids. An error means that the page is loading.
  const soon = (inPage) => expect.poll(() => read(inPage).catch(() => undefined), PATIENCE);
  const run = (ticks) =>
    read((count) => {
      for (let left = count - 1; left >= 0; left--) {
        game.tick();
        // A sound that is drawn much too late counts as skipped, and stays silent.
        if (left % 8 === 0) game.draw();
      }
    }, ticks);

  return {
    ...{ page, errors, frame, read, soon, run },
    texts: async () => (await read(visibleTexts)).map(({ text }) => text),
    async takeOver() {
      await soon(() => window.game?.services.display.ready).toBe(true);
      await read(() => loop.stop());
    },
    /** Taps keys in turn, such as `'KeyS Enter'`. */
    async press(keys) {
      for (const key of keys.split(' ')) {
        await page.keyboard.press(key);
        await run(2);
      }
    },
    /** Taps a text of the screen with a finger. */
    async tap(wanted) {
      const place = (await read(visibleTexts)).find(({ text }) => text === wanted);
      if (!place) throw new Error(`The screen does not show "${wanted}".`);
      const { x, y, width, height } = await frame().locator('canvas').boundingBox();
      await read(() => {
        window.tapped = new Promise((done) => addEventListener('click', done, { once: true }));
      });
      await page.touchscreen.tap(x + place.x * width, y + place.y * height);
      await read(() => tapped.then(() => {}));
      await run(2);
    },
    /** Holds a touch control for some ticks. `lean` is how far to the right of its middle, in its own widths. */
    async touch(control, ticks, lean = 0) {
      const { x, y, width, height } = await frame().locator(`[data-control=${control}]`).boundingBox();
      const cdp = await context.newCDPSession(page);
      const touchPoints = [{ x: x + width * (0.5 + lean), y: y + height / 2 }];
      await cdp.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
      await run(ticks);
      await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await cdp.detach();
      await run(1);
    },
    /** From the last pick to the first tick in which the fighters can move. */
    async awaitBell() {
      await read(() => {
        for (let i = 0; i < 100 && game.flow.name !== 'fight'; i++) game.tick();
      });
      await soon(() => game.flow.name === 'fight' && game.services.display.ready).toBe(true);
      await soon(() => speakers.state).toBe('running');
      await read(() => {
        for (let i = 0; i < 600 && game.services.display.match.round.phase !== 'fight'; i++) game.tick();
        game.draw();
      });
    },
    fighters: () =>
      read(() => game.services.display.match.fighters.map(({ name, health, x }) => ({ name, health, x }))),
    /** How many pixels of the picture have this colour. */
    pixelsOf: (hex) =>
      read((wanted) => {
        game.draw();
        app.render();
        const { width, height } = app.canvas;
        const copy = new OffscreenCanvas(width, height).getContext('2d');
        copy.drawImage(app.canvas, 0, 0);
        const { data } = copy.getImageData(0, 0, width, height);
        let count = 0;
        for (let i = 0; i < data.length; i += 4) {
          if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === Number.parseInt(wanted, 16)) count++;
        }
        return count;
      }, hex),
  };
}
