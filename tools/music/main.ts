// Writes the bundled music. It needs the `lame` command. MP3 is the one small format that every browser decodes.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { RATE } from './instruments.js';
import { loopOf, perform } from './score.js';
import { dojo } from './scores/dojo.js';
import { harbor } from './scores/harbor.js';
import { title } from './scores/title.js';

const FILES = {
  'game/music.mp3': title,
  'stages/dojo/music.mp3': dojo,
  'stages/harbor/music.mp3': harbor,
};
const RAW_MONO = ['-r', '-s', String(RATE / 1000), '--bitwidth', '16', '--signed', '--little-endian', '-m', 'm'];

for (const [name, score] of Object.entries(FILES)) {
  const file = fileURLToPath(new URL(`../../${name}`, import.meta.url));
  const input = Int16Array.from(perform(score), (sample) => Math.round(sample * 32_767));
  const { status, error, stderr } = spawnSync('lame', [...RAW_MONO, '--abr', '40', '--quiet', '-', file], { input });
  if (status !== 0) throw new Error(`Cannot encode ${name} with lame: ${error?.message ?? stderr}`);
  console.log(name, `${Math.round(statSync(file).size / 1000)} kB`, loopOf(score));
}
