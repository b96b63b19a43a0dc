import { describe, expect, test } from 'vitest';
import { run } from './fixtures.js';
import { AIR, DEF, DOT, mugen, sffV2 } from './mugen-files.js';

const action = (lines, more = {}) => run(mugen({ air: `[Begin Action 007]\n${lines}`, ...more })).sheet.animations[7];
const timed = (...times) => times.map((time) => (time === 'loop' ? 'Loopstart' : `0,0, 0,0, ${time}`)).join('\n');

describe('AIR', () => {
  test.each([
    [[2, 3], [2, 3], true],
    [[2, 'loop', 3, 4], [2, 3, 4], 1],
    [[0, 2, 0, 'loop', 0, 3], [2, 3], 1],
    [[0, 'loop', 3], [3], true],
    [[2, 'loop', 0], [2], undefined],
    [[2, 'loop'], [2], true],
    [[2, 'loop', 3, -1], [2, 3, 1], undefined],
    [[2, -1, 3], [2, 1], undefined],
    [[2, 999999], [2, 1], undefined],
    [[0], [1], undefined],
  ])('times %j give ticks %j and loop %s', (times, ticks, loop) => {
    const animation = action(timed(...times));
    expect([animation.frames.map((frame) => frame.ticks), animation.loop]).toEqual([ticks, loop]);
  });

  test('boxes get ordered corners and Z upward; the header, not the label, decides their kind', () => {
    const [frame] = action('Clsn1: 1\n Clsn2[0] = 61,-71, 16,-80\nCLSN2 : 1\nclsn2 [0]=-5,3,5,-9\n0,0,0,0,1').frames;
    expect(frame).toEqual({ ticks: 1, sprite: '0,0', hit: [[16, 71, 61, 80]], hurt: [[-5, -3, 5, 9]] });
  });

  test('default boxes hold, plain ones last a frame, and neither reaches the next action', () => {
    const box = (header, width) => `${header}: 1\nClsn2[0] = 0,0,${width},-1`;
    const frame = timed(1);
    const lines = [box('Clsn2Default', 1), frame, box('Clsn2', 2), frame, frame, 'Clsn2: 0', frame];
    const air = ['[Begin Action 0]', ...lines, box('Clsn2Default', 3), frame, frame, '[Begin Action 1]', frame];
    const { animations } = run(mugen({ air: air.join('\n') })).sheet;
    const widths = [...animations[0].frames, ...animations[1].frames].map(({ hurt }) => hurt?.[0][2] ?? 0);
    expect(widths).toEqual([1, 2, 1, 0, 3, 3, 0]);
  });

  test('offsets point forward and up whatever the flips', () => {
    expect(action('0,0, 3,-4, 1, H\n0,0, 3,-4, 1, vh\n0,0,,,1,,').frames).toEqual([
      { ticks: 1, sprite: '0,0', offset: [3, 4], flipX: true },
      { ticks: 1, sprite: '0,0', offset: [3, 4], flipX: true, flipY: true },
      { ticks: 1, sprite: '0,0' },
    ]);
  });

  test('blank and missing sprites keep their time, and only the missing are reported', () => {
    const { sheet, warnings } = run(mugen({ air: '[Begin Action 0]\n-1,0, 0,0, 2\n5,6, 0,0, 3' }));
    expect(sheet.animations[0].frames).toEqual([{ ticks: 2 }, { ticks: 3 }]);
    expect(warnings).toEqual([expect.stringMatching(/a\.air:3: action 0 shows missing sprites, left blank: \(5,6\)/)]);
  });

  test.each([
    ['0,0, 0,0', /a\.air:3: .*time is no number.*the line is left out/],
    ['Clsn2[0] = 1,2,3,4', /a\.air:3: expected "Clsn1: n"/],
    ['[Begin Action 1]', /a\.air:3: there are no frames/],
    ['[Begin Action one]\n0,0,0,0,1', /a\.air:3: expected \[Begin Action n\]/],
    ['[Begin Action 0]\n0,0,0,0,1', /a\.air:3: action 0 is repeated/],
    ['Lopstart', /a\.air:3: "lopstart" is no frame/],
  ])('the flaw in %j is a warning, and the rest imports', (flawed, message) => {
    const { sheet, warnings } = run(mugen({ air: AIR + flawed }));
    expect(sheet.animations).toEqual({ 0: { frames: [{ ticks: 5, sprite: '0,0' }], loop: true } });
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  test('an empty action plays the next', () => {
    expect(run(mugen({ air: `[Begin Action 44]\n${AIR}` })).played('44')).toEqual(['0,0']);
  });

  test.each([
    ['0,0,0,0,5 H', { ticks: 5 }, /time is no number.*it counts as 5/],
    ['0,0,0,0,2.5', { ticks: 2 }],
    ['0,0,,,5,,,,,', { ticks: 5 }],
    ['0,,0,0,5', { ticks: 5 }],
    ['0,0,3px,0,5', { ticks: 5, offset: [3, 0] }, /x is no number.*it counts as 3/],
  ])('the line %j plays, and so does the rest of its action', (line, frame, warning = undefined) => {
    const { sheet, warnings } = run(mugen({ air: `${AIR}${line}\n0,0,0,0,7` }));
    expect(sheet.animations[0].frames).toEqual(
      [{ ticks: 5 }, frame, { ticks: 7 }].map((one) => ({ ...one, sprite: '0,0' })),
    );
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });

  test.each([-2, ''])('a frame of time %j is passed over', (time) => {
    expect(action(timed(3, time, 4)).frames.map(({ ticks }) => ticks)).toEqual([3, 4]);
  });

  test.each([
    [',A', { additive: true }],
    [',AS128D128', { alpha: 0.5 }],
    [',as64d256', { alpha: 0.25, additive: true }],
    [',AS256D0', {}],
    [',S', { tint: '#000000', alpha: 0.5 }],
    [',,2', { scaleX: 2 }],
    ['H,,-1.5,.5,45', { scaleX: 1.5, scaleY: 0.5, rotation: 45 }],
    [',,1,-1,-450', { flipY: true, rotation: -90 }],
    [',,1,1,0', {}],
  ])('flip, blending, scale and angle %j give %j', (fields, look) => {
    expect(action(`0,0, 0,0, 1, ${fields}`).frames).toEqual([{ ticks: 1, sprite: '0,0', ...look }]);
  });

  test('what a sheet cannot hold is named', () => {
    const air = `${AIR}[Begin Action 1]\n0,0,0,0,1\nInterpolate Scale\n0,0,0,0,1,,,2`;
    expect(run(mugen({ air })).skipped).toEqual([
      expect.stringMatching(/Interpolation.*actions 1\.$/),
      expect.stringContaining('CNS'),
    ]);
  });

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${AIR}`)],
    ['UTF-16', Buffer.from(`\ufeff${AIR}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(AIR, 'utf16le').swap16()],
    ['old Mac line ends', AIR.replaceAll('\n', '\r')],
    ['a comment ending in a Shift-JIS lead byte', Buffer.from(AIR.replace('\n', ' ;caf\xe9\n'), 'latin1')],
    ['full-width signs', '[Begin Action ０]\n　0，0，0，0，５\n\x1a'],
  ])('%s changes nothing', (_, air) => {
    expect(run(mugen({ air }))).toMatchObject({ sheet: run(mugen()).sheet, warnings: [] });
  });
});

describe('DEF', () => {
  test('paths may be Shift-JIS, with backslashes and in the wrong case', () => {
    // The second byte of 表 is a backslash.
    const def = Buffer.from('[FILES]\r\nSprite = "ART\\\x95\x5c.SFF" ;\x8aG\r\nanim=.\\Moves.air', 'latin1');
    const result = run({ 'a.DEF': def, 'art/表.sff': sffV2([DOT]), 'moves.AIR': AIR });
    expect([result.played('0'), result.warnings]).toEqual([['0,0'], []]);
  });

  test.each([
    ['localcoord', { def: DEF.replace('[Files]', 'localcoord = 640, 480\n[Files]') }],
    ['xscale', { def: `${DEF}cns = a.cns`, 'a.cns': '[Size]\nxscale = .5\nyscale = .5' }],
  ])('%s scales sprites, boxes and offsets', (_, files) => {
    const { sheet } = run(mugen({ ...files, air: '[Begin Action 0]\nClsn2: 1\nClsn2[0] = -5,0,10,-90\n0,0, 4,6, 1' }));
    expect(sheet.scale).toBe(0.5);
    expect(sheet.animations[0].frames[0]).toMatchObject({ hurt: [[-2.5, 0, 5, 45]], offset: [2, -3] });
  });

  test.each([
    ['[Info]\nname = stage', /a\.def: \[Files\] has no "sprite/],
    [`${DEF}[Info]\nlocalcoord = 0,0`, /a\.def:7: expected a localcoord width/],
  ])('%j is refused', (def, message) => {
    expect(() => run(mugen({ def }))).toThrow(message);
  });

  test('a missing file is named with its line', () => {
    expect(() => run({ 'a.def': DEF })).toThrow(/a\.def:4: found no file "a\.sff"/);
  });
});
