import { beforeAll, expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

describeInBrowser('a real match', () => {
  const { run } = useViewPage();
  beforeAll(() => run('import("/test/browser/view-brawl.ts").then((brawl) => void Object.assign(window, brawl))'));

  test.each(['Dojo', 'Harbor'])(
    '%s covers the screen from wall to wall, also while shaken or in a high jump',
    async (name) => {
      const gaps = await run(async (name) => {
        const { view, show } = await mount(8);
        const stage = { ...stages[name], background: '#ff00ff' };
        await view.load([stage.art]);
        view.play([eventOf('shake', '', { value: 8 }), eventOf('shake', '', { id: 'later', frame: 18, value: 8 })]);
        const cameras = [-210, 210].flatMap((x) => [0, 25, 90].map((z) => ({ x, z })));
        return [0, 20].flatMap((frame) =>
          cameras.map((camera) => show(sceneWith({ frame, stage, camera })).count('#ff00ff')),
        );
      }, name);
      expect(gaps).toEqual(Array(12).fill(0));
    },
  );

  test.each(['Dojo', 'Harbor'])('Pixi 8 and Pixi 7 draw the same 2v2 in the %s', async (name) => {
    const { differences, changes, errors, projectiles } = await run(async (name) => {
      const [eight, seven] = [await mount(8, { hud: false }), await mount(7)];
      const { match, step } = brawl(name);
      await Promise.all([eight, seven].map(({ view }) => view.load(match.art)));
      const seen = { differences: [], changes: [], projectiles: 0 };
      let previous = seven.show(sceneOf(match));
      while (seen.differences.length < 8 || (seen.projectiles === 0 && match.frame < 20_000)) {
        step();
        const scene = sceneOf(match);
        const shooting = seen.projectiles === 0 && scene.actors.some(({ kind }) => kind === 'projectile');
        if (!shooting && (match.frame % 97 || seen.differences.length >= 8)) continue;
        // The effects belong to Pixi 8 alone.
        const actors = scene.actors.map((actor) => ({ ...actor, hitstop: 0, spotlight: false, effects: [] }));
        const [a, b] = [eight, seven].map(({ show }) => show({ ...scene, actors, superFreeze: 0 }));
        // They round opacity differently: by one level for each of up to eight overlapping reflections and shadows.
        seen.differences.push(a.differences(b, 8));
        seen.changes.push(b.differences(previous, 8));
        seen.projectiles += shooting;
        previous = b;
      }
      return { ...seen, errors: [...eight.errors, ...seven.errors] };
    }, name);
    expect([errors, projectiles]).toEqual([[], 1]);
    expect(differences).toEqual(differences.map(() => 0));
    expect(Math.min(...changes)).toBeGreaterThan(1000);
  });

  test('twenty rematches in one view leave its textures and display objects flat', async () => {
    const counts = await run(async () => {
      const { view, renderer } = await mount(8, { sound: false });
      const counts = [];
      for (let rematch = 0; rematch < 20; rematch++) {
        const { match, step } = brawl(rematch % 2 ? 'Dojo' : 'Harbor');
        await view.load(match.art);
        view.reset();
        for (let tick = 0; tick < 400; tick++) {
          step();
          view.play(match.events);
          view.draw(sceneOf(match));
        }
        renderer.render(view.container);
        counts.push([renderer.texture.managedTextures.filter(Boolean).length, countObjects(view.container)]);
      }
      return counts;
    });
    expect(counts.slice(4)).toEqual(counts.slice(2, -2));
  });
});
