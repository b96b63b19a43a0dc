/** One part of a sound: a tone or filtered noise whose pitch glides while it dies away. */
export interface Partial {
  readonly wave: 'sine' | 'square' | 'saw' | 'noise';
  /** Hertz at the start and at the end; for noise, the centre of its band. */
  readonly pitch: readonly [number, number];
  readonly seconds: number;
  readonly gain: number;
  readonly delay?: number;
  /** The part of its length spent swelling. */
  readonly swell?: number;
}

export const sine = (from: number, to: number, seconds: number, gain: number, delay = 0): Partial => ({
  wave: 'sine',
  pitch: [from, to],
  seconds,
  gain,
  delay,
});
export const noise = (from: number, to: number, seconds: number, gain: number, swell = 0): Partial => ({
  wave: 'noise',
  pitch: [from, to],
  seconds,
  gain,
  swell,
});
