import { join } from 'node:path';
import { defineStage } from 'statedef';
import { describe, expect, test } from 'vitest';
import { frameAt } from '../../src/render/paint/painter.js';
import { paintLayers } from '../../src/render/paint/stage.js';
import { viewportOf } from '../../src/render/paint/viewport.js';
import { folder, load, png, run, runFolder } from './fixtures.js';
import { COLORS, mugen, sffV1, sffV2 } from './mugen-files.js';

const STAGE = { stage: true };
const HEAD = '[Camera]\nboundleft = -150\nboundright = 150\n[StageInfo]\nzoffset = 200\n[BGdef]\nspr = stages/a.sff\n';
/** A red slab 100 by 20 whose first pixel has the clear colour, and two dots. */
const SLAB = Array.from({ length: 2000 }, (_, at) => (at === 0 ? 0 : 1));
const SFF = sffV2([
  { id: [0, 0], size: [100, 20], axis: [50, 0], data: SLAB },
  { id: [1, 0], size: [1, 1], data: [2] },
  { id: [1, 1], size: [1, 1], data: [3] },
]);
const BLINK = '[Begin Action 7]\n1,0, 0,0, 4\n1,1, 2,-3, 6\n';
const open = (text, head = HEAD, options = { scale: 1 }) =>
  run({ 'a.def': head + text, 'a.sff': SFF }, { ...STAGE, ...options });
const slab = (more = '') => `[BG Slab]\ntype = normal\nspriteno = 0,0\n${more}\n`;
/** The frame of a layer's animation on a tick. */
const on = ({ sheet }, name, tick) => sheet.animations[name].frames[frameAt(sheet.animations[name], tick)];

/** What a view draws with its camera at `x`, `z`. */
function drawn({ sheet }, x, z = 0) {
  const stage = defineStage({ name: 'A', art: { sheet, pages: sheet.pages }, ...sheet.stage });
  const scene = { stage, frame: 0, actors: [], camera: { x, z, width: stage.cameraWidth } };
  const pictures = [];
  paintLayers({ picture: (picture) => pictures.push(picture) }, scene, viewportOf(scene), false);
  return pictures;
}

test("the stage is as wide as the camera's way, and a layer lies where it does on M.U.G.E.N's screen", () => {
  const result = open(
    `${slab('start = 10, 180\ndelta = .5, 1')}[Shadow]\nintensity = 64\n[Reflection]\nintensity = 128\n`,
  );
  expect(result.sheet.stage).toMatchObject({ width: 620, cameraWidth: 320, shadow: 0.25, reflection: 0.5 });
  // The floor is 160 below the top of a screen that is 320 wide.
  expect(drawn(result, 0)).toMatchObject([{ x: 170, y: 140 }]);
  expect(drawn(result, 100, 30)).toMatchObject([{ x: 120, y: 170 }]);
});

test('uneven bounds, a finer localcoord, hires and --scale keep layers in line', () => {
  const head = HEAD.replace('-150', '-50');
  expect(open(slab('delta = .5,.5'), head).sheet.stage).toMatchObject({
    width: 520,
    layers: [{ x: -25, z: 200, parallax: 0.5 }],
  });
  const fine = open(slab('start = 40, 100'), HEAD.replace('[BGdef]', 'localcoord = 1280, 720\n[BGdef]'), {}).sheet;
  expect([fine.scale, fine.stage]).toMatchObject([
    0.3125,
    { width: 492, cameraWidth: 400, layers: [{ x: 12.5, z: 31.25, parallax: 1 }] },
  ]);
  const hires = open(slab('start = 40, 100\ndelta = 2,2'), HEAD.replace('[BGdef]', 'hires = 1\n[BGdef]')).sheet;
  expect([hires.scale, hires.stage.layers]).toEqual([0.5, [{ sprite: 'Slab', x: 20, z: 150, parallax: 1 }]]);
  expect(open(slab(), HEAD, { scale: 1.5 }).sheet.stage).toMatchObject({
    width: 930,
    cameraWidth: 480,
    layers: [{ z: 300 }],
  });
});

test("a parallax floor's top edge moves by its delta, and its bottom edge faster", () => {
  const [{ x, scaleY, skewX }] = drawn(
    open('[BG Floor]\ntype = parallax\nspriteno = 0,0\ndelta = .8,1\nxscale = 1, 1.5'),
    100,
  );
  expect(x).toBe(160 - 80);
  expect([20 * scaleY * Math.sin(skewX), 20 * scaleY * Math.cos(skewX)]).toEqual([
    expect.closeTo(-40),
    expect.closeTo(20),
  ]);
  const rows = open('[BG Floor]\ntype = parallax\nspriteno = 0,0\nmask = 1\nwidth = 100, 300').look('Floor').rows;
  expect([rows[1], rows[19]].map((row) => row.replaceAll('.', '').length)).toEqual([115, 295]);
});

test.each([[SFF], [sffV1([{ id: [0, 0], rows: [[0, 1]], colors: COLORS }])]])(
  'the first colour is drawn unless the layer is masked: %#',
  (sff) => {
    const firstOf = (mask) =>
      run({ 'a.def': HEAD + slab(mask), 'a.sff': sff }, STAGE)
        .colors('Slab')[0]
        .includes('#ff00ff');
    expect([firstOf(''), firstOf('mask = 1'), firstOf('trans = add')]).toEqual([true, false, false]);
  },
);

test('endless tiles cover the screen at both walls, and counted ones start at the first', () => {
  const result = open(slab('tile = 1,0\ndelta = 2,1\nstart = 33,0'));
  const { width, anchorX } = result.sheet.sprites.Slab;
  for (const [{ x }] of [drawn(result, -150), drawn(result, 150)])
    expect([x - anchorX <= 0, x - anchorX + width >= 320]).toEqual([true, true]);
  expect(open(slab('tile = 2,3\ntilespacing = 10,5')).sheet.sprites.Slab).toMatchObject({
    width: 210,
    height: 70,
    anchorX: 50,
  });
  const lights = open(`[BG Lights]\ntype = anim\nactionno = 7\ntile = 3,0\ntilespacing = 40,0\n${BLINK}`);
  expect(lights.sheet.stage.layers.map(({ x }) => x)).toEqual([0, 40, 80]);
});

test('an animation plays with its offsets, in front if its layer is 1, blended as it says', () => {
  const { sheet } = open(
    `${BLINK}[BG]\ntype = anim\nactionno = 7\nlayerno = 1\ntrans = addalpha\nalpha = 128,128\n[Begin Action 9000]\n`,
  );
  expect(sheet.stage.layers).toMatchObject([{ sprite: 'BG', front: true }]);
  expect(sheet.animations.BG).toEqual({
    loop: true,
    frames: [
      { ticks: 4, sprite: '1,0', alpha: 0.5 },
      { ticks: 6, sprite: '1,1', offset: [2, 3], alpha: 0.5 },
    ],
  });
});

describe('movement', () => {
  test('tiles that drift start over after one tile, and a sway follows its sine', () => {
    const clouds = open(slab('tile = 1,0\nvelocity = -.5,0'));
    expect([0, 20, 198, 220].map((tick) => on(clouds, 'Slab', tick).offset?.[0] ?? 0)).toEqual([0, -10, -99, -10]);
    const boat = open(slab('sin.y = 8, 40'));
    expect([10, 30, 50].map((tick) => on(boat, 'Slab', tick).offset[1])).toEqual([-8, 8, -8]);
  });

  test('a passer-by, whose tiles lie far apart, has frames only while it can be seen', () => {
    const bike = open(slab('start = -2000,0\ntile = 1,0\ntilespacing = 5900\nvelocity = 2,0'));
    const places = [0, 1000, 1010, 2000, 4000].map((tick) => on(bike, 'Slab', tick).offset?.[0]);
    expect([places, bike.sheet.stage.layers.length]).toEqual([[undefined, 2000, 2020, undefined, 2000], 1]);
    expect(bike.sheet.animations.Slab.frames.length).toBeLessThan(600);
  });

  test('controllers move, hide and change the elements of their id, and loop', () => {
    const control = (lines) => `[BGCtrl]\n${lines.split(';').join('\n')}\n`;
    const result = open(
      `${slab('id = 2')}[BG Other]\nspriteno = 1,0\n[BG Linked]\nspriteno = 1,1\npositionlink = 1\n${BLINK}[BGCtrlDef]\nlooptime = 100\nctrlID = 2\n` +
        [
          'type = PosSet;time = 0;y = 0',
          'type = PosAdd;time = 10,12;y = -2',
          'type = Visible;time = 50;value = 0',
          'type = Visible;time = 60;value = 1',
        ]
          .map(control)
          .join(''),
    );
    const looks = [5, 20, 55, 70, 105, 120].map((tick) => on(result, 'Slab', tick));
    expect(looks.map(({ sprite, offset }) => sprite && (offset?.[1] ?? 0))).toEqual([0, 6, undefined, 6, 0, 6]);
    expect(Object.keys(result.sheet.animations)).toEqual(['Slab']);
    const changed = open(`${slab()}${BLINK}[BGCtrlDef]\n${control('type = Anim;time = 30;value = 7')}`);
    expect([29, 30, 35, 41, 1001].map((tick) => on(changed, 'Slab', tick).sprite)).toEqual([
      'Slab',
      '1,0',
      '1,1',
      '1,0',
      '1,0',
    ]);
  });
});

test('a flawed layer costs only itself, and what is not drawn is said', () => {
  const { sheet, warnings, skipped } = open(
    `${slab('window = 0,0,9,9\nstart = ten, 5')}[BG Gone]\nspriteno = 5,5\n[BG Dummy]\ntype = dummy\n`,
  );
  expect(sheet.stage.layers).toMatchObject([{ x: 0, z: 195 }]);
  expect(warnings).toEqual([
    expect.stringMatching(/a\.def:12: expected a number for start, found "ten"; it counts as 0/),
    expect.stringMatching(/a\.def:13: there is no sprite 5,5; the layer is left out/),
  ]);
  expect(skipped).toEqual(['The window of BG Slab.']);
});

describe('the right DEF', () => {
  const stage = { 'a.def': HEAD + slab(), 'a.sff': SFF };
  const extras = { 'ending.def': '[SceneDef]\nspr = ending.sff\n', 'face.png': png(['r']), 'idle.png': png(['g']) };

  test.each([
    [mugen(), {}, 'mugen'],
    [stage, STAGE, 'mugenStage'],
  ])('is found in a folder, among storyboards and pictures: %#', (files, options, format) => {
    expect(runFolder({ ...extras, ...files }, options).format).toBe(format);
  });

  test('of several, is the one that is called like its folder, or must be named', () => {
    const twice = { ...mugen(), 'b.def': mugen()['a.def'] };
    expect(() => runFolder(twice)).toThrow(/2 M\.U\.G\.E\.N characters, so name the one to import: a\.def, b\.def/);
    expect(
      runFolder(Object.fromEntries(Object.entries(twice).map(([name, data]) => [`B/${name}`, data]))).sheet.source.path,
    ).toMatch(/B\/b\.def$/);
  });

  test('with the wrong flag, is told which', () => {
    expect(() => run(stage)).toThrow(/it is a stage's, so pass --stage/);
    expect(() => run(mugen(), STAGE)).toThrow(/it is a character's, so leave out --stage/);
  });
});

/** A folder with Elecbyte's three stages, which the project does not ship. */
const STAGES = process.env.STATEDEF_MUGEN_STAGES ?? '';

test.skipIf(STAGES === '').each([
  ['kfm', 774, 7],
  ['stage0', 712, 2],
  ['stage0-720', 712, 2],
])(
  '%s imports without a warning, %i wide, and its back wall fills the screen wherever the camera is',
  (name, width, layers) => {
    const result = load(join(STAGES, `${name}.def`), folder(), STAGE);
    const { stage, sprites, scale = 1 } = result.sheet;
    expect([result.warnings, stage.width, stage.layers.length]).toEqual([[], width, layers]);
    const back = sprites[stage.layers[0].sprite];
    for (const side of [-1, 1]) {
      const left = drawn(result, (side * (width - 400)) / 2)[0].x - back.anchorX * scale;
      expect([left <= 0.5, left + back.width * scale >= 399.5]).toEqual([true, true]);
    }
  },
);
