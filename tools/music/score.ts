import { type Instrument, RATE } from './instruments.js';

/**
 * One player. A bar is its steps, which share its time equally: a note such as `F#4`, a chord such as `A3+C4`, a drum's
 * `x` or softer `o`, a `-` that holds the note before, or a `.` for a rest. Bars repeat until their section is full.
 */
export interface Part {
  readonly instrument: Instrument;
  readonly gain: number;
  /** The strength of its echo, from 0 to 1. */
  readonly echo?: number;
  readonly intro?: readonly string[];
  readonly loop: readonly string[];
}

/** A piece in 4/4 whose intro is heard once. */
export interface Score {
  readonly beatsPerMinute: number;
  readonly introBars: number;
  readonly loopBars: number;
  readonly parts: readonly Part[];
}

/** Seconds after which nothing of the intro still rings, so that the music is the same on every pass. */
const SETTLE = 1.5;
/** An MP3 decoder may add silence at the start. With the music going on past the loop's end, that does no harm. */
const SPARE = 0.3;
const ECHO_BEATS = 0.75;
const PEAK = 0.7;

function hertzOf(name: string): number {
  if (name === 'x' || name === 'o') return 0;
  const [, letter, accidental, octave] = /^([A-G])([#b]?)(\d)$/.exec(name) ?? [];
  if (!letter) throw new Error(`"${name}" is not a note.`);
  const step = 'C D EF G A B'.indexOf(letter) + (accidental === '#' ? 1 : accidental === 'b' ? -1 : 0);
  return 440 * 2 ** ((step - 9) / 12 + Number(octave) - 4);
}

const barSeconds = ({ beatsPerMinute }: Score): number => 240 / beatsPerMinute;

/** The seconds to declare beside the file. */
export function loopOf(score: Score): { loopStart: number; loopEnd: number } {
  const at = (bars: number): number => Number((bars * barSeconds(score) + SETTLE).toFixed(4));
  return { loopStart: at(score.introBars), loopEnd: at(score.introBars + score.loopBars) };
}

function play(mix: Float32Array, score: Score, { instrument, gain, echo = 0, intro = ['.'], loop }: Part): void {
  const barLength = barSeconds(score) * RATE;
  const notes = new Map<string, Float32Array>();
  const add = (name: string, seconds: number, at: number): void => {
    const samples = notes.get(`${name} ${seconds}`) ?? instrument(hertzOf(name), seconds);
    notes.set(`${name} ${seconds}`, samples);
    for (let repeat = 0; repeat <= (echo > 0 ? 2 : 0); repeat++) {
      const start = Math.round(at + (repeat * ECHO_BEATS * barLength) / 4);
      const level = gain * echo ** repeat * (name === 'o' ? 0.45 : 1);
      for (let i = 0; i < samples.length && start + i < mix.length; i++) mix[start + i] += samples[i] * level;
    }
  };
  for (let bar = 0; bar * barLength < mix.length; bar++) {
    const looped = (bar - score.introBars) % score.loopBars;
    const text = bar < score.introBars ? intro[bar % intro.length] : loop[looped % loop.length];
    const steps = text.split(/ +/);
    if (16 % steps.length !== 0)
      throw new Error(`The bar "${text}" has ${steps.length} steps, which do not divide 16.`);
    for (const [index, step] of steps.entries()) {
      if (step === '.' || step === '-') continue;
      let held = 1;
      while (steps[index + held] === '-') held++;
      const seconds = (held / steps.length) * barSeconds(score);
      for (const name of step.split('+')) add(name, seconds, (bar + index / steps.length) * barLength);
    }
  }
}

/** The intro, one pass of the loop, and a little of the next. */
export function perform(score: Score): Float32Array {
  const mix = new Float32Array(Math.round((loopOf(score).loopEnd + SPARE) * RATE));
  for (const part of score.parts) play(mix, score, part);
  const loudest = mix.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return mix.map((sample) => (PEAK * Math.tanh(sample / loudest)) / Math.tanh(1));
}
