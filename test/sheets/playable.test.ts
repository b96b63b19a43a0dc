import { expect, test } from 'vitest';
import { draftFighter } from '../../src/sheets/index.js';
import { aseprite, key, png, run, tag } from './fixtures.js';
import { mugen } from './mugen-files.js';
import { expectPlayable } from './playable.js';

const frameTags = [tag('Idle', 0, 0), tag('Attack', 1, 3)];
const slices = [
  { name: 'hurt', keys: [key(0, [1, 0, 6, 8])] },
  { name: 'hit', keys: [key(2, [4, 2, 4, 2])] },
];
const frame = { frame: { x: 0, y: 0, w: 20, h: 40 } };
const body = 'Clsn2Default: 1\nClsn2[0] = -15,0,15,-80\n0,0, 0,0, 3';
const air = `[Begin Action 0]\n${body}\n[Begin Action 200]\n${body}\nClsn1: 1\nClsn1[0] = 0,-70,50,-60\n0,0, 0,0, 3`;

test.each([
  ['Aseprite with slices', aseprite(4, { frameTags, slices })],
  ['Aseprite without boxes', aseprite(4, { frameTags })],
  [
    'TexturePacker',
    {
      'a.json': { frames: { idle: frame, punch1: frame, punch2: frame } },
      'a.png': png(Array(40).fill('r'.repeat(20))),
    },
  ],
  ['M.U.G.E.N', mugen({ air })],
])('a character from %s jumps, walks, hits and guards', (_, files) => {
  const report = run(files);
  expect(draftFighter(report).borrowedAttack).toBeUndefined();
  expectPlayable(report);
});
