import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

// The flag is 20 by 40 and red, with a blue top right corner of 5 by 10. Its feet are at 240, 240.
const near = (...channels) => channels.map((channel) => expect.toSatisfy((seen) => Math.abs(seen - channel) <= 2));

describeInBrowser('looks and framing', () => {
  const { run } = useViewPage();

  describe.each([8, 7])('in Pixi %i', (version) => {
    /** Draws a flag in each scene in turn. `own` is its frame's look, and `at` the pixels to read. */
    const drawn = (scenes, sheet = {}) =>
      run(
        async ([version, scenes, sheet]) => {
          const { view, show } = await mount(version);
          const art = testArt(sheet);
          await view.load([art]);
          const seen = scenes.map(({ own, actor, stage, at = [[235, 220]], ...scene }) => {
            const actors = [actorOf({ art, pose: poseOf('pose', [{ sprite: 'flag', ...own }]), ...actor })];
            if (actor?.shadow) actors[0].shadow = actors[0].reflection = actors[0].pose;
            const shot = show(sceneWith({ actors, stage: { art, ...stage }, ...scene }));
            const [red, blue, green] = ['#ff0000', '#0000ff', '#00ff00'].map(shot.bounds);
            return { red, blue, green, rgb: at.map(([x, y]) => shot.rgb(x, y)) };
          });
          view.destroy();
          return seen;
        },
        [version, scenes, sheet],
      );

    test("a frame's scale and a state's multiply, about the feet", async () => {
      const seen = await drawn([
        { own: { scaleX: 2 } },
        { actor: { look: { scaleY: 0.5 } } },
        { own: { scaleX: 2, offset: [10, 0] }, actor: { look: { scaleX: 2 }, facing: -1 } },
        { own: { scaleX: 0 } },
      ]);
      expect(seen.map(({ red }) => red)).toEqual([
        [220, 200, 260, 240],
        [230, 220, 250, 240],
        [180, 200, 260, 240],
        null,
      ]);
    });

    test('rotations add, turn counter-clockwise, mirror with the facing, and leave the next sprite upright', async () => {
      const seen = await drawn([
        { own: { rotation: 90 } },
        { own: { rotation: 30 }, actor: { look: { rotation: 60 } } },
        { own: { rotation: 90 }, actor: { facing: -1 } },
        {},
      ]);
      expect(seen.map(({ blue }) => blue)).toEqual([
        [200, 230, 210, 235],
        [200, 230, 210, 235],
        [270, 230, 280, 235],
        [245, 200, 250, 210],
      ]);
    });

    test('the reflection of a turned sprite is its mirror image in the floor', async () => {
      const actor = { z: 10, shadow: true, look: { rotation: 90 } };
      const [{ blue }] = await drawn([{ actor, stage: { reflection: 1 } }]);
      expect(blue).toEqual([200, 220, 210, 260]);
    });

    test('tints and alphas multiply, and additive sprites add to the stage', async () => {
      const stage = { background: '#004080' };
      const seen = await drawn([
        { own: { tint: '#80ffff' }, actor: { look: { tint: '#80ffff' } } },
        { own: { alpha: 0.5 }, actor: { look: { alpha: 0.5 } }, stage },
        { own: { additive: true }, stage },
        { actor: { look: { additive: true } }, stage },
        { stage },
      ]);
      const expected = [near(64, 0, 0), near(64, 48, 96), [255, 64, 128], [255, 64, 128], [255, 0, 0]];
      expect(seen.map(({ rgb }) => rgb[0])).toEqual(expected);
    });

    test("a scene's fade shows the pose from before it, and the stage never shows through both", async () => {
      const pose = {
        name: 'before',
        animation: { frames: [{ ticks: 1, sprite: 'post', offset: [-15, -5] }] },
        frame: 0,
      };
      // Only the new pose, both, and only the old one.
      const at = [235, 243, 255].map((x) => [x, 220]);
      const seen = await drawn([0.75, 0.25].map((weight) => ({ actor: { fade: { pose, weight } }, at })));
      expect(seen.map(({ rgb }) => rgb)).toEqual([
        [near(128, 0, 0), near(128, 128, 0), [0, 255, 0]],
        [[255, 0, 0], [255, 0, 0], near(0, 128, 0)],
      ]);
    });

    test('a zoom keeps the ground in place, and a focus centres its point without looking past the stage', async () => {
      const framing = (zoom, x = 0, z = 0, weight = 1) => ({ zoom, focus: { x, z, weight } });
      const seen = await drawn([
        { framing: framing(2, 0, 0, 0) },
        { framing: framing(2, 100, 60), actor: { x: 100 } },
        { framing: framing(2, 100, 0, 0.5), actor: { x: 50 } },
        { framing: framing(2, 440), actor: { x: 440 } },
        { framing: framing(0.1), actor: { x: -440 }, stage: { width: 960 } },
      ]);
      expect(seen.map(({ red }) => red)).toEqual([
        [220, 160, 260, 240],
        [220, 175, 260, 255],
        [220, 130, 260, 210],
        [440, 130, 480, 210],
        [15, 235, 25, 255],
      ]);
    });

    test("a state's look and camera reach the picture, and a game's gauge the HUD", async () => {
      const seen = await run(async (version) => {
        const { flagMatch, sceneOf } = await declared();
        const { view, show } = await mount(version, { sound: false });
        const match = flagMatch(testArt());
        await view.load(match.art);
        for (let tick = 0; tick < 60; tick++) match.step();
        const { bounds, count } = show(sceneOf(match));
        view.destroy();
        return [bounds('#800000'), count('#123456')];
      }, version);
      // Two half-full gauges of 44 by 4.
      expect(seen).toEqual([[220, 215, 260, 255], version === 8 ? 176 : 0]);
    });

    test('pixel art is crisp and on whole pixels, and smooth art is filtered and between them', async () => {
      // At 4 times, the border between red and blue is at 260.
      const scene = { camera: { width: 120 }, actor: { x: 0.25 }, at: [[260, 90]] };
      const [[crisp], [smooth]] = [await drawn([scene]), await drawn([scene], { smooth: true })];
      expect(crisp.rgb).toEqual([[0, 0, 255]]);
      expect(smooth.rgb).toEqual([near(159, 0, 96)]);
    });

    test('art that is finer than the stage is smooth unless its sheet says otherwise', async () => {
      const scene = { camera: { width: 60 }, at: [[260, 90]] };
      const [[usual], [crisp]] = [
        await drawn([scene], { scale: 0.5, smooth: null }),
        await drawn([scene], { scale: 0.5 }),
      ];
      expect([usual.rgb, crisp.rgb]).toEqual([[near(96, 0, 159)], [[0, 0, 255]]]);
    });

    test('a palette recolours translucent pixels too', async () => {
      const png = new PNG({ width: 3, height: 1 });
      png.data.set([255, 128, 30].flatMap((alpha) => [0xc8, 0x64, 0x33, alpha]));
      const page = `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`;
      const seen = await run(
        async ([version, page]) => {
          const { view, show } = await mount(version);
          const sprites = { dots: { page: 0, x: 0, y: 0, width: 3, height: 1, anchorX: 0, anchorY: 1 } };
          const art = { ...testArt({ sprites, palettes: { default: ['#c86433'], blue: ['#0000ff'] } }), pages: [page] };
          await view.load([art]);
          const seen = [undefined, 'blue'].map((palette) => {
            const { rgb } = show(sceneWith({ actors: [actorOf({ art, palette, pose: poseOf('dots') })] }));
            return [240, 241, 242].map((x) => rgb(x, 239));
          });
          view.destroy();
          return seen;
        },
        [version, page],
      );
      expect(seen).toEqual([
        [[200, 100, 51], near(100, 50, 26), near(24, 12, 6)],
        [[0, 0, 255], near(0, 0, 128), near(0, 0, 30)],
      ]);
    });
  });

  test("a spark is its actor's own, in its palette, then the stage's, then built in", async () => {
    const seen = await run(async () => {
      const { view, show, errors } = await mount();
      const animations = Object.fromEntries(
        ['flag', 'post'].map((sprite) => [sprite, { frames: [{ ticks: 4, sprite }] }]),
      );
      const [art, scenery] = [testArt({ animations }), testArt({ animations })];
      const own = { art, sparks: { hit: { animation: 'flag' }, typo: { animation: 'flga' } } };
      const media = [own, { kind: 'stage', sparks: { hit: { animation: 'post', art: scenery } } }];
      await view.load({ art: [], media });
      const actors = [actorOf({ art, palette: 'gold', media: [own] }), actorOf({ id: 1 })];
      const counts = [
        ['hit', 0, 0],
        ['hit', 1, 0],
        ['hit', 0, 4],
        ['typo', 0, 0],
      ].map(([name, actor, frame]) => {
        view.reset();
        view.play([eventOf('spark', name, { actor })]);
        return ['#ffff00', '#00ff00'].map(show(sceneWith({ actors, media, frame })).count);
      });
      view.destroy();
      return { counts, errors };
    });
    expect(seen).toEqual({
      counts: [
        [750, 0],
        [0, 800],
        [0, 0],
        [0, 0],
      ],
      errors: ['Cannot show the spark "typo": its sheet has no animation "flga".'],
    });
  });

  test('built-in sparks are as large beside a fighter of 20 or 320 pixels as beside one of 80', async () => {
    const areas = await run(async () => {
      const { view, show } = await mount(8, { hud: false, stage: false });
      const shots = [80, 20, 320].map((height) => {
        view.reset();
        view.play([eventOf('spark', 'hit', { z: height })]);
        return show(sceneWith({ frame: 2, camera: { width: height * 6 }, fighters: [fighterOf({ height })] }));
      });
      view.destroy();
      return shots.map(({ count }) => 480 * 270 - count('#000000'));
    });
    expect(areas[0]).toBeGreaterThan(100);
    expect(areas).toEqual(Array(3).fill(areas[0]));
  });

  test('a HUD of your own replaces the built-in one, ignores the camera, and goes with the view', async () => {
    const seen = await run(async () => {
      const container = new pixi.Graphics().rect(10, 10, 30, 5).fill(0x00ff00);
      const calls = [];
      const draw = ({ frame }, events) => calls.push(`${frame}: ${events.map(({ type }) => type)}`);
      const { view, show } = await mount(8, {
        stage: false,
        createHud: () => ({ container, draw, reset: () => calls.push('reset') }),
      });
      const [hit, block] = [eventOf('hit', ''), eventOf('block', '')];
      const scene = sceneWith({
        frame: 3,
        fighters: [fighterOf()],
        framing: { zoom: 2, focus: { x: 0, z: 0, weight: 0 } },
      });
      view.play([hit, block]);
      view.cancel([hit]);
      const shown = show(scene);
      view.set({ hud: false });
      const hidden = show(scene).count('#00ff00');
      view.reset();
      view.destroy();
      return {
        bounds: shown.bounds('#00ff00'),
        lit: 480 * 270 - shown.count('#000000'),
        hidden,
        calls,
        gone: container.destroyed,
      };
    });
    expect(seen).toEqual({ bounds: [10, 10, 40, 15], lit: 150, hidden: 0, calls: ['3: block', 'reset'], gone: true });
  });

  test("a portrait is the sheet's own, or the head of the idle frame", async () => {
    const seen = await run(async () => {
      const idle = { frames: [{ ticks: 1, sprite: 'flag' }] };
      const slim = { frames: [{ ...idle.frames[0], hurt: [[-5, 0, 5, 40]] }] };
      const colorsOf = async (art, pose = slim) => {
        const texture = await eight.loadPortrait({ name: 'Flag', options: { art, animations: { idle: pose } } });
        const { count } = shotOf(texture.source.resource);
        return [texture.width, texture.height, count('#0000ff'), count('#00ff00')];
      };
      const { sprites } = testArt().sheet;
      return {
        cut: await colorsOf(testArt()),
        wide: await colorsOf(testArt(), idle),
        given: await colorsOf(testArt({ sprites: { ...sprites, portrait: sprites.post } })),
        none: await eight.loadPortrait({ options: { animations: { idle } } }),
        lost: await colorsOf({ ...testArt(), pages: ['/gone.png'] }).catch(({ message }) => message),
      };
    });
    // The head of a figure 40 tall is 15 a side: the columns from 3 to 18, of which the last three are blue.
    expect(seen).toEqual({
      cut: [15, 15, 30, 0],
      // A head 20 wide does not fit that, so the square doubles and holds all of the blue.
      wide: [30, 30, 50, 0],
      given: [20, 20, 0, 400],
      none: undefined,
      lost: 'Cannot load the portrait of Flag from /gone.png: the server answered 404.',
    });
  });
});
