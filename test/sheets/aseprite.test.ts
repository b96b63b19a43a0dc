import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toTicks } from '../../src/sheets/atlas/sequence.js';
import { aseprite, key, png, run, tag } from './fixtures.js';

describe('tags', () => {
  test.each([
    ['forward', undefined, '34567', true],
    ['reverse', undefined, '76543', true],
    ['pingpong', undefined, '34567654', true],
    ['pingpong_reverse', undefined, '76543456', true],
    ['forward', '1', '34567', undefined],
    ['reverse', '2', '7654376543', undefined],
    ['pingpong', '1', '34567', undefined],
    ['pingpong', '2', '345676543', undefined],
    ['pingpong_reverse', 3, '7654345676543', undefined],
  ])('%s over 3–7 with repeat %s plays %s', (direction, repeat, order, loop) => {
    const { played, sheet } = run(aseprite(9, { frameTags: [tag('a', 3, 7, { direction, repeat })] }));
    expect(played('a').join('')).toBe(order);
    expect(sheet.animations.a.loop).toBe(loop);
  });

  test('a ping-pong over one or two frames repeats none', () => {
    const frameTags = [tag('one', 0, 0, { direction: 'pingpong' }), tag('two', 0, 1, { direction: 'pingpong' })];
    const { played } = run(aseprite(2, { frameTags }));
    expect([played('one'), played('two')]).toEqual([['0'], ['0', '1']]);
  });

  test.each([
    [tag('bad', 2, 4), /frameTags\[1\]: the tag "bad" covers 2–4, outside frames 0–3/],
    [tag('bad', -1, 1), /"bad" runs from frame -1 to 1/],
    [tag('bad', 3, 1), /"bad" runs from frame 3 to 1/],
    [tag('bad', 0, 1, { direction: 'sideways' }), /hero.json:\d+: meta.frameTags\[1\].direction: .*"sideways"/],
  ])('a flawed tag is reported and the rest imports', (bad, message) => {
    const { sheet, warnings } = run(aseprite(4, { frameTags: [tag('good', 0, 3), bad] }));
    expect(Object.keys(sheet.animations)).toEqual(['good']);
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  test('a tag that is left out lends its name to no other frames', () => {
    expect(Object.keys(run(aseprite(2, { frameTags: [tag('hero', 5, 6)] })).sheet.animations)).toEqual(['hero-2']);
  });

  test('repeated and awkward names all survive', () => {
    const frameTags = ['fall', 'fall', '__proto__', 'constructor'].map((name, i) => tag(name, i, i));
    const { sheet, played } = run(aseprite(4, { frameTags }));
    expect(Object.keys(sheet.animations)).toEqual(['fall', 'fall-2', 'proto', 'constructor']);
    expect(played('fall-2')).toEqual(['1']);
  });

  test('without tags, all frames loop under the title', () => {
    expect(run(aseprite(['cat 0.ase', 'cat 1.ase'])).played('cat')).toEqual(['cat 0.ase', 'cat 1.ase']);
  });

  test('frames dropped by Ignore Empty do not shift later tags', () => {
    const names = ['a 0.aseprite', 'a 2.aseprite', 'a 3.aseprite'];
    const { played, look, warnings } = run(aseprite(names, { frameTags: [tag('blink', 0, 1), tag('jab', 2, 2)] }));
    expect(played('jab')).toEqual(['a 2.aseprite']);
    expect(look(played('blink')[1]).rows).toEqual(['.']);
    expect(warnings).toEqual([expect.stringContaining('Ignore Empty')]);
  });
});

describe('frames', () => {
  test('a hash keeps the order of the file, with numeric and repeated keys', () => {
    const frame = (x) => `{"frame": {"x": ${x}, "y": 0, "w": 1, "h": 1}, "duration": 50}`;
    const json = `{"frames": {"9": ${frame(0)}, "1": ${frame(1)}, "1": ${frame(2)}},
      "meta": {"frameTags": [{"name": "all", "from": 0, "to": 2}]}}`;
    const { played, look } = run({ 'a.json': json, 'a.png': png(['rgb']) });
    expect(played('all').map((name) => look(name).rows[0])).toEqual(['r', 'g', 'b']);
  });

  test.each(['hero #.aseprite', '@:#'])('a hash of frames named %s survives having its keys sorted', (format) => {
    const names = Array.from({ length: 12 }, (_, i) => format.replace('#', i).replace('@', i < 9 ? 'walk' : 'idle'));
    const files = aseprite(names, { frameTags: [tag('walk', 0, 8), tag('idle', 9, 11)] });
    const entries = files['hero.json'].frames.map((frame) => [frame.filename, frame]);
    files['hero.json'].frames = Object.fromEntries(entries.sort());
    expect(run(files).played('idle')).toEqual(names.slice(9));
  });

  test.each([
    ['trimmed', ['rg'], { x: 0, y: 0, w: 2, h: 1 }],
    ['trimmed and padded', ['....', '.rg.', '....'], { x: 0, y: 0, w: 4, h: 3 }],
  ])('a %s frame keeps its place on the canvas', (_, rows, frame) => {
    const frames = [{ frame, spriteSourceSize: { x: 6, y: 3, w: 2, h: 1 }, sourceSize: { w: 10, h: 8 }, duration: 50 }];
    expect(run({ 'a.json': { frames }, 'a.png': png(rows) }).look('0')).toEqual({ rows: ['rg'], anchor: [-1, 5] });
  });

  test('fifty frames of 20 ms last one second', () => {
    const { frames } = run(aseprite(50, {}, () => 20)).sheet.animations.hero;
    expect(frames.reduce((sum, { ticks }) => sum + ticks, 0)).toBe(60);
  });

  test('every frame ends within half a tick of its true end', () => {
    const property = fc.property(fc.array(fc.integer({ min: 17, max: 900 })), (durations) => {
      let error = 0;
      for (const [i, ticks] of toTicks(durations).entries()) {
        error += ticks - durations[i] * 0.06;
        expect(Math.abs(error)).toBeLessThan(0.501);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  test('a short frame gets one tick, which the next pays back', () => {
    expect(toTicks([1, 0, 99])).toEqual([1, 1, 4]);
  });

  test.each([[undefined], ['G:\\art\\hero.png'], ['/old/home/HERO.PNG'], ['export/hero.png'], ['renamed.png']])(
    'with meta.image %s the image is found beside the JSON',
    (image) => {
      const { look, assumed } = run(aseprite(1, { image }));
      expect(look('0').rows).toHaveLength(8);
      expect(assumed).toContainEqual(expect.stringMatching(/The image is .*hero\.png/));
    },
  );

  test('a stale image of another size gives way to the one that fits', () => {
    const files = { ...aseprite(1, { image: 'old.png' }), 'old.png': png(Array(9).fill('r'.repeat(9))) };
    expect(run(files).look('0').rows[0]).toBe('wwwwwwww');
  });
});

describe('slices', () => {
  const frames = (slices, options = {}) => run(aseprite(4, { slices }), options).sheet.animations.hero.frames;
  const [box, fromFeet] = [[5, 1, 3, 2], [[1, 5, 4, 7]]];

  test('a hurt slice holds until a key without area; a hit slice acts on its keyed frames', () => {
    const result = frames([
      { name: 'Hurtbox', keys: [key(1, box), key(3, [0, 0, 0, 0])] },
      { name: 'hit fist', keys: [key(1, box)] },
    ]);
    expect(result.map(({ hurt }) => hurt)).toEqual([undefined, fromFeet, fromFeet, undefined]);
    expect(result.map(({ hit }) => hit)).toEqual([undefined, fromFeet, undefined, undefined]);
  });

  test('holdHits holds a hit slice too', () => {
    const result = frames([{ name: 'hit', keys: [key(2, box)] }], { holdHits: true });
    expect(result.map(({ hit }) => hit)).toEqual([undefined, undefined, fromFeet, fromFeet]);
  });

  test('each frame uses its own pivot, for its sprite, boxes and sockets', () => {
    const slices = [
      { name: 'pivot', keys: [key(1, [1, 2, 4, 4], { x: 1, y: 3 }), key(2, [5, 5, 2, 2])] },
      { name: 'hurt', keys: [key(0, [0, 0, 8, 8])] },
      { name: 'socket:hand', keys: [key(0, [6, 2, 2, 2])] },
    ];
    const { sheet, look } = run(aseprite(3, { slices }));
    const rows = sheet.animations.hero.frames.map((f) => [look(f.sprite).anchor, f.hurt[0], f.sockets.hand].join(' '));
    expect(rows).toEqual(['4,8 -4,0,4,8 3,5', '2,5 -2,-3,6,5 5,2', '6,7 -6,-1,2,7 1,4']);
    expect(run(aseprite(3, { slices }), { ignorePivots: true }).look('1').anchor).toEqual([4, 8]);
  });

  test("a socket's pivot is the socket, and an unnamed slice's is the feet", () => {
    const slices = [
      { name: 'hand', keys: [key(0, box, { x: 0, y: 0 })] },
      { name: 'Slice 1', keys: [key(0, [0, 0, 8, 8], { x: 3, y: 7 })] },
    ];
    expect(frames(slices)[0].sockets).toEqual({ hand: [2, 6] });
  });

  test.each([4, -1])('a key on frame %i is reported and lands on no frame', (frame) => {
    const { sheet, warnings } = run(aseprite(4, { slices: [{ name: 'hurt', keys: [key(frame, box)] }] }));
    expect(sheet.animations.hero.frames.filter(({ hurt }) => hurt)).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining(`key on frame ${frame}, outside frames 0–3`)]);
  });

  test('art that faces left is mirrored with its anchor, boxes and sockets', () => {
    const slices = ['hit', 'hand'].map((name) => ({ name, keys: [key(0, [0, 0, 1, 1])] }));
    const files = { ...aseprite(1, { slices }), 'hero.png': png(['rg......', ...Array(7).fill('........')]) };
    const { look, sheet } = run(files, { facing: 'left' });
    expect(look('0')).toEqual({ rows: ['gr'], anchor: [-2, 8] });
    expect(sheet.animations.hero.frames[0]).toMatchObject({ hit: [[3, 7, 4, 8]], sockets: { hand: [3.5, 7.5] } });
  });
});

describe('atlases merged from several files', () => {
  const names = ['cat 0.ase', 'cat 1.ase', 'cat 2.ase', 'dog 0.ase', 'dog 1.ase'];

  test.each([
    ['their order', [tag('a', 0, 0), tag('b', 1, 2), tag('c', 0, 1)], 'c'],
    ['their order, though they look nested', [tag('a', 0, 2), tag('c', 0, 1)], 'c'],
    ['their order, with nested ones', [tag('a', 0, 2), tag('b', 0, 0), tag('c', 0, 1)], 'c'],
    ['the title in their names', [tag('dog_run', 0, 1)], 'dog_run'],
    ['counting through the atlas', [tag('a', 0, 2), tag('c', 3, 4)], 'c'],
  ])('tags find their file by %s', (_, frameTags, name) => {
    expect(run(aseprite(names, { frameTags })).played(name)).toEqual(['dog 0.ase', 'dog 1.ase']);
  });

  test('tags find their frames by the names of the frames', () => {
    const frames = ['A_Fly:0', 'A_Fly:1', 'Dust_:0', 'B_Idle:0', 'B_Run:0', 'B_Run:1'];
    const { played } = run(
      aseprite(frames, { frameTags: [tag('A_Fly', 0, 1), tag('B_Idle', 0, 0), tag('B_Run', 1, 2)] }),
    );
    expect([played('B_Idle'), played('B_Run'), played('Dust')]).toEqual([['B_Idle:0'], frames.slice(4), ['Dust_:0']]);
  });

  test('tags that could belong to several files are reported, not guessed', () => {
    const frames = ['a 0.ase', 'b 0.ase', 'c 0.ase'];
    const { sheet, warnings } = run(aseprite(frames, { frameTags: [tag('x', 0, 0), tag('y', 0, 0)] }));
    expect(Object.keys(sheet.animations)).toEqual(['a', 'b', 'c']);
    expect(warnings).toEqual(Array(2).fill(expect.stringContaining('--tagname-format')));
  });

  test('slice keys count within their own file', () => {
    const slices = [
      { name: 'hurt', keys: [key(0, [4, 0, 1, 8])] },
      { name: 'hurt', keys: [key(1, [4, 0, 2, 8])] },
      { name: 'hit dog', keys: [key(0, [4, 0, 3, 8])] },
      { name: 'hit', keys: [key(0, [4, 0, 4, 8])] },
    ];
    const { sheet, warnings } = run(aseprite(names, { slices }));
    const widths = (name, kind) => sheet.animations[name].frames.map((frame) => frame[kind]?.[0][2] ?? 0).join('');
    expect(['cat', 'dog'].flatMap((name) => [widths(name, 'hurt'), widths(name, 'hit')])).toEqual([
      '111',
      '000',
      '02',
      '30',
    ]);
    expect(warnings).toEqual([expect.stringContaining('does not say which has "hit"')]);
  });
});
