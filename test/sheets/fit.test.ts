import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importAgain, importFitted, importSheet, sourcesOf } from '../../src/sheets/index.js';
import { drawing, FIGHTER, figure, mirrored, strip, strips } from './figures.js';
import { aseprite, folder, key, png, run, runFolder, withoutStamps } from './fixtures.js';
import { AIR, mugen } from './mugen-files.js';

const fitted = (files, options = {}) => runFolder(files, options, importFitted);
const standing = (height) => ({
  'idle.png': png(drawing(height, height, [['r', 0, 0, Math.ceil(height / 3), height]])),
});

describe('a plain import', () => {
  test('leaves the art as drawn, and says what would be wrong with it as a fighter', () => {
    const { sheet, misfits } = runFolder(strips(FIGHTER, mirrored));
    expect([sheet.scale, sheet.sprites['Idle 0']]).toMatchObject([undefined, { anchorX: -2, anchorY: 36 }]);
    expect(misfits).toEqual([
      expect.stringMatching(/28 pixels tall.*--scale 3 makes it 84/),
      expect.stringMatching(/floats 8 pixels above the floor; --origin feet/),
      expect.stringMatching(/face left.*--facing left/),
    ]);
  });

  test('has nothing to say once that advice is followed', () => {
    expect(runFolder(strips(FIGHTER, mirrored), { scale: 3, origin: 'feet', facing: 'left' }).misfits).toEqual([]);
  });

  test('--origin and --scale keep boxes and sockets on the pixels that they were drawn on', () => {
    const slices = [
      { name: 'hurt', keys: [key(0, [1, 2, 4, 6])] },
      { name: 'hand', keys: [key(0, [6, 0, 2, 2])] },
    ];
    const { sheet } = run(aseprite(1, { slices }), { origin: [2, 7], scale: 10 });
    expect([sheet.scale, sheet.sprites[0]]).toMatchObject([10, { anchorX: 2, anchorY: 7 }]);
    expect(sheet.animations.hero.frames[0]).toMatchObject({ hurt: [[-10, -10, 30, 50]], sockets: { hand: [50, 60] } });
  });

  test('--height measures the idle pose, not its frame', () => {
    expect(runFolder(strips(FIGHTER), { height: 70 }).sheet.scale).toBe(2.5);
  });

  test("--scale replaces a M.U.G.E.N character's own, and --facing turns its angles", () => {
    const air = `${AIR}Clsn2: 1\nClsn2[0] = -5,0,10,-90\n0,0, 4,6, 1,,,1,1,30`;
    const { sheet } = run(mugen({ air }), { scale: 0.5, facing: 'left' });
    expect(sheet.animations[0].frames[1]).toMatchObject({ hurt: [[-5, 0, 2.5, 45]], offset: [-2, -3], rotation: -30 });
  });

  test.each([
    [{ scale: 0 }, 'scale: must be a number from 0.01 to 100, not 0'],
    [{ scale: 2, height: 80 }, 'give only one of the two'],
    [{ origin: [1] }, 'origin: must be X,Y or feet'],
  ])('%j is refused', (options, message) => {
    expect(() => run(aseprite(1), options)).toThrow(message);
  });
});

describe('art for a new fighter', () => {
  test('is put on its feet and sized, and the report says how', () => {
    const { sheet, assumed, misfits } = fitted(strips(FIGHTER));
    expect([sheet.scale, sheet.sprites['Idle 0'], misfits]).toMatchObject([3, { anchorX: 5, anchorY: 28 }, []]);
    expect(assumed.join('\n')).toMatch(
      /feet are at 25,40.*faces right.*28 pixels tall, and stands 84 at a scale of 3/s,
    );
  });

  test('comes out the same when it is drawn facing left', () => {
    const [right, left] = [fitted(strips(FIGHTER)), fitted(strips(FIGHTER, mirrored))];
    expect(left.assumed).toContainEqual(expect.stringContaining('faces left'));
    for (const sprite of right.played('Punch')) expect(left.look(sprite)).toEqual(right.look(sprite));
    expect(fitted(strips(FIGHTER, mirrored), { facing: 'right' }).look('Punch 2').anchor).toEqual([22, 28]);
  });

  test('without attacks, faces the way that it leans when it runs', () => {
    const leaning = drawing(64, 48, [
      ['r', 16, 24, 10, 16],
      ['r', 24, 14, 10, 10],
    ]);
    const facingOf = (change) =>
      fitted(strips({ idle: FIGHTER.Idle, run: [leaning, leaning] }, change)).sheet.source.options.facing;
    expect([facingOf((rows) => rows), facingOf(mirrored)]).toEqual([undefined, 'left']);
  });

  test('stands under its body, not under the middle of its blade', () => {
    const armed = figure(['w', 30, 20, 30, 1]);
    expect(fitted(strips({ idle: [armed, armed] })).sheet.source.options.origin).toEqual([25, 40]);
  });

  test('finds the feet again in a strip with larger frames', () => {
    const large = drawing(100, 80, [['r', 10, 30, 10, 28]]);
    const { look } = fitted(strips({ idle: FIGHTER.Idle, attack: [large, large] }));
    expect(look('attack 1').anchor).toEqual([5, 28]);
  });

  test("keeps a pivot that the artist set, but not a packer's default at mid-height", () => {
    const hovering = aseprite(1, { slices: [{ name: 'feet', keys: [key(0, [3, 10, 2, 2])] }] });
    expect(run(hovering, {}, importFitted).look('0').anchor).toEqual([4, 12]);
    const frames = { idle: { frame: { x: 0, y: 0, w: 64, h: 48 }, pivot: { x: 0.5, y: 0.5 } } };
    expect(run({ 'a.json': { frames }, 'a.png': png(figure()) }, {}, importFitted).look('idle').anchor).toEqual([
      5, 28,
    ]);
  });

  test.each([
    [11, 8],
    [45, 2],
    [56, 1.5],
    [96, undefined],
    [170, 0.5],
    [420, 0.2],
  ])('%i pixels tall gets the scale %s', (height, scale) => {
    expect(fitted(standing(height)).sheet.scale).toBe(scale);
  });
});

describe('a sheet remembers its source', () => {
  const inArt = Object.fromEntries(
    Object.entries(strips(FIGHTER, mirrored)).map(([name, data]) => [`game/art/${name}`, data]),
  );
  function project() {
    const root = folder(inArt);
    const [art, out] = [join(root, 'game/art'), join(root, 'game/hero')];
    return { root, art, out, first: importFitted(art, out) };
  }

  test('and writes nothing when that has not changed, wherever the project has moved', () => {
    const { root } = project();
    renameSync(join(root, 'game'), join(root, 'moved'));
    expect(sourcesOf(join(root, 'moved/hero'))).toEqual([join(root, 'moved/art')]);
    expect(importAgain(join(root, 'moved/hero')).changed).toEqual([]);
  });

  test('and what was chosen, so that a new idle pose moves and resizes nothing else', () => {
    const { art, out, first } = project();
    const crouched = drawing(64, 48, [['g', 4, 20, 20, 15]]);
    writeFileSync(join(art, 'Idle.png'), strip(crouched, crouched));
    for (const { sheet } of [importAgain(out), importSheet(art, out)]) {
      const { anchorX, anchorY } = first.sheet.sprites['Punch 2'];
      expect([sheet.scale, sheet.sprites['Punch 2'], sheet.sprites['Idle 0']]).toMatchObject([
        3,
        { anchorX, anchorY },
        { height: 15 },
      ]);
    }
    expect(importAgain(out, { height: 90 }).sheet.source.options).toEqual({
      facing: 'left',
      scale: 6,
      origin: [39, 40],
    });
  });

  test('and keeps its files when the source is damaged', () => {
    const { art, out, first } = project();
    writeFileSync(join(art, 'Run.png'), 'half saved');
    expect(() => importAgain(out)).toThrow(/Run\.png: the image is not a PNG/);
    expect(JSON.parse(readFileSync(join(out, 'sheet.json'), 'utf8'))).toEqual(first.sheet);
  });

  test("but a plain import's options do not carry over to the next", () => {
    const root = folder(aseprite(1));
    const again = (options) => importSheet(join(root, 'hero.json'), join(root, 'out'), options).sheet.scale;
    expect([again({ scale: 2 }), importAgain(join(root, 'out')).sheet.scale, again({})]).toEqual([2, 2, undefined]);
    expect(sourcesOf(join(root, 'out'))).toEqual([join(root, 'hero.json'), join(root, 'hero.png')]);
  });

  test('which may be its own folder', () => {
    const root = folder(strips(FIGHTER));
    importSheet(root, root);
    expect(importAgain(root).changed).toEqual([]);
  });

  test('as the pinned sheet does', () => {
    const root = folder();
    cpSync('test/fixtures/sheet-v1-source', root, { recursive: true });
    const pinned = JSON.parse(readFileSync(join(root, 'sheet.json'), 'utf8'));
    expect(withoutStamps(importAgain(root).sheet)).toEqual(pinned);
  });

  test('unless it is older than that', () => {
    expect(sourcesOf('test/fixtures/sheet-v1')).toEqual([]);
    expect(() => importAgain('test/fixtures/sheet-v1')).toThrow('it remembers no source');
  });

  test.each([
    ['{\n<<<<<<< HEAD\n}', /sheet\.json:2: the JSON is not valid/],
    ['{ "version": 1, "pages": [], "sprites": {}, }', /not a sheet in plain JSON/],
    [{ version: 1, pages: [], sprites: {}, source: { path: '.', options: { scale: '2' } } }, /scale: .* not "2"/],
  ])('or it has been damaged to %j', (content, cause) => {
    expect(() => importAgain(folder({ 'sheet.json': content }))).toThrow(cause);
  });
});
