import { checkCount, LIMITS } from '../limits.js';
import { ImportError, some } from '../notes.js';
import type { Job } from '../source.js';
import { section } from './sff.js';

const HEADER_BYTES = 24;
const ENTRY_BYTES = 16;
/** The WAV encodings that browsers decode: PCM, floats, A-law, µ-law, and the extensible header around them. */
const PLAYABLE = [1, 3, 6, 7, 0xfffe];

/** The WAV files of an SND file, by `group,number`. */
export function readSnd(file: string, { inputs, notes }: Job): Map<string, Uint8Array> {
  const bytes = inputs.read(file);
  if (bytes.length < HEADER_BYTES || bytes.toString('latin1', 0, 11) !== 'ElecbyteSnd') {
    throw new ImportError(file, 'it does not start with the header of an SND file');
  }
  const count = bytes.readUInt32LE(16);
  checkCount(file, count, LIMITS.sounds, 'sounds');
  const sounds = new Map<string, Uint8Array>();
  const repeated = new Set<string>();
  notes.tolerate('it and the later sounds are left out', () => {
    for (let index = 0, at = bytes.readUInt32LE(20), end = HEADER_BYTES; index < count; index++) {
      // Entries that overlap could make a small file fill the disk.
      if (at < end) throw new ImportError(file, `sound ${index} at byte ${at} starts before the last one ends`);
      const entry = section(file, bytes, at, ENTRY_BYTES, `sound ${index}`);
      const name = `${entry.readInt32LE(8)},${entry.readInt32LE(12)}`;
      const wave = section(file, bytes, at + ENTRY_BYTES, entry.readUInt32LE(4), `sound ${name}`);
      const place = `${file}: sound ${name} at byte ${at}`;
      if (sounds.has(name)) repeated.add(`(${name})`);
      else notes.tolerate('it is left out', () => sounds.set(name, checkedWave(place, wave)));
      end = at + ENTRY_BYTES + wave.length;
      at = entry.readUInt32LE(0);
    }
  });
  if (repeated.size > 0) notes.warnings.add(`${file}: of repeated sounds the first counts: ${some(repeated)}`);
  return sounds;
}

function checkedWave(place: string, wave: Buffer): Buffer {
  if (wave.toString('latin1', 0, 4) !== 'RIFF' || wave.toString('latin1', 8, 12) !== 'WAVE') {
    throw new ImportError(place, 'it is not a WAV file');
  }
  const format = wave.indexOf('fmt ', 12, 'latin1');
  if (format < 0 || format + 24 > wave.length || !wave.includes('data', 12, 'latin1')) {
    throw new ImportError(place, 'the WAV file is cut off');
  }
  const encoding = wave.readUInt16LE(format + 8);
  if (!PLAYABLE.includes(encoding)) throw new ImportError(place, `browsers cannot play WAV encoding ${encoding}`);
  return wave;
}
