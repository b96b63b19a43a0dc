import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { audioLength } from '../../src/files/audio-length.js';
import { jsonProblem } from '../../src/files/json-plugin.js';
import { lostAnimations } from '../../src/files/lost-animations.js';
import { beep, KNIGHT } from '../site/knight.js';
import { HERO, hero, project, statedef } from './rig.js';

const game = (options, imports = '') =>
  `import { defineGame } from 'statedef'; ${imports} export default defineGame({ title: 'Duel', ${options} });`;
const LISTING = game('characters: [a]', "import a from './characters/hero/index.js';");

test.each(['edits.json', 'sheet.json'])('a stray comma in %s is blamed on its line', async (name) => {
  const file = `characters/hero/${name}`;
  project({ [HERO]: `import './${name}'; ${hero()}`, [file]: '{\n  "version": 1,\n}' });
  const cause = `${file}:2:15: the JSON is not valid: a comma has nothing after it`;
  expect((await statedef('check')).stdout).toContain(`error: ${cause}\n`);
  expect((await statedef('run', 'hero')).stderr).toBe(`error: ${cause}`);
  writeFileSync('game.ts', LISTING);
  expect((await statedef('run', 'hero')).stderr).toBe(`error: ${cause}`);
});

test.each([
  ['\ufeff{}', undefined],
  ['{ "a": 1 "b": 2 }', '1:10: the JSON is not valid: comma expected'],
  ['{\n<<<<<<< HEAD\n}', '2:1: the JSON is not valid: a merge has left its marks here'],
  ['{ // note\n}', '1:3: the JSON is not valid: invalid comment token'],
  ['{\0}\0', '1:1: the JSON is not valid: save the file as UTF-8'],
  ['', '1:1: the JSON is not valid: value expected'],
])('in the JSON %j, the flaw is %s', (text, problem) => {
  expect(jsonProblem(text)).toBe(problem);
});

test('code that names an animation which the art has lost is told which', async () => {
  // As `new` wrote it in 0.1.0.
  const animations = `import { withBoxes } from 'statedef';
import sheet from './sheet.json' with { type: 'json' };
const pose = ({ frames }) => ({ frames });
const standIns = { crouch: pose(sheet.animations.Idle), walkBack: pose(sheet.animations.Run) };
const edited = withBoxes({ ...sheet.animations, ...standIns }, {});
export const animations = { ...edited, guard: edited.crouch, idle: edited['Idle'], walkForward: edited.Run };`;
  project({
    ...Object.fromEntries(Object.entries(KNIGHT).map(([name, bytes]) => [`art/${name}`, bytes])),
    'characters/hero/animations.ts': animations,
    [HERO]: `import { defineCharacter } from 'statedef'; import { animations } from './animations.js';
      export default defineCharacter({ name: 'Hero', animations });`,
    'game.ts': LISTING,
  });
  await statedef('import', 'art', '--out', 'characters/hero');
  expect(lostAnimations(HERO, '.')).toBeUndefined();
  renameSync('art/Run.png', 'art/Sprint.png');
  await statedef('import', 'characters/hero');
  const lines = [4, 6].map(
    (line) => `characters/hero/animations.ts:${line} uses the animation "Run", which sheet.json does not have.`,
  );
  const cause = `error: ${lines.join('\n')}\nThe sheet has: Attack1, Idle, Sprint.`;
  expect((await statedef('run', 'hero')).stderr).toContain(cause);
  rmSync('game.ts');
  expect((await statedef('run', 'hero')).stderr).toContain(cause);
});

test.each([
  ['loopStart: 0.5, loopEnd: 1', 0, /ok/],
  ['loopStart: 1.5', 1, /error: Duel, music.loopStart: is 1.5 seconds, but the file ends after 1.00\n/],
  ['loopEnd: 6000', 0, /warning: Duel, music.loopEnd: .* If that counts samples, write 6000 \/ 8000/],
  ['loopStart: 129524', 1, /music.loopStart: is in seconds, and 129524 is over an hour/],
])('a second of music with %s', async (points, code, message) => {
  project({ 'a.wav': beep(1), 'game.ts': game(`music: { url: new URL('./a.wav', import.meta.url).href, ${points} }`) });
  expect(await statedef('check')).toMatchObject({ code, stdout: expect.stringMatching(message) });
});

/** An Ogg page with one segment. */
function page(samples, body) {
  const head = Buffer.alloc(28);
  head.write('OggS');
  head.writeBigInt64LE(BigInt(samples), 6);
  head.set([1, body.length], 26);
  return Buffer.concat([head, body]);
}

test('the length of a file is read from its headers, or not at all', () => {
  const vorbis = Buffer.alloc(30);
  vorbis.write('\x01vorbis', 'latin1');
  vorbis.writeUInt32LE(22_050, 12);
  const rest = [page(66_150, Buffer.from('OggS')), page(-1, Buffer.from('a'))];
  expect(audioLength(Buffer.concat([page(0, vorbis), ...rest]))).toEqual({ seconds: 3, rate: 22_050 });
  expect(audioLength(Buffer.concat([page(0, Buffer.from('OpusHead')), ...rest])).seconds).toBe(66_150 / 48_000);
  // 128 kbit/s at 48 kHz gives frames of 384 bytes and 24 ms.
  const frame = Buffer.concat([Buffer.from([0xff, 0xfb, 0x94, 0]), Buffer.alloc(380)]);
  const tag = Buffer.concat([Buffer.from('ID3\x04\0\0\0\0\x01\0', 'latin1'), Buffer.alloc(128, 0xff)]);
  expect(audioLength(Buffer.concat([tag, ...Array(125).fill(frame)])).seconds).toBeCloseTo(3);
  for (const other of [Buffer.from('OggS'), Buffer.from('RIFF'), KNIGHT['Run.png']])
    expect(audioLength(other)).toBeUndefined();
});
