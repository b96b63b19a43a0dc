export { type Site, serveSite } from '../harness/game.js';

/** Small, because a test machine draws in software. */
export const VIEWPORT = { width: 480, height: 270 };

/** Runs in the page. Ticks are counted, so that a test can wait until a key has been seen. */
export function prepare() {
  // Drawing every frame in software would starve the game's clock, so pixels are made only by `paint()`.
  const render = app.render.bind(app);
  app.render = () => {};
  window.paint = () => {
    game.draw();
    render();
  };
  const tick = game.tick.bind(game);
  window.ticks = 0;
  game.tick = () => {
    tick();
    window.ticks++;
  };
}

/** A player at a page of the game. Keys are real events, and the game runs on its own clock. */
export async function sitAt(context, url) {
  const page = await context.newPage();
  const errors = [];
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const until = (condition, value?) => page.waitForFunction(condition, value, { polling: 20, timeout: 60_000 });
  const wait = async (count) => until((goal) => ticks >= goal, (await page.evaluate(() => ticks)) + count);
  const pause = (paused) => page.evaluate((value) => void Object.assign(loop, { paused: value }), paused);
  const load = async (navigate = () => page.goto(url)) => {
    await navigate();
    await until(() => window.game);
    await page.evaluate(prepare);
  };
  await load();

  const player = {
    page,
    errors,
    fetched,
    until,
    wait,
    load,
    screen: () => page.evaluate(() => game.flow.name),
    reach: (name) => until((wanted) => game.flow.name === wanted, name),
    /** Taps keys in turn, such as `'KeyS KeyS Enter'`. */
    async tap(keys) {
      for (const key of keys.split(' ')) {
        // With the clock running, a slow machine could hold the key long enough for a menu to repeat it.
        await pause(true);
        await page.keyboard.press(key);
        await pause(false);
        await wait(2);
      }
    },
    /** Resizes the window, and waits for the canvas, which follows on a later frame. */
    async resize(width, height) {
      await page.setViewportSize({ width, height });
      await until(([w, h]) => app.canvas.clientWidth === w || app.canvas.clientHeight === h, [width, height]);
    },
    /** Clicks or touches the middle of a text of the top screen, or a point in the game's pixels. */
    async click(target, byTouch = false) {
      const { x, y } = await page.evaluate((wanted) => {
        game.draw();
        if (typeof wanted !== 'string') return wanted;
        const find = (node) => (!node.visible ? [] : node.text === wanted ? node : node.children.flatMap(find));
        const [text] = [find(game.flow.screen.container)].flat();
        if (!text) throw new Error(`The ${game.flow.name} screen does not show "${wanted}".`);
        const { x, y, width, height } = text.getBounds();
        return { x: x + width / 2, y: y + height / 2 };
      }, target);
      const canvas = await page.locator('canvas').boundingBox();
      const scale = canvas.width / VIEWPORT.width;
      const at = [canvas.x + x * scale, canvas.y + y * scale];
      await (byTouch ? page.touchscreen.tap(...at) : page.mouse.click(...at));
      await wait(2);
    },
    /** Every text that the screens show. */
    texts: () =>
      page.evaluate(() => {
        const within = (node) =>
          node.visible ? (typeof node.text === 'string' ? node.text : node.children.flatMap(within)) : [];
        game.draw();
        return within(app.stage);
      }),
    fighting: () => until(() => /fight$/i.test(game.flow.name) && game.services.display.match.round.phase === 'fight'),
    /** Ends the fight without playing it, by taking a team's health. Its replay knows nothing of that. */
    async decide(loser) {
      await until(() => game.flow.name === 'fight' && game.services.display.ready);
      await page.evaluate((team) => {
        const { match } = game.services.display;
        while (game.flow.name === 'fight') {
          for (const one of match.fighters) if (one.team === team && match.round.phase === 'fight') one.damage(9999);
          game.tick();
        }
        for (let i = 0; i < 40; i++) game.tick();
      }, loser);
    },
    /** Walks forward and kicks until the round is decided. */
    async knockOut(forward = 'KeyD') {
      const isFighting = () => page.evaluate(() => game.services.display.match.round.phase === 'fight');
      await page.keyboard.down(forward);
      while (await isFighting()) {
        await player.tap('KeyH');
        // Long enough to recover and walk up again.
        await wait(45);
      }
      await page.keyboard.up(forward);
    },
  };
  return player;
}
