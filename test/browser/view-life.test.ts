import { describe, expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

describeInBrowser('loading and freeing', () => {
  const { run, open } = useViewPage();

  describe.each([8, 7])('in Pixi %i', (version) => {
    test('a failed load names every file and its cause, and the fighter is drawn as its boxes', async () => {
      const { message, body } = await run(async (version) => {
        const { view, show } = await mount(version);
        const [missing, text] = ['/gone/page-0.png', '/views'].map((url) => ({ ...testArt(), pages: [url] }));
        const stale = testArt({
          sprites: { big: { page: 0, x: 30, y: 0, width: 20, height: 40, anchorX: 0, anchorY: 0 } },
        });
        const message = await view.load([missing, text, stale, testArt()]).catch((error) => error.message);
        const actor = actorOf({ art: missing, pose: poseOf('flag'), hurt: [[-10, 0, 10, 30]] });
        return { message, body: show(sceneWith({ actors: [actor] })).bounds('#3f8cff') };
      }, version);
      expect(message.split('\n')).toEqual([
        'Cannot load the texture /gone/page-0.png: the server answered 404.',
        'Cannot load the texture /views: it is not a readable image (text/html).',
        'Sprite "big" lies outside test.png (41x40). Is the page older than its sheet?',
      ]);
      expect(body).toEqual([230, 210, 250, 240]);
    });

    test('a missing sprite or palette is reported once', async () => {
      const errors = await run(async (version) => {
        const { view, errors } = await mount(version);
        const art = testArt();
        await view.load([art]);
        const actors = [
          actorOf({ art, pose: poseOf('flga', [{ sprite: 'flga' }, { sprite: 'flga' }]) }),
          actorOf({ id: 1, art, pose: poseOf('flag'), palette: 'blue' }),
        ];
        for (let frame = 0; frame < 3; frame++) view.draw(sceneWith({ frame, actors }));
        return errors;
      }, version);
      expect(errors).toEqual([
        'The sheet of test.png has no sprite "flga".',
        'The sheet of test.png has no palette "blue". It has: default, gold.',
      ]);
    });

    test('swapped art shows at once, and the old stays usable until it is no longer drawn', async () => {
      const seen = await run(async (version) => {
        const { view, show } = await mount(version);
        const before = testArt();
        const after = testArt({ sprites: { flag: before.sheet.sprites.post } });
        const scene = (art) => sceneWith({ actors: [actorOf({ art, pose: poseOf('flag') })] });
        const progress = [];
        await view.load([before, testArt()], (fraction) => progress.push(fraction));
        show(scene(before));
        await view.load([after]);
        const red = [show(), show(scene(before)), show(scene(after)), show()].map((shot) => shot.count('#ff0000'));
        return { progress, red, green: show().count('#00ff00') };
      }, version);
      expect(seen).toEqual({ progress: [0, 0.5, 1], red: [750, 750, 0, 0], green: 800 });
    });

    test('twenty rounds of creating, reloading and destroying leave no texture or display object behind', async () => {
      const page = await open();
      const rounds = await page.evaluate(async (version) => {
        const alive = new Set();
        for (const [method, track] of [
          ['createTexture', (made) => alive.add(made)],
          ['deleteTexture', (_, given) => alive.delete(given)],
        ]) {
          const original = WebGL2RenderingContext.prototype[method];
          WebGL2RenderingContext.prototype[method] = function (given) {
            const made = original.call(this, given);
            track(made, given);
            return made;
          };
        }
        const everything = (container) => [container, ...container.children.flatMap(everything)];
        const rounds = [];
        for (let round = 0; round < 20; round++) {
          const { view, renderer } = await mount(version);
          const during = [];
          for (let reload = 0; reload < 3; reload++) {
            const art = testArt();
            await view.load([art]);
            view.play?.([eventOf('spark', 'hit')]);
            const actors = [undefined, 'gold'].map((palette, id) =>
              actorOf({ id, art, palette, pose: poseOf('flag') }),
            );
            view.draw(sceneWith({ actors, fighters: [fighterOf()], round: roundOf() }));
            renderer.render(view.container);
            during.push([alive.size, countObjects(view.container)]);
          }
          const objects = everything(view.container);
          view.destroy();
          view.destroy();
          rounds.push({ during, textures: alive.size, objects: objects.filter((each) => !each.destroyed).length });
        }
        return rounds;
      }, version);
      await page.close();
      const [first] = rounds;
      expect(rounds).toEqual(
        rounds.map(() => ({ during: Array(3).fill(first.during[0]), textures: first.textures, objects: 0 })),
      );
      // Two palettes, and in Pixi 8 the font.
      expect(first.during[0][0] - first.textures).toBe(version === 8 ? 3 : 2);
    });

    test('destroying during a load is quiet, and use afterwards is refused', async () => {
      const message = await run(async (version) => {
        const { view } = await mount(version);
        const loading = view.load([testArt()]);
        view.destroy();
        await loading;
        try {
          view.draw(sceneWith());
        } catch (error) {
          return error.message;
        }
      }, version);
      expect(message).toBe('view.draw was called after the view was destroyed.');
    });
  });

  test('art that was not loaded up front appears by itself', async () => {
    const page = await open();
    const first = await page.evaluate(async () => {
      const { show } = await mount();
      const scene = sceneWith({ actors: [actorOf({ art: testArt(), pose: poseOf('flag') })] });
      window.reds = () => show(scene).count('#ff0000');
      return reds();
    });
    expect(first).toBe(0);
    await expect.poll(() => page.evaluate(() => reds()), { timeout: 30_000 }).toBe(750);
    await page.close();
  });

  test('the view shows progress while loading, and a failure until the next load', async () => {
    const seen = await run(async () => {
      const { view, show } = await mount();
      const bar = [];
      await view.load([testArt(), testArt()], () => bar.push(show().count('#ffd040')));
      await view.load([{ ...testArt(), pages: ['/gone.png'] }]).catch(() => {});
      const words = show().count('#ffffff');
      await view.load([]);
      return { bar, words, cleared: show().count('#ffffff') };
    });
    expect(seen).toMatchObject({ bar: [0, 60 * 5, 0], cleared: 0 });
    expect(seen.words).toBeGreaterThan(300);
  });

  test('a text outlives a view whose application is destroyed, and can change', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const text = new eight.PixelText('HI', { align: 'right', color: 0xff0000 });
      text.position.set(100, 50);
      const [first, second] = [await eight.createApp(), await eight.createApp()];
      const view = eight.createView();
      view.draw(sceneWith({ fighters: [fighterOf()] }));
      first.stage.addChild(view.container);
      first.render();
      first.destroy(true, { children: true, texture: true, textureSource: true });
      second.stop();
      second.renderer.resize(480, 270, 1);
      second.stage.addChild(text);
      const bounds = ['HI', 'H\nI', ''].map((words) => {
        text.text = words;
        second.render();
        return shotOf(second.canvas).bounds('#ff0000');
      });
      return { bounds, freed: view.overlay.destroyed };
    });
    await page.close();
    // H is 5 pixels wide and I is 3, with 1 between them; lines are 10 apart.
    expect(seen).toEqual({ bounds: [[91, 50, 100, 57], [95, 50, 100, 67], null], freed: true });
  });

  test('the application fills any window from a whole zoom', async () => {
    const page = await open({ viewport: { width: 1280, height: 800 } });
    await page.evaluate(async () => {
      window.app = await eight.createApp();
      app.stop();
    });
    const measure = () =>
      page.evaluate(() => {
        const { x, y, width, height } = app.canvas.getBoundingClientRect();
        return [app.screen.width, app.canvas.width, x, y, width, height];
      });
    expect(await measure()).toEqual([480, 1440, 0, 40, 1280, 720]);
    await page.setViewportSize({ width: 1000, height: 450 });
    await expect.poll(measure, { timeout: 30_000 }).toEqual([480, 960, 100, 0, 800, 450]);
    await page.close();
  });
});

describeInBrowser('without WebGL', () => {
  const { run } = useViewPage(['--disable-3d-apis']);

  test('the page says so, and the promise rejects with the same words', async () => {
    const [thrown, shown] = await run(async () => [
      await eight.createApp().catch((error) => error.message),
      document.querySelector('[role=alert]').textContent,
    ]);
    expect(thrown).toMatch(/needs WebGL.*hardware acceleration/);
    expect(shown).toBe(thrown);
  });
});
