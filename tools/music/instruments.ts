export const RATE = 32_000;

/** The samples of one note, which is held for `seconds` and may ring on. The same note always sounds the same. */
export type Instrument = (hertz: number, seconds: number) => Float32Array;

const sine = (cycles: number): number => Math.sin(2 * Math.PI * cycles);
const decay = (time: number, seconds: number): number => Math.exp(-time / seconds);

/** Shapes a wave so that it starts and ends without a click. */
function note(seconds: number, attack: number, release: number, wave: (time: number) => number): Float32Array {
  return Float32Array.from({ length: Math.round((seconds + release) * RATE) }, (_, i) => {
    const time = i / RATE;
    return wave(time) * Math.min(1, time / attack) * Math.min(1, 1 - (time - seconds) / release) ** 2;
  });
}

function noise(): () => number {
  let seed = 7;
  return () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    return seed / 2 ** 31;
  };
}

/** Noise without its low end. */
function hiss(): () => number {
  const next = noise();
  let last = 0;
  return () => {
    const before = last;
    last = next();
    return (last - before) / 2;
  };
}

/** Cycles gone by, with a vibrato that sets in as the note is held. */
const wavering = (hertz: number, time: number): number =>
  hertz * (time + 0.0002 * Math.min(1, time * 2.5) * sine(5.5 * time));

/** A saw built from its first harmonics, so that none lies beyond what the rate can hold. `bright` is from 0 to 1. */
function saw(hertz: number, cycles: number, bright: number): number {
  let sum = 0;
  for (let n = 1; n <= 14 && n * hertz < RATE * 0.4; n++) sum += (sine(n * cycles) * bright ** (n - 1)) / n;
  return sum * 0.7;
}

/** A drum skin, whose pitch drops as it dies away. */
const skin = (time: number, high: number, low: number, drop: number, ring: number): number =>
  sine(low * time + (high - low) * drop * (1 - decay(time, drop))) * decay(time, ring);

export const brass: Instrument = (hertz, seconds) =>
  note(seconds * 0.92, 0.015, 0.07, (time) => saw(hertz, wavering(hertz, time), 0.78 + 0.17 * decay(time, 0.15)));

export const strings: Instrument = (hertz, seconds) =>
  note(
    seconds,
    0.2,
    0.3,
    (time) => (saw(hertz, hertz * 0.997 * time, 0.7) + saw(hertz, hertz * 1.003 * time, 0.7)) / 2,
  );

export const bass: Instrument = (hertz, seconds) =>
  note(seconds * 0.85, 0.004, 0.03, (time) => saw(hertz, hertz * time, 0.55 + 0.4 * decay(time, 0.07)));

export const piano: Instrument = (hertz, seconds) =>
  note(
    seconds,
    0.003,
    0.08,
    (time) => sine(hertz * time + 0.3 * decay(time, 0.2) * sine(hertz * time)) * decay(time, 0.7),
  );

export const koto: Instrument = (hertz, seconds) =>
  note(
    seconds + 0.15,
    0.002,
    0.2,
    (time) => saw(hertz, hertz * time, 0.3 + 0.68 * decay(time, 0.12)) * decay(time, 0.25),
  );

export const flute: Instrument = (hertz, seconds) => {
  const breath = noise();
  return note(seconds * 0.95, 0.04, 0.1, (time) => {
    const cycles = wavering(hertz, time);
    return sine(cycles) + 0.22 * sine(2 * cycles) + 0.1 * sine(3 * cycles) + breath() * 0.12 * decay(time, 0.06);
  });
};

export const kick: Instrument = () => note(0.2, 0.001, 0.05, (time) => skin(time, 170, 52, 0.025, 0.09));

export const taiko: Instrument = () => {
  const slap = noise();
  return note(0.4, 0.001, 0.1, (time) => skin(time, 150, 78, 0.04, 0.15) + 0.3 * slap() * decay(time, 0.012));
};

export const block: Instrument = () =>
  note(0.06, 0.001, 0.02, (time) => (sine(880 * time) + 0.5 * sine(1390 * time)) * decay(time, 0.018));

export const snare: Instrument = () => {
  const wires = noise();
  return note(0.16, 0.001, 0.04, (time) => 0.6 * skin(time, 260, 185, 0.02, 0.04) + 0.7 * wires() * decay(time, 0.05));
};

export const hat: Instrument = () => {
  const metal = hiss();
  return note(0.05, 0.001, 0.02, (time) => metal() * decay(time, 0.018));
};
