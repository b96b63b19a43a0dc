import { MECHANIC_SOUNDS } from './mechanic-sounds.js';
import { noise, type Partial, sine } from './partials.js';

export const SAMPLE_RATE = 44_100;

const RECIPES: Readonly<Record<string, readonly Partial[]>> = {
  ...MECHANIC_SOUNDS,
  hit: [noise(3200, 700, 0.1, 0.9), sine(230, 70, 0.12, 0.7)],
  heavyHit: [
    noise(2400, 250, 0.26, 1),
    sine(160, 38, 0.3, 0.95),
    { wave: 'square', pitch: [110, 45], seconds: 0.1, gain: 0.25 },
  ],
  block: [
    noise(5200, 2600, 0.05, 0.6),
    { wave: 'square', pitch: [420, 260], seconds: 0.06, gain: 0.2 },
    sine(150, 110, 0.08, 0.4),
  ],
  whoosh: [noise(600, 2600, 0.15, 0.4, 0.4)],
  jump: [noise(350, 1300, 0.12, 0.2, 0.25), sine(150, 300, 0.09, 0.14)],
  land: [noise(700, 180, 0.09, 0.35), sine(105, 50, 0.1, 0.4)],
  fireball: [
    noise(400, 2200, 0.45, 0.6, 0.15),
    { wave: 'saw', pitch: [260, 70], seconds: 0.4, gain: 0.25, swell: 0.08 },
  ],
  super: [
    noise(900, 6000, 0.6, 0.3, 0.3),
    sine(90, 45, 0.4, 0.5),
    ...[523, 784, 1047, 1568, 2093].map((pitch, i) => sine(pitch, pitch * 1.02, 0.55, 0.2, i * 0.05)),
  ],
  throw: [noise(1600, 400, 0.07, 0.6), sine(130, 80, 0.1, 0.45), { ...noise(400, 1500, 0.22, 0.35, 0.5), delay: 0.06 }],
  parry: [
    noise(6000, 4000, 0.03, 0.5),
    sine(1480, 1470, 0.35, 0.3),
    sine(2230, 2220, 0.28, 0.2),
    sine(3560, 3540, 0.16, 0.12),
  ],
  ko: [
    noise(2600, 90, 0.9, 0.9),
    sine(130, 28, 1.1, 1),
    sine(110, 30, 0.6, 0.35, 0.22),
    sine(100, 30, 0.6, 0.18, 0.44),
  ],
  menuMove: [{ wave: 'square', pitch: [660, 520], seconds: 0.06, gain: 0.12 }],
  menuConfirm: [sine(784, 784, 0.1, 0.3), sine(1175, 1175, 0.22, 0.3, 0.06), sine(2350, 2350, 0.12, 0.08, 0.06)],
  menuBack: [sine(587, 587, 0.08, 0.3), sine(392, 392, 0.16, 0.3, 0.06)],
};
/** For a name that is not known: audible, so that the author notices, and mild. */
const BLIP: readonly Partial[] = [{ wave: 'square', pitch: [660, 520], seconds: 0.06, gain: 0.12 }];

function mix(samples: Float32Array, { wave, pitch, seconds, gain, delay = 0, swell = 0 }: Partial): void {
  const start = Math.floor(delay * SAMPLE_RATE);
  const length = Math.floor(seconds * SAMPLE_RATE);
  const rise = Math.max(swell, 0.001 / seconds);
  let [phase, low, band, seed] = [0, 0, 0, 1];
  for (let i = 0; i < length; i++) {
    const time = i / length;
    const step = (pitch[0] * (pitch[1] / pitch[0]) ** time) / SAMPLE_RATE;
    phase = (phase + step) % 1;
    let value: number;
    if (wave === 'noise') {
      seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
      // A state-variable filter. A narrow band passes less noise, which the square root makes up for.
      const tuning = 2 * Math.sin(Math.PI * step);
      low += tuning * band;
      band += tuning * (seed / 2 ** 31 - low - 0.8 * band);
      value = band / Math.sqrt(tuning);
    } else if (wave === 'sine') value = Math.sin(2 * Math.PI * phase);
    else value = wave === 'saw' ? 2 * phase - 1 : Math.sign(phase - 0.5);
    samples[start + i] += value * gain * (time < rise ? time / rise : ((1 - time) / (1 - rise)) ** 2);
  }
}

/** Half a second in which every frequency completes whole cycles, so that it loops without a click. */
function hum(): Float32Array<ArrayBuffer> {
  return Float32Array.from({ length: SAMPLE_RATE / 2 }, (_, i) => {
    const at = (hertz: number): number => Math.sin((2 * Math.PI * hertz * i) / SAMPLE_RATE);
    return (at(110) + 0.6 * at(166) + 0.4 * at(222) + 0.15 * at(664)) * (0.09 + 0.03 * at(12));
  });
}

/** The samples of a built-in sound. An unknown name gives a blip, or the hum of `charge` if it is to loop. */
export function synthesize(name: string, loop = false): Float32Array<ArrayBuffer> {
  const known = Object.hasOwn(RECIPES, name);
  if (name === 'charge' || (loop && !known)) return hum();
  const partials = known ? RECIPES[name] : BLIP;
  const seconds = Math.max(...partials.map((partial) => partial.seconds + (partial.delay ?? 0)));
  const samples = new Float32Array(Math.ceil(seconds * SAMPLE_RATE));
  for (const partial of partials) mix(samples, partial);
  // Soft clipping adds crunch to the loud ones and keeps all within range.
  return samples.map((sample) => Math.tanh(sample));
}
