import { describe, expect, test } from 'vitest';
import { png, run, runFolder } from './fixtures.js';

const PAGE = png(['rgb.wk', 'yyy.wk', '....wb']);
const atlas = (lines, head = '<TextureAtlas imagePath="a.png">') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${head}\n${lines.map((line) => `  <SubTexture ${line}/>\n`).join('')}</TextureAtlas>\n`;
const WIDE = 'x="0" y="0" width="3" height="2"';
const open = (lines, options = {}) => run({ 'a.xml': atlas(lines), 'a.png': PAGE }, options);

test.each([
  ['as it lies', WIDE, ['rgb', 'yyy'], [1.5, 2]],
  ['trimmed', `${WIDE} frameX="-4" frameY="-1" frameWidth="10" frameHeight="6"`, ['rgb', 'yyy'], [1, 5]],
  ['turned clockwise', 'x="4" y="0" width="2" height="3" rotated="true"', ['kkb', 'www'], [1.5, 2]],
  ['flipped', `${WIDE} flipX="true"`, ['bgr', 'yyy'], [1.5, 2]],
  [
    'with a pivot',
    `${WIDE} frameX="-4" frameY="-1" frameWidth="10" frameHeight="6" pivotX="4" pivotY="3"`,
    ['rgb', 'yyy'],
    [0, 2],
  ],
])('a frame %s is stored upright, on its feet', (_, attributes, rows, anchor) => {
  expect(open([`name="f" ${attributes}`]).look('f')).toEqual({ rows, anchor });
});

test("frames are grouped by name, and Animate's four digits leave a symbol's own number and carry its pivot", () => {
  expect(open(['run_10.png', 'run_2.png', 'idle'].map((name) => `name="${name}" ${WIDE}`)).played('run')).toEqual([
    'run_2.png',
    'run_10.png',
  ]);
  const { sheet, played } = open([
    `name="Kick10000" ${WIDE} pivotX="1" pivotY="1"`,
    `name="Kick10001" ${WIDE}`,
    `name="Kick2 &amp; up0000" ${WIDE}`,
  ]);
  expect([Object.keys(sheet.animations), played('Kick1').length]).toEqual([['Kick2 & up', 'Kick1'], 2]);
  expect(sheet.sprites.Kick10001).toMatchObject({ anchorX: 1, anchorY: 1 });
});

test('a flawed frame costs only itself, and is named with its line', () => {
  const { sheet, warnings } = open([
    `name="a1" ${WIDE}`,
    'name="a2" x="5" y="0" width="3" height="2"',
    'name="a3" x="1,5" y="0" width="1" height="1"',
  ]);
  expect(Object.keys(sheet.sprites)).toEqual(['a1']);
  expect(warnings).toEqual([
    expect.stringMatching(
      /a\.xml:4: "a2": 3×2 pixels at 5, 0 lie outside the image, which is 6×3; the frame is left out/,
    ),
    expect.stringMatching(/a\.xml:5: "a3": expected a number for x, found "1,5"/),
  ]);
});

describe('the atlas is found', () => {
  const xml = atlas([`name="idle1" ${WIDE}`], '<TextureAtlas imagePath="C:\\old\\name.png">');
  const json = { frames: { idle1: { frame: { x: 0, y: 0, w: 3, h: 2 } } }, meta: { image: 'a.png' } };

  test.each([[{ 'a.xml': xml }], [{ 'a.json': json }]])('from its picture or its folder: %#', (files) => {
    for (const { played, sheet } of [
      run({ 'a.png': PAGE, ...files }),
      runFolder({ 'a.png': PAGE, 'face.png': PAGE, ...files }),
    ]) {
      expect([played('idle'), sheet.source.path.split('/').at(-1)]).toEqual([['idle1'], Object.keys(files)[0]]);
    }
  });

  test('unless --frame says how to cut, or it is no atlas; of several, one must be named', () => {
    expect(run({ 'a.png': PAGE, 'a.xml': xml }, { frame: [3, 3] }).played('a')).toHaveLength(2);
    expect(run({ 'a.png': png(['rr', 'rr']), 'a.xml': '<project/>' }).played('a')).toHaveLength(1);
    expect(() => runFolder({ 'a.png': PAGE, 'a.xml': xml, 'b.png': PAGE, 'b.xml': xml })).toThrow(
      /2 atlases, so name the one to import: a\.xml, b\.xml/,
    );
  });
});

test.each([
  [atlas([`name="a" ${WIDE}`]).replace('/>', '>'), /a\.xml:4: the XML is not valid: Missing end tag/],
  ['<plist/>', /expected a Starling or Sparrow <TextureAtlas>/],
  [atlas(['name="a"']), /there is no sound frame \(.*x is missing/],
  ['<a>'.repeat(100_000), /a\.xml.*the XML is/],
])('%#: is refused', (text, message) => {
  expect(() => run({ 'a.xml': text, 'a.png': PAGE })).toThrow(message);
});
