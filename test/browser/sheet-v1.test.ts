import { readFileSync } from 'node:fs';
import { defineCharacter, defineModule, sceneOf } from 'statedef';
import { expect, test } from 'vitest';
import sheet from '../fixtures/sheet-v1/sheet.json' with { type: 'json' };
import { duel, run, strike } from '../support/fixtures.js';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

const page = `data:image/png;base64,${readFileSync('test/fixtures/sheet-v1/page-0.png', 'base64')}`;

const define = (stored) =>
  defineCharacter({
    name: 'Stored',
    art: { sheet: stored, pages: [page] },
    animations: stored.animations,
    outfits: { day: {}, night: { palette: 'night' } },
    modules: [defineModule({ name: 'moves', states: [strike(1100)] })],
  });

/** The first fighter's jab has just landed on the second, who wears the other palette. */
function jab() {
  const stored = define(sheet);
  const game = duel(stored, { character: stored, outfit: 'night' });
  game.p1.changeState(1100);
  run(game.match, 3);
  return game;
}

test('a sheet of version 1 opens whole', () => {
  const { match, p2 } = jab();
  expect([p2.health, sceneOf(match).actors[1].sockets]).toEqual([970, { hand: [10, 9] }]);
});

test('a sheet of a newer version is refused by name', () => {
  expect(() => define({ ...sheet, version: 2 })).toThrow(
    'Stored, art.sheet: has version 2, which is from a newer statedef',
  );
});

describeInBrowser('a sheet of version 1', () => {
  const view = useViewPage();

  test('is drawn with its scale, anchors, offset, flip and palette', async () => {
    const actors = sceneOf(jab().match).actors.map(({ id, x, facing, pose, palette }) => ({
      id,
      x,
      facing,
      pose,
      palette,
    }));
    const bounds = await view.run(
      async ([art, actors]) => {
        const { view, show } = await mount(8);
        await view.load([art]);
        const shot = show(sceneWith({ actors: actors.map((actor) => actorOf({ ...actor, art })) }));
        view.destroy();
        return ['#00ff00', '#0000ff'].map(shot.bounds);
      },
      [{ sheet, pages: [page] }, actors],
    );
    // The feet are at 240 + x, 240. Flipped, the reach spans 10 behind its anchor and 2 ahead; the offset is 6, 2.
    expect(bounds).toEqual([
      [215 + 6 - 10, 240 - 2 - 16, 215 + 6 + 2, 240 - 2],
      [265 - 4, 240 - 16, 265 + 4, 240],
    ]);
  });
});
