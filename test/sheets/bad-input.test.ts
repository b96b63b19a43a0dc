import { existsSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { draftFighter, ImportError, importSheet } from '../../src/sheets/index.js';
import { freeName } from '../../src/sheets/source.js';
import { ase, cel, layer, linkedCel, palette, slice, tags, tilemapCel, tileset } from './aseprite-files.js';
import { aseprite, folder, jpeg, key, png, run, tag } from './fixtures.js';
import { AIR, act, COLORS, DEF, DOT, mugen, rawPng, sffV1, sffV2, snd, wav } from './mugen-files.js';

const withImage = (image) => ({ ...aseprite(1), 'hero.png': image });
const V1 = sffV1([
  { id: [0, 0], rows: [[1, 1, 2]], colors: COLORS },
  { id: [0, 1], link: 0 },
  { id: [0, 2], rows: [[3], [200]] },
]);

describe('a refusal names file, place and cause, and writes nothing', () => {
  test.each([
    [{ 'a.json': '{\n"frames": [\n{"frame": }' }, /a\.json:3: the JSON is not valid: value expected/],
    [{ 'a.json': '' }, /a\.json:1: the JSON is not valid/],
    [{ 'a.json': '['.repeat(100_000) }, /a\.json: the JSON is nested too deeply/],
    [{ 'a.json': Buffer.from('{\n"caf\xe9": 1}', 'latin1') }, /a\.json:2: the text is not UTF-8/],
    [{ 'a.json': { name: 'package' } }, /a\.json:1: frames: there are no frames/],
    [
      { 'a.json': { frames: { x: { frame: { x: 'left' } } } }, 'a.png': png(['r']) },
      /:5: frames\["x"\].frame.x: .*"left"/,
    ],
    [{ 'hero.json': aseprite(1)['hero.json'] }, /meta.image: found no image; looked for "hero.png"/],
    [withImage(png(['r'])), /frames\[0\].frame: 8×8 pixels at 0, 0 lie outside .*hero\.png, which is 1×1/],
    [withImage('GIF89a'), /hero\.png: the image is not a PNG/],
    [withImage(png(['r']).subarray(0, 50)), /hero\.png: the PNG is damaged: it is cut off in the chunk at byte 33/],
    [withImage(rawPng([Array(8).fill(1)], { height: 8 })), /hero\.png: .* holds 9 of 72 bytes/],
    [withImage(rawPng([Array(9999).fill(1)], { width: 8, height: 8, interlace: 1 })), /hero\.png: the PNG is damaged/],
    [{ 'a.aseprite': '' }, /a\.aseprite: it does not start with the header of an Aseprite file/],
    [{ 'a.ase': 'ASEF' }, /a\.ase: it is an Adobe swatch file/],
    [{ 'a.ase': ase([[layer('a'), cel(0, ['r'])]]).subarray(0, -3) }, /a\.ase: frame 1 at byte 128: it is cut off/],
    [{ 'a.ase': ase([[cel(0, ['r'])]]) }, /the chunk at byte 144: the cel is on layer 1, but there are 0/],
    [{ 'a.ase': ase([[layer('a'), linkedCel(0, 7)]]) }, /the cel links to frame 8, which has none/],
    [
      { 'a.ase': ase([[layer('a'), cel(0, ['r'], { size: [2, 2] })]]) },
      /its pixels are damaged: they fill 4 of 16 bytes/,
    ],
    [{ 'a.ase': ase([[layer('a'), cel(0, ['r'.repeat(9999)], { size: [1, 1] })]]) }, /they fill more than 4 bytes/],
    [{ 'a.ase': ase([[]], { size: [5000, 10] }) }, /a canvas of 5000×10 pixels is over the limit/],
    [{ 'a.ase': ase([[layer('a'), cel(0, ['r'], { size: [60_000, 60_000] })]]) }, /60000×60000\) are over the limit/],
    [
      {
        'a.ase': ase([[layer('a'), cel(0, ['r'], { size: [4096, 4096] })], ...Array(50).fill([linkedCel(0, 0)])], {
          size: [4096, 4096],
        }),
      },
      /over the limit of 512 MB/,
    ],
    [{ 'a.png': rawPng([[0]], { width: 60_000, height: 60_000 }) }, /a\.png: .*60000×60000\) are over the limit/],
    [mugen({ def: `${DEF}sound = a.snd`, 'a.snd': snd([]).fill(255, 16, 20) }), /4294967295 sounds are over the limit/],
    [mugen({ sff: 'PK' }), /a\.sff: it does not start with the header/],
    [mugen({ sff: V1.subarray(0, 600) }), /a\.sff: sprite 0,0 at byte 512: its image .* past the file's end at 600/],
    [mugen({ sff: Buffer.from(V1).fill(0, 512, 516) }), /sprite 0,0 at byte 512: the next sprite .* before it/],
    [mugen({ sff: Buffer.from(V1).fill(3, 15, 16) }), /a\.sff: byte 15 states SFF version 3/],
    [mugen({ air: '; empty' }), /a\.air: there is no sound \[Begin Action n\]/],
    [withImage(rawPng([[0]], { width: 60_000, height: 60_000 })), /60000×60000\) are over the limit/],
    [mugen({ sff: sffV2([DOT, { ...DOT, size: [5000, 1] }]) }), /5000×1 pixels is over the limit of 4096×4096/],
    [mugen({ sff: sffV2(Array(33).fill({ ...DOT, size: [4096, 4096] })) }), /over the limit of 512 MB/],
    [mugen({ sff: Buffer.from(V1).fill(255, 20, 24) }), /4294967295 sprites are over the limit of 20000/],
    [aseprite(2, { frameTags: [tag('a', 0, 1, { repeat: 65_535 })] }), /131070 animation frames are over the limit/],
  ])('%#: $1', (files, message) => {
    const root = folder(files);
    const attempt = () => importSheet(join(root, Object.keys(files)[0]), join(root, 'deep/out'));
    expect(attempt).toThrow(message);
    expect(attempt).toThrow(ImportError);
    expect(existsSync(join(root, 'deep'))).toBe(false);
  });

  test('a file is measured before it is read', () => {
    const root = folder({ 'a.json': '' });
    truncateSync(join(root, 'a.json'), 17 * 2 ** 20);
    expect(() => importSheet(join(root, 'a.json'), root)).toThrow('its 17 MB are over the limit of 16 MB');
  });
});

describe('repetition within the limits does not hang an import', () => {
  test('a million carriage returns', () => {
    expect(run(mugen({ air: AIR + '\r'.repeat(2 ** 20) })).warnings).toEqual([]);
  });

  test('one name for every frame', () => {
    const taken = new Map();
    const has = vi.spyOn(taken, 'has');
    for (let i = 0; i < 1000; i++) taken.set(freeName('a', taken), i);
    expect([taken.size, [...taken.keys()].at(-1)]).toEqual([1000, 'a-1000']);
    expect(has.mock.calls.length).toBeLessThan(5000);
  });
});

describe('the output folder', () => {
  test('no name or path in the source decides where a file goes', () => {
    const root = folder(aseprite(['../../x'], { image: '../art/hero.png', frameTags: [tag('../../y', 0, 0)] }));
    importSheet(join(root, 'hero.json'), join(root, 'a/out'));
    const written = readdirSync(root, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
    expect(written.sort()).toEqual(['a', 'a/out', 'a/out/page-0.png', 'a/out/sheet.json', 'hero.json', 'hero.png']);
  });

  test("a new import replaces the earlier one's files and no others", () => {
    const earlier = { version: 1, sprites: {}, pages: ['page-0.png', 'page-1.png', 'index.ts', '../hero.png'] };
    const files = { 'out/sheet.json': earlier, 'out/page-0.png': '', 'out/page-1.png': '', 'out/index.ts': '' };
    const root = folder({ ...aseprite(1), ...files });
    importSheet(join(root, 'hero.json'), join(root, 'out'));
    expect(readdirSync(join(root, 'out')).sort()).toEqual(['index.ts', 'page-0.png', 'sheet.json']);
    expect(existsSync(join(root, 'hero.png'))).toBe(true);
  });

  test.each([
    [{ 'sheet.json': aseprite(1)['hero.json'], ...aseprite(1) }, 'it is a source of this import'],
    [{ ...aseprite(1), 'page-0.png': 'mine' }, 'it is not from an earlier import'],
  ])('sources and strangers are not written over', (files, message) => {
    const root = folder(files);
    const contents = () => readdirSync(root).map((name) => [name, readFileSync(join(root, name), 'hex')]);
    const before = contents();
    expect(() => importSheet(join(root, Object.keys(files)[0]), root)).toThrow(message);
    expect(contents()).toEqual(before);
  });

  test('a file in its place is reported', () => {
    expect(() => run({ ...aseprite(1), out: '' })).toThrow(/out: it is a file, not a folder/);
  });
});

describe('a truncated or altered file gives a sound sheet or an ImportError', () => {
  const slices = ['hit', 'hurt', 'pivot'].map((name) => ({ name, keys: [key(1, [1, 2, 3, 4], { x: 1, y: 1 })] }));
  const tagged = aseprite(['a 0.ase', 'a 1.ase'], { frameTags: [tag('jab', 0, 1, { repeat: '2' })], slices });
  const frame = { frame: { x: 0, y: 0, w: 1, h: 2 }, rotated: true, anchor: { x: 0.5, y: 1 } };
  const packed = {
    frames: { a1: frame },
    animations: { a: ['a1'] },
    meta: { scale: '1', related_multi_packs: ['a.json'] },
  };
  const v2 = sffV2([
    DOT,
    { id: [1, 0], size: [3, 1], format: 2, data: [0x43, 1] },
    { id: [2, 0], size: [3, 1], format: 3, data: [1, 0x81, 1, 2] },
    { id: [3, 0], size: [4, 1], format: 4, data: [2, 0x41, 0x01, 0] },
    { id: [4, 0], format: 10, data: rawPng([[0x40]], { width: 1, depth: 2 }) },
    { id: [5, 0], format: 12, data: png(['rg']) },
    { id: [6, 0], link: 1 },
  ]);
  const air = `${AIR}[Begin Action 200]\nClsn1: 1\nClsn1[0] = 1,-2,3,-4\n0,0, 1,2, 3, H\nLoopstart\n0,0,0,0,0\n0,0,0,0,-1`;
  const character = mugen({ def: `${DEF}pal2 = a.act\n[Info]\nlocalcoord = 320,240`, air, 'a.act': act(COLORS) });

  const layers = [
    layer('group', { type: 1 }),
    layer('a', { depth: 1, blend: 1 }),
    layer('map', { type: 2 }),
    layer('hit'),
  ];
  const marks = [tags(['jab', 0, 1, 2, 2]), slice('feet', [0, 1, 1, 2, 2, 1, 1])];
  const cels = [cel(1, ['rg'], { raw: true }), tilemapCel(2, [[1, 1]]), cel(3, ['r.r'])];
  const native = ase([[tileset(['rg', 'bw']), ...layers, ...marks, ...cels], [linkedCel(1, 0)]], { flags: 3 });
  const indexed = ase([[palette('.rg'), layer('a'), cel(0, [[1, 2, 0]], { raw: true })]], { depth: 8 });
  const sounds = mugen({
    def: `${DEF}sound = a.snd`,
    'a.snd': snd([
      [0, 0, wav([1])],
      [0, 1, wav([2])],
    ]),
  });

  test.each([
    ['an Aseprite file', 'a.ase', { 'a.ase': native }],
    ['an indexed Aseprite file', 'a.ase', { 'a.ase': indexed }],
    ['SND', 'a.snd', sounds],
    ['a strip', 'a.png', { 'a.png': png(Array(4).fill('.rr..gg.')) }],
    ['a JPEG and its Exif data', 'a.jpg', { 'a.jpg': jpeg(['rg'], 6) }],
    ['Aseprite', 'hero.json', tagged],
    ['PNG', 'hero.png', tagged],
    ['TexturePacker', 'a.json', { 'a.json': packed, 'a.png': png(['rg']) }],
    ['DEF', 'a.def', character],
    ['AIR', 'a.air', mugen({ air })],
    ['ACT', 'a.act', character],
    ['SFF 1', 'a.sff', mugen({ sff: V1 })],
    ['SFF 2', 'a.sff', mugen({ sff: v2 })],
  ])('%s', (_, victim, files) => {
    const root = folder(files);
    const out = join(root, 'out');
    const stage = victim.endsWith('.jpg');
    const original = readFileSync(join(root, victim));
    // Padding and spaces would take most of the changes.
    const telling = [...original.keys()].filter((i) =>
      original.subarray(Math.max(0, i - 3), i + 1).some((b) => b & ~32),
    );
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0199-.,"\0\xff', 'latin1')));
    const edits = fc.array(fc.tuple(fc.constantFrom(...telling), byte), { minLength: 1, maxLength: 4 });
    const altered = edits.map((list) => list.reduce((bytes, [i, b]) => bytes.fill(b, i, i + 1), Buffer.from(original)));
    const truncated = fc.nat(original.length - 1).map((length) => original.subarray(0, length));
    let refused = 0;
    const property = fc.property(fc.oneof(altered, altered, truncated), (bytes) => {
      rmSync(out, { recursive: true, force: true });
      writeFileSync(join(root, victim), bytes);
      try {
        const { sheet, art, warnings } = importSheet(join(root, Object.keys(files)[0]), out, { stage });
        refused += warnings.length;
        expect(JSON.stringify([sheet, art.scenery ?? draftFighter({ sheet, art })])).not.toContain('null');
        for (const { ticks, sprite } of Object.values(sheet.animations).flatMap(({ frames }) => frames)) {
          expect(Number.isInteger(ticks) && ticks > 0 && (sprite === undefined || sprite in sheet.sprites)).toBe(true);
        }
      } catch (error) {
        if (!(error instanceof ImportError)) throw error;
        refused++;
        expect(error.message).toContain(root);
        expect(existsSync(out)).toBe(false);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
    expect(refused).toBeGreaterThan(0);
  });
});
