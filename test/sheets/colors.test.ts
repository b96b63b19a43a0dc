import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { importAgain } from '../../src/sheets/index.js';
import { ase, cel, layer, profile } from './aseprite-files.js';
import { FIGHTER, strips } from './figures.js';
import { folder, jpeg, load, png, run } from './fixtures.js';

const STAGE = { stage: true };

// Both are 40 by 24 pixels: 16 columns of rgb(200, 40, 40), and then rgb(40, 160, 60).
test.each(['rgb-coded', 'short-restart'])('the JPEG %s has its colours', (name) => {
  const bytes = readFileSync(new URL(`../fixtures/pictures/${name}.jpg`, import.meta.url));
  const rows = run({ 'a.jpg': bytes }, STAGE).colors('a');
  const found = [rows[2][4], rows[22][36]].flatMap((hex) => [...Buffer.from(hex.slice(1), 'hex')]);
  expect(found).toEqual([200, 40, 40, 40, 160, 60].map((level) => expect.closeTo(level, -1)));
  expect(() => run({ 'a.jpg': bytes.subarray(0, -40) }, STAGE)).toThrow(/the JPEG is damaged/);
});

function withPngProfile(name) {
  const body = Buffer.concat([Buffer.from('iCCPICC profile\0\0'), deflateSync(name)]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  const plain = png(['rr', 'rr']);
  return Buffer.concat([plain.subarray(0, 33), chunk, plain.subarray(33)]);
}

function withJpegProfile(name) {
  const body = Buffer.concat([Buffer.from('ICC_PROFILE\0\x01\x01'), name]);
  return Buffer.concat([Buffer.of(0xff, 0xd8, 0xff, 0xe2, 0, body.length + 2), body, jpeg(['rr']).subarray(2)]);
}

test.each([
  ['a.png', withPngProfile, {}],
  ['a.jpg', withJpegProfile, STAGE],
  ['a.ase', (name) => ase([[profile(name), layer('a'), cel(0, ['r'])]]), {}],
])('the colour profile of %s is noted, unless it is sRGB', (file, make, options) => {
  const skippedOf = (name) => run({ [file]: make(name) }, options).skipped;
  expect(skippedOf(Buffer.from('Display P3'))).toEqual([expect.stringContaining('A colour profile that is not sRGB')]);
  expect([skippedOf(Buffer.from('sRGB IEC61966')), skippedOf(Buffer.from('sRGB built-in', 'utf16le'))]).toEqual([
    [],
    [],
  ]);
});

test('a picture that is damaged since the last import leaves that import as it is', () => {
  const [art, out] = [folder(strips(FIGHTER)), folder()];
  load(art, out);
  const sheet = readFileSync(join(out, 'sheet.json'), 'utf8');
  writeFileSync(join(art, 'Run.png'), strips(FIGHTER)['Run.png'].subarray(0, 60));
  expect(() => importAgain(out)).toThrow(/Run\.png: the PNG is damaged/);
  expect(readFileSync(join(out, 'sheet.json'), 'utf8')).toBe(sheet);
});
