import { describe, expect, test } from 'vitest';
import { drawing, EMPTY, FIGHTER, figure, sideBySide, strip, strips } from './figures.js';
import { png, run, runFolder } from './fixtures.js';

const countsOf = ({ sheet }) =>
  Object.fromEntries(Object.entries(sheet.animations).map(([name, { frames }]) => [name, frames.length]));
const marked = (ink) => figure([ink, 20, 12, 10, 28]);
const inksOf = ({ played, look }, name) =>
  played(name)
    .map((sprite) => look(sprite).rows[0][0])
    .join('');
const grid = (...rows) =>
  png(rows.flatMap((row) => sideBySide([...row].map((ink) => (ink === '.' ? EMPTY : marked(ink))))));
const solid = png(drawing(96, 32, [['r', 0, 0, 96, 32]]));

describe('a folder of strips', () => {
  test("each file's name, as it is, names an animation, whose frames are worked out", () => {
    const { Idle, Punch, Slash } = FIGHTER;
    const result = runFolder(strips({ 'Idle fight': Idle, Attack1: Punch, Attack2: Slash, 'Take hit.v2': [figure()] }));
    expect(countsOf(result)).toEqual({ 'Idle fight': 2, Attack1: 5, Attack2: 6, 'Take hit.v2': 1 });
    expect(result.sheet.sprites['Attack1 2']).toMatchObject({ width: 27, height: 28, anchorX: 12, anchorY: 36 });
    expect(result.sheet.animations['Idle fight']).toMatchObject({ loop: true, frames: [{ ticks: 5 }, { ticks: 5 }] });
    expect(result.assumed).toContainEqual(expect.stringContaining('64×48'));
  });

  test('strips may differ in the size of their frames, and run downward', () => {
    const wide = drawing(90, 48, [['r', 20, 12, 50, 28]]);
    const files = {
      ...strips({ idle: FIGHTER.Idle, run: FIGHTER.Run, stab: [wide, wide, wide] }),
      'fall.png': png([figure(), figure(), figure()].flat()),
    };
    expect(countsOf(runFolder(files))).toEqual({ idle: 2, run: 3, stab: 3, fall: 3 });
  });

  test('an empty frame counts within a strip, and not at its end', () => {
    const files = strips({
      idle: FIGHTER.Idle,
      run: FIGHTER.Run,
      blink: [figure(), EMPTY, figure(), EMPTY, EMPTY],
      duck: [figure(), EMPTY],
    });
    expect(countsOf(runFolder(files))).toMatchObject({ blink: 3, duck: 1 });
  });

  test('a grid among them is left out with a note, and so is litter without one', () => {
    const litter = { '._Idle.png': 'x', '__MACOSX/Idle.png': 'x', 'License.txt': 'x', 'Thumbs.db': 'x' };
    const result = runFolder({ ...strips(FIGHTER), 'all.png': grid('rrr', 'rr.'), ...litter });
    expect(Object.keys(result.sheet.animations)).toEqual(['Idle', 'Punch', 'Run', 'Slash']);
    expect(result.skipped).toEqual([expect.stringMatching(/^all\.png is a grid of 3×2 frames.*--frame 64x48/)]);
  });

  test('where every file is a grid, each is one animation', () => {
    expect(inksOf(runFolder({ 'idle.png': grid('rg', 'b.'), 'run.png': grid('rr', 'rr') }), 'idle')).toBe('rgb');
  });

  test("a pack's outer folders, letter case and the way that accents are stored do not matter", () => {
    const files = {
      'Pack/Sprites/Idle.PNG': strip(...FIGHTER.Idle),
      'Pack/Sprites/De\u0301fense.png': strip(...FIGHTER.Run),
    };
    expect(countsOf(runFolder(files))).toEqual({ Idle: 2, 'D\u00e9fense': 3 });
  });

  test('a background colour stands for transparency, and portrait.png is the portrait', () => {
    const keyed = strips({ idle: FIGHTER.Idle }, (rows) => rows.map((row) => row.replaceAll('.', 'g')));
    const result = runFolder({ ...keyed, 'portrait.png': png(['bb', 'bb']) });
    expect([countsOf(result), result.look('idle 0').rows[0], result.look('portrait').rows]).toEqual([
      { idle: 2 },
      'r'.repeat(10),
      ['bb', 'bb'],
    ]);
  });
});

describe('a frame size that the pixels do not tell', () => {
  test('is refused with what to pass', () => {
    expect(() => run({ 'a.png': solid })).toThrow(/a\.png: .*pass --frame WxH, such as --frame 32x32 for 3 frames/);
  });

  test('may include the spacing between frames, which the last frame lacks', () => {
    const spaced = png(
      drawing(
        50,
        16,
        [...'rgb'].map((ink, i) => [ink, 17 * i, 0, 16, 16]),
      ),
    );
    const options = { frame: [17, 16] };
    for (const result of [
      run({ 'a.png': spaced }, options),
      runFolder({ 'a.png': spaced, 'b.png': spaced }, options),
    ]) {
      expect([inksOf(result, 'a'), result.look('a 2').rows[0], result.warnings]).toEqual(['rgb', 'b'.repeat(16), []]);
    }
  });

  test('comes from --frame, or from the name', () => {
    expect(countsOf(run({ 'a.png': solid }, { frame: [24, 32] }))).toEqual({ a: 4 });
    expect(countsOf(runFolder({ 'a (48x32).png': solid, 'b_strip6.png': solid }))).toEqual({
      'a (48x32)': 2,
      b_strip6: 6,
    });
    expect(countsOf(runFolder({ ...strips(FIGHTER), 'a.png': solid }, { frame: [32, 32] }))).toMatchObject({
      a: 3,
      Punch: 5,
    });
  });
});

describe('a folder of numbered frames', () => {
  const frames = (names, inks) => Object.fromEntries(names.map((name, i) => [`${name}.png`, png(marked(inks[i]))]));

  test.each([
    [['run_10', 'run_2', 'run_1'], 'run'],
    [['Run (10)', 'Run (2)', 'Run (1)'], 'Run'],
    [['run0010', 'run0002', 'run0001'], 'run'],
    [['Heavy kick/hero_10', 'Heavy kick/hero_2', 'Heavy kick/hero_1'], 'Heavy kick'],
    [['run/10', 'run/2', 'run/1'], 'run'],
  ])('%j play in the order of their numbers as %s', (names, animation) => {
    const result = runFolder({ ...frames(names, 'bgr'), ...frames(['idle_1', 'idle_2'], 'ww') });
    expect([inksOf(result, animation), inksOf(result, 'idle')]).toEqual(['rgb', 'ww']);
  });

  test('frames that are cropped tightly, blank, or in two parts stay one frame each', () => {
    const files = {
      'die 1.png': png(figure()),
      'die 2.png': png(figure(['w', 40, 12, 10, 28])),
      'die 3.png': png(drawing(30, 10, [['r', 0, 0, 30, 10]])),
      'die 4.png': png(EMPTY),
    };
    const result = runFolder(files);
    expect([countsOf(result), result.look('die 2').anchor]).toEqual([{ die: 4 }, [15, 10]]);
  });
});

describe('one grid', () => {
  const file = { 'a.png': grid('rgb.', 'w...', 'b.g.', 'yy..', 'kkkk') };

  test.each([[[64, 48]], [undefined]])(
    'with the frame %j, its rows get their names and lose their empty ends',
    (frame) => {
      const result = run(file, { frame, rows: ['idle', '-', 'blink', 'idle'] });
      expect([inksOf(result, 'idle'), inksOf(result, 'blink')]).toEqual(['rgbyy', 'b.g']);
      expect(result.skipped).toEqual(['Rows that --rows does not name: 5.']);
    },
  );

  test.each([
    [{ rows: [...'abcdef'] }, /5 rows .* but --rows names 6/],
    [{ frame: [100, 48], rows: ['a'] }, /256×240 pixels do not divide into frames of 100×48/],
    [{ frame: [1, 1], rows: ['a'] }, /61440 frames of 1×1 pixels are over the limit/],
    [{ frame: [0, 48] }, /frame\[0\]: must be a whole number from 1/],
    [{ rows: ['-'] }, /every frame is empty/],
  ])('%j is refused', (options, message) => {
    expect(() => run(file, options)).toThrow(message);
  });
});
