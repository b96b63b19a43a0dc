import { describe, expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

const [RED, GREEN, BLUE, YELLOW] = ['#ff0000', '#00ff00', '#0000ff', '#ffff00'];
const TEAMS = ['#3f8cff', '#f0503c', '#46c05a', '#e8c038'];

describeInBrowser('actors and layers', () => {
  const { run } = useViewPage();

  describe.each([8, 7])('in Pixi %i', (version) => {
    /** Draws the scenes in turn with the test art, and gives the bounds of each colour in each. */
    const boundsIn = (scenes, colors, sheet = {}) =>
      run(
        async ([version, scenes, colors, sheet]) => {
          const { view, show } = await mount(version);
          const art = testArt(sheet);
          await view.load([art]);
          const bounds = scenes.map(({ actors = [], stage, camera, frame = 0 }) => {
            const cast = actors.map(({ frames, frame, ...fields }, id) =>
              actorOf({ id, ...(frames && { art, pose: poseOf('pose', frames, frame) }), ...fields }),
            );
            return colors.map(show(sceneWith({ actors: cast, stage: { art, ...stage }, camera, frame })).bounds);
          });
          view.destroy();
          return bounds;
        },
        [version, scenes, colors, sheet],
      );
    const flag = [{ sprite: 'flag' }];

    test('overlapping teams cover each other in the order of the scene', async () => {
      const team = (n) => ({ team: n, x: n * 10, kind: 'object', hurt: [[0, 0, 30, 50]] });
      const [usual, borrowed] = await boundsIn(
        [{ actors: [4, 3, 2, 1].map(team) }, { actors: [1, 2, 3, 4].map(team) }],
        TEAMS,
      );
      const spans = (bounds) => bounds.map(([left, , right]) => [left, right]);
      expect(spans(usual)).toEqual([
        [250, 280],
        [280, 290],
        [290, 300],
        [300, 310],
      ]);
      expect(spans(borrowed)).toEqual([
        [250, 260],
        [260, 270],
        [270, 280],
        [280, 310],
      ]);
    });

    test('a fighter without art is its boxes, mirrored with its facing', async () => {
      const boxer = { x: 50, z: 10, hurt: [[-10, 0, 20, 80]], hit: [[20, 50, 60, 60]] };
      const pushOnly = { push: [-15, 0, 15, 80] };
      expect(
        await boundsIn(
          [boxer, { ...boxer, facing: -1 }, pushOnly].map((actor) => ({ actors: [actor] })),
          [TEAMS[0], '#ffffff'],
        ),
      ).toEqual([
        [
          [280, 150, 310, 230],
          [310, 170, 350, 180],
        ],
        [
          [270, 150, 300, 230],
          [230, 170, 270, 180],
        ],
        [[225, 160, 255, 240], null],
      ]);
    });

    test('a blank frame shows nothing, while an animation without any sprite shows its boxes', async () => {
      const hurt = [[-10, 0, 10, 30]];
      const scenes = [{ actors: [{ frames: [...flag, {}], frame: 1, hurt }] }, { actors: [{ frames: [{}], hurt }] }];
      expect(await boundsIn(scenes, [RED, TEAMS[0]])).toEqual([
        [null, null],
        [null, [230, 210, 250, 240]],
      ]);
    });

    test('beside a fighter with art, an object without sprites is a shaded block, and a projectile a light', async () => {
      const crate = { kind: 'object', team: 2, x: 50, hurt: [[0, 0, 24, 24]] };
      const shot = { kind: 'projectile', team: 2, x: 50, hit: [[0, 0, 40, 40]] };
      const scenes = [crate, shot].flatMap((one) => [{ actors: [one] }, { actors: [{ frames: flag }, one] }]);
      const [bareCrate, block, bareShot, light] = await boundsIn(scenes, [TEAMS[1]]);
      expect([bareCrate, bareShot]).toEqual([[[290, 216, 314, 240]], [[290, 200, 330, 240]]]);
      // Inside an outline of 1, and a bevel of 2 on three sides.
      expect(block).toEqual([[291, 219, 311, 237]]);
      expect(light).toEqual([null]);
      const core = await run(async (version) => {
        const { view, show } = await mount(version);
        const art = testArt();
        await view.load([art]);
        const shot = actorOf({ id: 1, kind: 'projectile', x: 50, hit: [[0, 0, 40, 40]] });
        const { rgb } = show(sceneWith({ actors: [actorOf({ art, pose: poseOf('flag') }), shot] }));
        view.destroy();
        return { middle: Math.min(...rgb(310, 220)), corner: rgb(291, 201) };
      }, version);
      expect(core.middle).toBeGreaterThan(200);
      expect(core.corner).toEqual([0, 0, 0]);
    });

    test('each frame uses its own anchor, in both facings', async () => {
      const frames = [{ sprite: 'flag' }, { sprite: 'post' }];
      const scenes = [
        [0, 1],
        [1, 1],
        [1, -1],
        [0, -1],
      ].map(([frame, facing]) => ({ actors: [{ frames, frame, facing }] }));
      expect(await boundsIn(scenes, [BLUE, GREEN])).toEqual([
        [[245, 200, 250, 210], null],
        [null, [255, 195, 275, 235]],
        [null, [205, 195, 225, 235]],
        [[230, 200, 235, 210], null],
      ]);
    });

    test('offsets follow the facing, and flips mirror about the anchor', async () => {
      const frames = [{ sprite: 'flag', offset: [7, 50], flipX: true, flipY: true }];
      expect(await boundsIn([{ actors: [{ frames }] }, { actors: [{ frames, facing: -1 }] }], [BLUE])).toEqual([
        [[237, 220, 242, 230]],
        [[238, 220, 243, 230]],
      ]);
    });

    test("the sheet's scale and the camera's width scale a sprite", async () => {
      expect(await boundsIn([{ actors: [{ frames: flag }] }], [RED], { scale: 2 })).toEqual([[[220, 160, 260, 240]]]);
      const zoomed = { actors: [{ frames: flag, x: 110 }], camera: { x: 100, width: 240 } };
      expect(await boundsIn([zoomed], [RED])).toEqual([[[240, 160, 280, 240]]]);
    });

    test('two fighters that share a sheet keep their own palettes, whichever is drawn first', async () => {
      const actors = [
        { frames: flag, x: -100 },
        { frames: flag, x: 100, palette: 'gold' },
      ];
      // Gold turns red to yellow and blue to red.
      const expected = [
        [145, 200, 150, 210],
        [330, 200, 350, 240],
        [130, 200, 350, 240],
      ];
      expect(await boundsIn([{ actors }, { actors: actors.toReversed() }], [BLUE, YELLOW, RED])).toEqual([
        expected,
        expected,
      ]);
    });

    test('layers move by their parallax, and front ones cover the actors', async () => {
      const layers = [{ sprite: 'post', x: 20, z: 100, parallax: 0.5 }];
      const covered = (front) => ({
        stage: { layers: [{ sprite: 'post', x: -15, z: -5, front }] },
        actors: [{ frames: flag }],
      });
      const [moved, behind, ahead] = await boundsIn(
        [{ stage: { layers }, camera: { x: 100, z: 20 } }, covered(false), covered(true)],
        [GREEN],
      );
      expect(moved).toEqual([[225, 105, 245, 145]]);
      expect([behind, ahead]).toEqual([[[250, 200, 260, 240]], [[240, 200, 260, 240]]]);
    });

    test("a layer plays the sheet's animation of its name by the scene's frame", async () => {
      const animations = {
        flag: {
          frames: [
            { ticks: 3, sprite: 'flag' },
            { ticks: 2, sprite: 'post' },
          ],
          loop: true,
        },
      };
      const scenes = [2, 3, 4, 5].map((frame) => ({ frame, stage: { layers: [{ sprite: 'flag' }] } }));
      const shown = await boundsIn(scenes, [GREEN], { animations });
      expect(shown.map(([bounds]) => bounds !== null)).toEqual([false, true, true, false]);
    });

    test('shadows lie on the floor under the actor, and reflections mirror it in the ground', async () => {
      const seen = await run(async (version) => {
        const { view, show } = await mount(version);
        const art = testArt();
        await view.load([art]);
        const [pose, other] = [poseOf('flag'), poseOf('post')];
        const layers = [{ sprite: 'post', x: -200 }];
        const shot = (stage, fields, more = []) =>
          show(
            sceneWith({
              stage: { art, layers, background: '#ffffff', ...stage },
              actors: [...more, actorOf({ art, pose, z: 10, ...fields })],
            }),
          );
        const platform = actorOf({ id: 1, team: 0, kind: 'object', hurt: [[-40, 0, 40, 60]] });
        return {
          shadow: shot({ shadow: 0.5 }, { shadow: pose }).rgb(240, 241),
          ownShadow: [240, 265].map((x) => shot({ shadow: 0.5 }, { shadow: other }).at(x, 240) !== '#ffffff'),
          raised: [181, 241].map(
            (y) => shot({ shadow: 1 }, { shadow: pose, z: 80, floor: 60 }, [platform]).rgb(240, y)[0],
          ),
          reflection: [249, 250].map((y) => shot({ reflection: 0.5 }, { reflection: pose }).rgb(240, y)),
          ownReflection: shot({ reflection: 1 }, { reflection: other }).at(260, 260),
          off: [241, 255].map((y) => shot({ shadow: 1, reflection: 1 }, {}).at(240, y)),
        };
      }, version);
      const near = (...values) => values.map((value) => expect.closeTo(value, -0.7));
      // Ten pixels up, a shadow has lost 4% of its strength; twenty up, 8%.
      expect(seen.shadow).toEqual(near(133, 133, 133));
      expect(seen.ownShadow).toEqual([false, true]);
      // On the block's lit top, which is halfway from its colour to white.
      expect(seen.raised).toEqual(near(((0x9a + 0xff) / 2) * 0.08, 255));
      expect(seen.reflection).toEqual([[255, 255, 255], near(255, 128, 128)]);
      expect(seen.ownReflection).toBe(GREEN);
      expect(seen.off).toEqual(['#ffffff', '#ffffff']);
    });

    test('resizing centres the picture and cuts off what lies outside it', async () => {
      const bounds = await run(async (version) => {
        const { view, show } = await mount(version);
        view.resize(480, 135);
        const wide = actorOf({ kind: 'object', hurt: [[-900, -900, 900, 900]] });
        return show(sceneWith({ actors: [wide] })).bounds('#3f8cff');
      }, version);
      expect(bounds).toEqual([120, 0, 360, 135]);
    });
  });
});
