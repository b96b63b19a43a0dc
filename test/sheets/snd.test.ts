import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importAgain, importSheet } from '../../src/sheets/index.js';
import { folder, run } from './fixtures.js';
import { DEF, mugen, snd, wav } from './mugen-files.js';

const [KIAI, THUD] = [wav([1, 2, 3]), wav([9])];
const withSounds = (file) => mugen({ def: `${DEF}sound = a.snd`, 'a.snd': file });

test('each sound becomes a WAV file beside the sheet, until the source loses it', () => {
  const root = folder(
    withSounds(
      snd([
        [0, 1, KIAI],
        [5, -2, THUD],
      ]),
    ),
  );
  const out = join(root, 'out');
  const { sounds } = importSheet(join(root, 'a.def'), out).sheet;
  expect(sounds).toEqual({ '0,1': 'sound-0_1.wav', '5,-2': 'sound-5_-2.wav' });
  expect(readFileSync(join(out, sounds['0,1']))).toEqual(KIAI);
  writeFileSync(join(root, 'a.snd'), snd([[0, 1, KIAI]]));
  importAgain(out);
  expect(readdirSync(out).sort()).toEqual(['page-0.png', 'sheet.json', 'sound-0_1.wav']);
});

test.each([
  [
    snd([
      [0, 0, KIAI],
      [0, 1, Buffer.from('noise')],
    ]),
    /sound 0,1 at byte 87: it is not a WAV file; it is left out/,
  ],
  [
    snd([
      [0, 0, KIAI],
      [0, 1, wav([1], 2)],
    ]),
    /browsers cannot play WAV encoding 2/,
  ],
  [
    snd([
      [0, 0, KIAI],
      [0, 0, THUD],
    ]),
    /of repeated sounds the first counts/,
  ],
  [
    snd([
      [0, 0, KIAI],
      [0, 1, THUD],
    ]).subarray(0, -5),
    /sound 0,1 .* past the file's end/,
  ],
  [
    snd([
      [0, 0, KIAI],
      [0, 1, THUD],
    ]).fill(24, 24, 25),
    /sound 1 at byte 24 starts before the last one ends/,
  ],
])('%#: a flaw costs only the sounds that it touches', (file, warning) => {
  const { sheet, warnings } = run(withSounds(file));
  expect([Object.keys(sheet.sounds), warnings]).toEqual([['0,0'], [expect.stringMatching(warning)]]);
});

test('a character is whole without its SND file', () => {
  expect(run(withSounds('junk'))).toMatchObject({
    warnings: [expect.stringMatching(/a\.snd: .*header of an SND file/)],
  });
  expect(run(mugen({ def: `${DEF}sound = gone.snd` })).skipped).toContain('Sounds: found no file "gone.snd".');
});
