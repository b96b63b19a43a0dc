import { expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

describeInBrowser('effects and overlays', () => {
  const { run } = useViewPage();

  test('a spark ages with the scene, stands still in a pause, and goes on a cancel or a seek back', async () => {
    const seen = await run(async () => {
      const { view, show } = await mount();
      const spark = eventOf('spark', 'hit', { frame: 10, x: 30, z: 80 });
      const at = (frame) => show(sceneWith({ frame }));
      const empty = at(9);
      view.play([spark]);
      const first = at(10);
      await new Promise((resolve) => setTimeout(resolve, 100));
      const seen = { centre: first.at(270, 160), paused: at(10).differences(first), aged: at(14).differences(first) };
      Object.assign(seen, { over: at(22).differences(empty), back: at(10).differences(first) });
      at(9);
      seen.beforeIt = at(10).differences(empty);
      view.play([spark]);
      seen.again = at(10).differences(first);
      view.cancel([spark]);
      return { ...seen, cancelled: at(11).differences(empty) };
    });
    expect(seen).toMatchObject({ centre: '#ffffff', paused: 0, over: 0, back: 0, beforeIt: 0, again: 0, cancelled: 0 });
    expect(seen.aged).toBeGreaterThan(50);
  });

  test("the built-in sparks differ, an unknown one looks like a hit, and the user's sheet comes first", async () => {
    const { looks, own } = await run(async () => {
      const sparks = testArt({ animations: { block: { frames: [{ ticks: 3, sprite: 'post' }], loop: true } } });
      const [plain, custom] = [await mount(), await mount(8, { sparks })];
      await custom.view.load([]);
      const shot = ({ view, show }, name, frame) => {
        view.reset();
        view.play([eventOf('spark', name, { z: 100 })]);
        return show(sceneWith({ frame, actors: [actorOf({ facing: -1 })] }));
      };
      const shots = ['hit', 'heavyHit', 'block', 'parry', 'dust', 'poison', 'constructor'].map((name) =>
        shot(plain, name, 4),
      );
      return {
        looks: shots.map((each) => shots.findIndex((other) => other.differences(each) === 0)),
        own: [2, 3].map((frame) => shot(custom, 'block', frame).bounds('#00ff00')),
      };
    });
    expect(looks).toEqual([0, 1, 2, 3, 4, 5, 0]);
    expect(own).toEqual([[205, 95, 225, 135], null]);
  });

  test('a shake moves the stage and the overlay but not the HUD, and dies away', async () => {
    const seen = await run(async () => {
      const { view, show } = await mount();
      view.overlay.addChild(new pixi.Graphics().rect(100, -50, 4, 4).fill(0xff00ff));
      view.play([eventOf('shake', '', { value: 4 })]);
      const scene = {
        camera: { x: 20, z: 10 },
        fighters: [fighterOf()],
        actors: [actorOf({ team: 2, hurt: [[0, 0, 20, 20]] })],
      };
      return [0, 12].map((frame) => ['#f0503c', '#ff00ff', '#78e058'].map(show(sceneWith({ ...scene, frame })).bounds));
    });
    const [[actor, mark, bar], still] = seen;
    expect(still).toEqual([[220, 230, 240, 250], [320, 200, 324, 204], bar]);
    expect([actor, mark]).toEqual([
      [222, 234, 242, 254],
      [322, 204, 326, 208],
    ]);
  });

  test('a flash covers all and fades; a super freeze darkens only the stage', async () => {
    const seen = await run(async () => {
      const { view, show } = await mount();
      view.play([eventOf('flash', '#ff0000', { value: 10 })]);
      const flash = [0, 5, 10].map((frame) => show(sceneWith({ frame })).rgb(5, 5)[0]);
      const actors = [actorOf({ hurt: [[0, 0, 20, 40]] })];
      const frozen = show(sceneWith({ frame: 20, superFreeze: 30, actors, stage: { background: '#ffffff' } }));
      return { flash, stage: frozen.rgb(5, 5)[0], actor: frozen.at(245, 235) };
    });
    expect(seen.flash).toEqual([0.7 * 255, 0.35 * 255, 0].map((value) => expect.closeTo(value, -0.7)));
    expect(seen.stage).toBeLessThan(100);
    expect(seen.actor).toBe('#3f8cff');
  });

  test('after-images trail an actor that has the effect, fainter with age, and not across a seek', async () => {
    const [trailing, plain, sought] = await run(async () => {
      const { view, show } = await mount();
      const art = testArt();
      await view.load([art]);
      const at = (frame, effects) =>
        sceneWith({ frame, actors: [actorOf({ art, pose: poseOf('flag'), x: frame * 10, effects })] });
      const reds = (shot) => [9, 6, 3, 0].map((frame) => shot.rgb(240 + frame * 10, 230)[0]);
      const walk = (effects) => {
        view.reset();
        for (let frame = 0; frame < 12; frame++) view.draw(at(frame, effects));
        return reds(show(at(12, effects)));
      };
      const plain = walk([]);
      return [walk(['afterImage']), plain, reds(show(at(11, ['afterImage'])))];
    });
    expect(trailing.map((red, i) => red > (trailing[i + 1] ?? 0))).toEqual([true, true, true, false]);
    expect([plain, sought]).toEqual([
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ]);
  });

  test('animations cut by default, and cross-fade over the ticks that are set', async () => {
    const [cut, faded] = await run(async () => {
      const change = async (options) => {
        const { view, show } = await mount(8, options);
        const art = testArt();
        await view.load([art]);
        return ['flag', 'post', 'post', 'post', 'post'].map((name, frame) => {
          const shot = show(sceneWith({ frame, actors: [actorOf({ art, pose: poseOf(name) })] }));
          return [shot.rgb(240, 220)[0], shot.rgb(265, 220)[1]].map((value) => Math.round(value / 127.5) / 2);
        });
      };
      return [await change({}), await change({ crossFade: 3 })];
    });
    expect(cut).toEqual([
      [1, 0],
      [0, 1],
      [0, 1],
      [0, 1],
      [0, 1],
    ]);
    expect(faded).toEqual([
      [1, 0],
      [1, 0.5],
      [1, 1],
      [0.5, 1],
      [0, 1],
    ]);
  });

  test('each kind of box is switched on its own', async () => {
    const expected = {
      hit: ['#ff2840', [-20, 160, 10, 180]],
      hurt: ['#30a0ff', [20, 150, 60, 240]],
      push: ['#50e060', [25, 160, 55, 240]],
      reversal: ['#e060ff', [10, 120, 30, 140]],
      sockets: ['#ffe030', [67, 127, 73, 133]],
      walls: ['#ff9020', [-230, 0, -227, 270]],
    };
    const colors = Object.values(expected).map(([color]) => color);
    const seen = await run(
      async ([kinds, colors]) => {
        const { view, show } = await mount();
        const boxes = {
          hit: [[30, 60, 60, 80]],
          hurt: [[-20, 0, 20, 90]],
          push: [-15, 0, 15, 80],
          reversal: [[10, 100, 30, 120]],
        };
        const actors = [actorOf({ ...boxes, x: -180, facing: -1, sockets: { hand: [-30, 110] } })];
        return [false, ...kinds.map((kind) => ({ [kind]: true })), true].map((choice) => {
          view.set({ boxes: choice });
          return colors.map(show(sceneWith({ actors, camera: { x: -220 } })).bounds);
        });
      },
      [Object.keys(expected), colors],
    );
    const places = Object.values(expected).map(([, [left, top, right, bottom]]) => [
      left + 240,
      top,
      right + 240,
      bottom,
    ]);
    expect(seen[0]).toEqual(colors.map(() => null));
    expect(seen.slice(1, -1)).toEqual(places.map((place, i) => colors.map((_, j) => (i === j ? place : null))));
    expect(seen.at(-1)).not.toContain(null);
  });

  test('the HUD shows health, trailing damage and meter on mirrored sides, and can be switched off', async () => {
    const seen = await run(async () => {
      const { view, show } = await mount();
      const row = (shot, y, color) => Array.from({ length: 480 }, (_, x) => x).filter((x) => shot.at(x, y) === color);
      const span = (xs) => (xs.length ? [xs[0], xs.at(-1) + 1] : null);
      const at = (frame, health) =>
        sceneWith({ frame, fighters: [fighterOf({ meter: 500 }), fighterOf({ id: 1, team: 2, health })] });
      view.draw(at(0, 1000));
      const hit = show(at(1, 600));
      for (let frame = 2; frame < 70; frame++) view.draw(at(frame, 600));
      const later = show(at(70, 600));
      const sliver = show(at(300, 1));
      view.set({ hud: false });
      return {
        full: span(row(hit, 15, '#78e058')),
        left: span(row(hit, 15, '#ffd040')),
        trail: [hit, later].map((shot) => span(row(shot, 15, '#d82830'))),
        sliver: span(row(sliver, 15, '#ffd040')),
        meter: span(row(hit, 256, '#3c9cff')),
        off: show(at(301, 600)).differences(show(sceneWith())),
      };
    });
    // A bar is 200 pixels long and a meter 108.
    expect(seen).toEqual({
      full: [14, 214],
      left: [266, 386],
      trail: [[386, 466], null],
      sliver: [266, 267],
      meter: [30, 84],
      off: 0,
    });
  });
});
