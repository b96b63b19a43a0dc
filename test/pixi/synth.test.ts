import { expect, test } from 'vitest';
import { synthesize } from '../../src/pixi/sound/synth.js';

const SHOTS = ['hit', 'heavyHit', 'block', 'whoosh', 'jump', 'land', 'fireball', 'super', 'throw', 'parry', 'ko'];
const peakOf = (samples) => samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
const energyOf = (name) => synthesize(name).reduce((sum, sample) => sum + sample * sample, 0);

test.each([...SHOTS, 'unheard of', 'constructor'])('%s is audible, in range, and ends in silence', (name) => {
  const samples = synthesize(name);
  expect(peakOf(samples)).toBeGreaterThan(0.1);
  expect(peakOf(samples)).toBeLessThanOrEqual(1);
  expect(peakOf(samples.slice(-20))).toBeLessThan(0.005);
});

test('every sound is its own, and harder blows carry more', () => {
  expect(new Set([...SHOTS, 'charge', 'unknown'].map(energyOf)).size).toBe(SHOTS.length + 2);
  const rising = ['whoosh', 'hit', 'heavyHit', 'ko'].map(energyOf);
  expect(rising).toEqual(rising.toSorted((a, b) => a - b));
});

test.each(['charge', 'unknown'])('%s loops without a click', (name) => {
  const samples = synthesize(name, true);
  const steepest = peakOf(samples.slice(1).map((sample, i) => sample - samples[i]));
  expect(Math.abs(samples[0] - samples.at(-1))).toBeLessThanOrEqual(steepest * 1.01);
  expect(peakOf(samples.slice(-400))).toBeGreaterThan(0.05);
});
