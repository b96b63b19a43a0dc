import { expect, test } from 'vitest';
import { png, run } from './fixtures.js';

const at = (x, more = {}) => ({ frame: { x, y: 0, w: 1, h: 1 }, ...more });
const sheet = (content, rows = ['rgbwky']) => ({ 'a.json': content, 'a.png': png(rows) });

test.each(['right', 'left'])('trimmed and rotated frames equal the unpacked one, for art facing %s', (facing) => {
  const page = ['.....rgb.wr', '.rgb.wk..kg', '.wk.......b', '...........'];
  const trim = { trimmed: true, spriteSourceSize: { x: 1, y: 1, w: 3, h: 2 }, sourceSize: { w: 5, h: 4 } };
  const anchor = { x: 0.2, y: 1 };
  const frames = {
    plain: { frame: { x: 0, y: 0, w: 5, h: 4 }, anchor },
    trimmed: { frame: { x: 5, y: 0, w: 3, h: 2 }, ...trim, anchor },
    rotated: { frame: { x: 9, y: 0, w: 3, h: 2 }, ...trim, anchor, rotated: true },
  };
  const { look } = run(sheet({ frames }, page), { facing });
  const expected =
    facing === 'right' ? { rows: ['rgb', 'wk.'], anchor: [0, 3] } : { rows: ['bgr', '.kw'], anchor: [3, 3] };
  for (const name of Object.keys(frames)) expect(look(name)).toEqual(expected);
});

test('each frame uses its own anchor or pivot, and else its bottom centre', () => {
  const canvas = { spriteSourceSize: { x: 2, y: 2, w: 1, h: 1 }, sourceSize: { w: 10, h: 20 } };
  const frames = {
    a: at(0, { ...canvas, anchor: { x: 0.1, y: 0.9 } }),
    b: at(0, { ...canvas, pivot: { x: 1, y: 0.5 } }),
    c: at(0, canvas),
  };
  const anchors = (options) => ['a', 'b', 'c'].map((name) => run(sheet({ frames }), options).look(name).anchor.join());
  expect(anchors({})).toEqual(['-1,16', '8,8', '3,18']);
  expect(anchors({ ignorePivots: true })).toEqual(['3,18', '3,18', '3,18']);
});

test('a sheet at twice the resolution is drawn at half the size', () => {
  expect(run(sheet({ frames: { a: at(0) }, meta: { scale: '2' } })).sheet.scale).toBe(0.5);
  expect(run({ 'a@4x.json': { frames: { a: at(0) } }, 'a@4x.png': png(['r']) }).sheet.scale).toBe(0.25);
});

test('listed animations keep their order and repeats; other frames group by number', () => {
  const names = ['a.png', 'b.png', 'run/10.png', 'run/9.png', 'jab_02.png', 'jab_01.png', 'crouch.png'];
  const frames = names.map((filename) => at(0, { filename }));
  const { played, sheet: result } = run(sheet({ frames, animations: { idle: ['b.png', 'a.png', 'b.png'] } }));
  expect(Object.keys(result.animations).map((name) => `${name}: ${played(name)}`)).toEqual([
    'idle: b.png,a.png,b.png',
    'crouch: crouch.png',
    'jab: jab_01.png,jab_02.png',
    'run: run/9.png,run/10.png',
  ]);
});

test('the frame rate spreads over ticks without drift', () => {
  const files = sheet({ frames: { a: at(0) }, animations: { x: Array(24).fill('a') } });
  const total = (options) => run(files, options).sheet.animations.x.frames.reduce((sum, { ticks }) => sum + ticks, 0);
  expect([total({}), total({ fps: 24 })]).toEqual([120, 60]);
  expect(() => total({ fps: 0 })).toThrow('fps: must be a number from 0.1 to 60');
});

test('a missing frame keeps its time as a blank, and a broken list costs only its animation', () => {
  const result = run(sheet({ frames: { a: at(0) }, animations: { x: ['a', 'gone'], y: 'a' } }));
  expect(result.played('x')).toEqual(['a', undefined]);
  expect(result.warnings).toEqual([expect.stringContaining('no page has "gone"'), expect.stringContaining('an array')]);
});

test.each([
  ['in one page', { x: ['x1', 'x2', 'x3'] }, {}],
  ['in both pages', { x: ['x1', 'x2', 'x3'] }, { x: ['x1', 'x2', 'x3'] }],
  ['in pieces', { x: ['x1', 'x3'] }, { x: ['x2'] }],
  ['nowhere', {}, {}],
])('pages that name each other load once, and an animation listed %s spans them', (_, first, second) => {
  const meta = { related_multi_packs: ['a.json', './B.json'] };
  const a = { 'a.json': { frames: { x1: at(0), x3: at(1) }, animations: first, meta }, 'a.png': png(['rb']) };
  const b = { 'b.json': { frames: { x2: at(0) }, animations: second, meta }, 'b.png': png(['g']) };
  const result = run({ ...a, ...b });
  expect(Object.keys(result.sheet.sprites)).toEqual(['x1', 'x2', 'x3']);
  expect(result.played('x').map((name) => result.look(name).rows[0])).toEqual(['r', 'g', 'b']);
  expect(result.warnings).toEqual([]);
  expect(run({ ...b, ...a }).sheet).toEqual(result.sheet);
});

test('a multipack with a page missing or at another scale is refused', () => {
  const files = sheet({ frames: { a: at(0) }, meta: { related_multi_packs: ['b.json'] } });
  expect(() => run(files)).toThrow(/related_multi_packs\[0\]: the page "b.json" is not beside/);
  const other = { 'b.json': { frames: { b: at(0) }, meta: { scale: 2 } }, 'b.png': png(['r']) };
  expect(() => run({ ...files, ...other })).toThrow(/meta.scale: it is 2, but another page has 1/);
});

test('a multi-atlas lists its pages in one file', () => {
  const textures = ['p', 'q'].map((name, i) => ({ image: `${name}.png`, frames: [at(0, { filename: `x${i}` })] }));
  const { played, look } = run({ 'a.json': { textures }, 'p.png': png(['r']), 'q.png': png(['g']) });
  expect(played('x').map((name) => look(name).rows[0])).toEqual(['r', 'g']);
});

test.each([
  ['hero@2x.json', 0.5],
  ['art@2x.old/hero.json', undefined],
])("the file's own name gives the scale of %s", (file, scale) => {
  const frames = { a: { frame: { x: 0, y: 0, w: 1, h: 1 } } };
  expect(run({ [file]: { frames }, [file.replace('.json', '.png')]: png(['r']) }).sheet.scale).toBe(scale);
});
