import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gifFrames, parseGif } from '../../src/sheets/files/gif.js';
import { unpackLzw } from '../../src/sheets/files/lzw.js';
import { ImportError, importFitted } from '../../src/sheets/index.js';
import { drawing, FIGHTER, figure, strips } from './figures.js';
import { png, run, runFolder } from './fixtures.js';
import { film, gif, packLzw } from './gif-files.js';

const shownIn = (bytes) => {
  const { played, look } = run({ 'a.gif': bytes });
  return played('a').map((sprite) => look(sprite).rows);
};

test('a GIF is one animation at its own pace, and a frame without a time lasts a tenth of a second', () => {
  const bytes = gif([5, 20, 0].map((hundredths) => ({ rows: figure(), hundredths })));
  expect(run({ 'Idle.gif': bytes }).sheet.animations.Idle).toMatchObject({
    loop: true,
    frames: [{ ticks: 3 }, { ticks: 12 }, { ticks: 6 }],
  });
  expect(run({ 'Idle.gif': bytes }, { fps: 30 }).sheet.animations.Idle.frames[1].ticks).toBe(2);
});

test.each([
  [1, ['rgr', 'rrb']],
  [2, ['r.r', 'rrb']],
  [3, ['rrr', 'rrb']],
])('after a patch with the disposal %i, the next frame is %j', (disposal, rows) => {
  const frames = [
    { rows: ['rrr', 'rrr'], disposal: 1 },
    { rows: ['g'], at: [1, 0], disposal },
    { rows: ['..', '.b'], at: [1, 0] },
  ];
  expect(
    shownIn(
      gif(
        frames.map((frame) => ({ ...frame })),
        [4, 2],
      ),
    ).slice(1),
  ).toEqual([['rgr', 'rrr'], rows]);
});

test('interlaced rows, a colour table of its own and a patch that overhangs are drawn as a browser does', () => {
  const rows = [...'rgbwkyrgbwk'].map((ink) => `${ink}.r`);
  const frames = [
    { rows, interlaced: true },
    { rows: ['yg', 'gy'], at: [2, 10], inks: [...'.yg'] },
  ];
  expect(shownIn(gif(frames))).toEqual([rows, ['y']]);
});

test('a folder of GIFs is a fighter, with the PNG files among them', () => {
  const files = { 'Idle.gif': film(FIGHTER.Idle), 'Punch.gif': film(FIGHTER.Punch), 'Hurt.png': png(figure()) };
  const { sheet } = runFolder(files, {}, importFitted);
  expect([Object.keys(sheet.animations).sort(), sheet.scale]).toEqual([['Hurt', 'Idle', 'Punch'], 3]);
  expect(sheet.sprites['Punch 2']).toMatchObject({ width: 27, anchorX: 5, anchorY: 28 });
});

test('beside whole strips, GIFs that show them off are left out, and one that they lack is not', () => {
  const shown = film(FIGHTER.Run);
  const { sheet, skipped } = runFolder({
    ...strips(FIGHTER),
    'preview.gif': shown,
    'gifs/hero run.gif': shown,
    'Kick.gif': shown,
  });
  expect(Object.keys(sheet.animations)).toEqual(['Idle', 'Punch', 'Run', 'Slash', 'Kick']);
  expect(skipped).toEqual(['Other pictures: gifs/hero run.gif, preview.gif.']);
});

test('as a stage it is one layer that plays', () => {
  const scene = (ink) =>
    drawing(160, 90, [
      ['b', 0, 0, 160, 90],
      [ink, 9, 9, 9, 9],
    ]);
  const { art, played, colors } = run({ 'bath.gif': film([scene('r'), scene('g')]) }, { stage: true });
  expect(art.scenery.layers).toMatchObject([{ sprite: 'bath' }]);
  expect(played('bath').map((sprite) => colors(sprite)[9][9])).toEqual(['#ff0000', '#00ff00']);
});

test('a file counts as what it holds, whatever its name says', () => {
  expect(run({ 'a.png': film(FIGHTER.Run) }).played('a')).toHaveLength(3);
});

test.each([
  [film(FIGHTER.Idle).subarray(0, -20), /a\.gif: the GIF is damaged: it is cut off at byte \d+/],
  [gif([{ rows: ['r'] }], [60_000, 60_000]), /3600000000 pixels \(60000×60000\) are over the limit/],
  [gif(Array(99).fill({ rows: ['r'] }), [4000, 4000]), /pixels to decode are over the limit/],
])('%#: is refused', (bytes, message) => {
  expect(() => run({ 'a.gif': bytes })).toThrow(message);
});

test('any indices come back from LZW, through growing codes and full tables', () => {
  const runs = fc.array(fc.tuple(fc.nat(255), fc.integer({ min: 1, max: 6 })), {
    minLength: 1,
    maxLength: 9000,
    size: 'max',
  });
  const property = fc.property(fc.integer({ min: 2, max: 8 }), runs, (bits, list) => {
    const indices = Uint8Array.from(list.flatMap(([index, count]) => Array(count).fill(index % (1 << bits))));
    return Buffer.from(unpackLzw(packLzw(indices, bits), bits, indices.length)).equals(indices);
  });
  fc.assert(property, { seed: 3, numRuns: 25 });
});

test('a GIF with any bytes changed is read or refused, and nothing else', () => {
  const original = gif([
    { rows: FIGHTER.Punch[2].slice(10, 30), interlaced: true },
    { rows: ['yg', 'gy'], at: [2, 3], inks: [...'.yg'], disposal: 3 },
  ]);
  const changes = fc.array(fc.tuple(fc.integer({ min: 6, max: original.length - 1 }), fc.nat(255)), {
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.property(changes, fc.nat(40), (list, cut) => {
    const bytes = Buffer.from(original.subarray(0, original.length - (cut > 30 ? cut : 0)));
    for (const [at, value] of list) bytes[at] = value;
    try {
      const parsed = parseGif('a.gif', bytes);
      // The import checks the sizes before it decodes.
      if (
        [parsed, ...parsed.patches.map(({ area }) => ({ width: area.w, height: area.h }))].some(
          ({ width, height }) => width * height > 1e5,
        )
      )
        return;
      for (const frame of gifFrames('a.gif', parsed)) expect(frame.pixels).toHaveLength(parsed.width * parsed.height);
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
    }
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500) });
});
