/** How long a sound file plays, and how many samples it has to the second. */
export interface AudioLength {
  readonly seconds: number;
  readonly rate: number;
}

function ofWav(bytes: Buffer): AudioLength | undefined {
  let format: number | undefined;
  for (let at = 12; at + 8 <= bytes.length; at += 8 + 2 * Math.ceil(bytes.readUInt32LE(at + 4) / 2)) {
    const name = bytes.toString('latin1', at, at + 4);
    if (name === 'fmt ') format = at + 8;
    if (name !== 'data' || format === undefined) continue;
    // A recorder that streams leaves the size open.
    const size = Math.min(bytes.readUInt32LE(at + 4) || Infinity, bytes.length - at - 8);
    return { seconds: size / bytes.readUInt32LE(format + 8), rate: bytes.readUInt32LE(format + 4) };
  }
  return undefined;
}

/** Each page says how many samples have been played by its end. Opus always counts 48,000 to the second. */
function ofOgg(bytes: Buffer): AudioLength | undefined {
  const head = 27 + bytes[26];
  const codec = bytes.toString('latin1', head, head + 7);
  const rate = codec === '\x01vorbis' ? bytes.readUInt32LE(head + 12) : codec === 'OpusHea' ? 48_000 : undefined;
  let samples = 0;
  for (let at = 0; at + 27 <= bytes.length && bytes.toString('latin1', at, at + 4) === 'OggS'; ) {
    // Several streams in one file each count for themselves.
    if (bytes.readUInt32LE(at + 14) !== bytes.readUInt32LE(14)) return undefined;
    samples = Math.max(samples, Number(bytes.readBigInt64LE(at + 6)));
    const segments = bytes.subarray(at + 27, at + 27 + bytes[at + 26]);
    at += 27 + segments.reduce((sum, size) => sum + size, segments.length);
  }
  return rate ? { seconds: samples / rate, rate } : undefined;
}

const MP3_RATES = [44_100, 48_000, 32_000];
const KILOBITS = {
  first: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  later: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};

/** Adds up the frames of layer III, whose sizes may all differ. */
function ofMp3(bytes: Buffer): AudioLength | undefined {
  const hasTag = bytes.toString('latin1', 0, 3) === 'ID3';
  const start = hasTag ? 10 + bytes.subarray(6, 10).reduce((size, byte) => size * 128 + byte, 0) : 0;
  let [seconds, rate, covered] = [0, 0, 0];
  for (let at = start; at + 4 <= bytes.length; ) {
    const version = (bytes[at + 1] >> 3) & 3;
    const own = MP3_RATES[(bytes[at + 2] >> 2) & 3] / [4, Number.NaN, 2, 1][version];
    const kilobits = KILOBITS[version === 3 ? 'first' : 'later'][bytes[at + 2] >> 4];
    if (bytes[at] !== 0xff || (bytes[at + 1] & 0xe6) !== 0xe2 || !own || !kilobits) {
      at++;
      continue;
    }
    const samples = version === 3 ? 1152 : 576;
    const size = Math.floor((samples * kilobits * 125) / own) + ((bytes[at + 2] >> 1) & 1);
    [seconds, rate, covered, at] = [seconds + samples / own, rate || own, covered + size, at + size];
  }
  // Any file has a few bytes that look like a frame's first.
  return covered > 0.9 * (bytes.length - start) ? { seconds, rate } : undefined;
}

/** The length of a WAV, Ogg or MP3 file, read from its headers. Undefined for any other, and for a damaged one. */
export function audioLength(bytes: Buffer): AudioLength | undefined {
  try {
    const read = { RIFF: ofWav, OggS: ofOgg }[bytes.toString('latin1', 0, 4)] ?? ofMp3;
    const length = read(bytes);
    return length && length.seconds > 0 && length.seconds < Infinity ? length : undefined;
  } catch {
    // A header is cut short.
    return undefined;
  }
}
