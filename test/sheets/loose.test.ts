import { describe, expect, test } from 'vitest';
import { draftFighter, importFitted } from '../../src/sheets/index.js';
import { drawing, EMPTY, FIGHTER, figure, sideBySide, strips } from './figures.js';
import { png, run, runFolder } from './fixtures.js';

/** A figure 10 by 28 with a gap between its legs, whose soles are at `floor`. */
const standing = (x, floor, ink = 'r') => [
  [ink, x, floor - 28, 10, 28],
  ['.', x + 3, floor - 10, 4, 10],
];
const punching = (x, floor) => [...standing(x, floor), ['r', x + 10, floor - 22, 17, 4]];
const SHAPES = [
  ...[3, 17, 33].flatMap((x) => standing(x, 31)),
  ...[standing(2, 67), punching(16, 67), standing(51, 67)].flat(),
  // A jump's arc, and a fall.
  ...[standing(5, 112, 'g'), standing(20, 104, 'b'), standing(37, 111, 'y'), [['w', 55, 102, 28, 10]]].flat(),
];
const SHEET = { 'hero.png': png(drawing(97, 131, SHAPES)) };
const countsOf = ({ sheet }) =>
  Object.fromEntries(Object.entries(sheet.animations).map(([name, { frames }]) => [name, frames.length]));
const inksOf = ({ played, look }, name) =>
  played(name)
    .map((sprite) => look(sprite).rows[0][0])
    .join('');

describe('a loosely packed sheet', () => {
  test('is cut at its figures, with its rows as animations, and asks for their names', () => {
    const result = run(SHEET, {}, importFitted);
    expect([countsOf(result), inksOf(result, 'row3'), result.sheet.scale]).toEqual([
      { idle: 3, row1: 3, row2: 3, row3: 4 },
      'gbyw',
      3,
    ]);
    expect(result.warnings).toEqual([expect.stringMatching(/nothing names its 3 rows.*rows\.png.*--rows idle=1:1-3/)]);
    expect(draftFighter(result).moves).toMatchObject([{ animation: 'row2' }]);
  });

  test('each figure stands on its own soles, and planted feet stay in place', () => {
    const { played, look } = run(SHEET);
    expect(played('row2').map((sprite) => look(sprite).anchor)).toEqual(Array(3).fill([5, 28]));
    expect(look('row3 3').anchor).toEqual([14, 10]);
  });

  test('--rows names rows in turn, or picks frames, backward too', () => {
    const result = run(SHEET, { rows: ['idle', 'jump=3:1-3', 'punch', 'dead=3:4', 'rise=3:3-2'] });
    expect([countsOf(result), inksOf(result, 'rise'), result.warnings]).toEqual([
      { idle: 3, jump: 3, punch: 3, dead: 1, rise: 2 },
      'yb',
      [],
    ]);
  });

  test.each([
    ['a=4', /--rows has a=4, but the rows are 1 to 3/],
    ['a=1:2-4', /the frames of row 1 are 1 to 3/],
    ['a=first', /expected a name, NAME=ROW or NAME=ROW:FIRST-LAST/],
  ])('--rows %s is refused', (row, message) => {
    expect(() => run(SHEET, { rows: [row] })).toThrow(message);
  });

  test('pieces go with their figure, a neighbour that reaches over stays out, and a caption is left', () => {
    const caption = [0, 4, 8].map((x) => ['k', 80 + x, 2, 2, 3]);
    const more = [['y', 4, 0, 4, 2], ['b', 38, 53, 10, 14], ['b', 44, 50, 5, 17], ...caption];
    const { look, skipped, played } = run({ 'a.png': png(drawing(97, 131, [...SHAPES, ...more])) });
    expect(look('row1 0').rows.slice(0, 4)).toEqual(['.yyyy.....', '.yyyy.....', '..........', 'rrrrrrrrrr']);
    expect([look('row2 1').rows.join().includes('b'), played('row2').length]).toEqual([false, 4]);
    expect(skipped).toEqual(['Small marks that are near no figure, such as letters: 3.']);
  });

  test('on a background colour with a portrait in its corner, or between ruled lines, it is cut alike', () => {
    const keyed = drawing(300, 131, [
      ['k', 0, 0, 300, 131],
      ...SHAPES.map(([ink, ...rest]) => [ink === '.' ? 'k' : ink, ...rest]),
      ['b', 290, 121, 10, 10],
    ]);
    expect(countsOf(run({ 'a.png': png(keyed) }))).toMatchObject({ row1: 3, row2: 3 });
    const ruled = drawing(97, 131, [...SHAPES, ...[0, 35, 72].map((y) => ['k', 0, y, 97, 1]), ['k', 96, 0, 1, 131]]);
    expect(countsOf(run({ 'a.png': png(ruled) }))).toEqual({ idle: 3, row1: 3, row2: 3, row3: 4 });
  });

  test('is the art of a folder in which nothing is called like an animation, and an extra beside strips', () => {
    expect(countsOf(runFolder({ ...SHEET, 'mugshot.png': png(figure()) }))).toMatchObject({ row3: 4 });
    expect(runFolder({ ...SHEET, ...strips(FIGHTER) }).skipped).toEqual([
      expect.stringMatching(/^hero\.png is a sheet of 10 figures/),
    ]);
  });
});

describe('files that differ from the rest', () => {
  const marked = (ink) => figure([ink, 20, 12, 10, 28]);
  const grid = (...rows) =>
    png(rows.flatMap((row) => sideBySide([...row].map((ink) => (ink === '.' ? EMPTY : marked(ink))))));

  test.each([[{}], [{ frame: [64, 48] }]])(
    'a grid for each animation counts beside numbered frames, with %j',
    (options) => {
      const files = {
        'Idle_0.png': png(figure()),
        'Idle_1.png': png(figure()),
        'Walk.png': grid('rg', 'by'),
        'Attack.png': grid('gr', 'b.'),
        'Spin.png': grid('gb', 'yw'),
      };
      const result = runFolder(files, options);
      expect([...['Walk', 'Attack', 'Spin'].map((name) => inksOf(result, name)), result.skipped]).toEqual([
        'rgby',
        'grb',
        'gbyw',
        [],
      ]);
    },
  );

  test('a single figure that lies flat is one frame, and a strip of uneven frames is cut at its figures', () => {
    const uneven = drawing(
      101,
      30,
      [0, 20, 55, 80].flatMap((x) => standing(x, 30)),
    );
    const result = runFolder({
      ...strips(FIGHTER),
      'dead.png': png(drawing(29, 10, [['r', 0, 0, 29, 10]])),
      'win.png': png(uneven),
    });
    expect([countsOf(result), result.warnings]).toEqual([{ Idle: 2, Run: 3, Punch: 5, Slash: 6, dead: 1, win: 4 }, []]);
  });

  test('figures that touch, that are in two parts, or whose frames have no whole width, are told apart', () => {
    const touching = drawing(
      72,
      28,
      [0, 12, 24, 36, 48, 60].flatMap((x) => [
        ['r', x + 2, 0, 8, 26],
        ['r', x, 26, 12, 2],
      ]),
    );
    const parted = drawing(
      101,
      30,
      [0, 20, 55, 80].flatMap((x) => [
        ['r', x, 2, 10, 13 + 4 * (x % 2)],
        ['b', x, 16 + 4 * (x % 2), 10, 14 - 4 * (x % 2)],
      ]),
    );
    const fractional = drawing(
      123,
      30,
      [4, 24, 45, 65, 86, 106].flatMap((x) => standing(x, 30)),
    );
    const result = runFolder({ 'idle.png': png(touching), 'win.png': png(parted), 'walk.png': png(fractional) });
    expect([countsOf(result), result.look('win 0').rows.length]).toEqual([{ idle: 6, win: 4, walk: 6 }, 28]);
  });

  test('one that cannot be cut, or is damaged, costs only itself', () => {
    const solid = png(drawing(96, 32, [['r', 0, 0, 96, 32]]));
    const result = runFolder({ ...strips(FIGHTER), 'a.png': solid, 'b.png': solid.subarray(0, 50) });
    expect(Object.keys(countsOf(result))).toEqual(['Idle', 'Punch', 'Run', 'Slash']);
    expect(result.warnings).toEqual([
      expect.stringMatching(/b\.png: the PNG is damaged.*the file is left out/),
      expect.stringMatching(/a\.png: .*--frame 32x32 for 3 frames.*_strip.*it is left out/),
    ]);
  });
});
