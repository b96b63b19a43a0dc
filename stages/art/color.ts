const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

export const clamp = (value: number): number => Math.max(0, Math.min(1, value));
export const modulo = (value: number, period: number): number => ((value % period) + period) % period;

/** Rounds to a whole step. Most of each step is flat; only the seam between two is dithered. */
export function dither(value: number, x: number, z: number): number {
  const threshold = (BAYER[(z & 3) * 4 + (x & 3)] + 0.5) / 16;
  return Math.floor(value + 0.5 + (threshold - 0.5) * 0.55);
}

/** The colour `part` of the way through a list. */
export function ramp(colors: readonly number[], part: number, x: number, z: number): number {
  return colors[dither(clamp(part) * (colors.length - 1), x, z)];
}

export function blend(from: number, to: number, part: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - part) + ((to >> shift) & 255) * part) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** From 0 to 1, the same for the same whole numbers. */
export function random(a: number, b = 0): number {
  let hash = Math.imul(a + 101, 0x2c1b3c6d) ^ Math.imul(b + 37, 0x297a2d39);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
}

/** From 0 to 1, changing smoothly over about one unit. */
export function noise(x: number, z = 0): number {
  const [column, row] = [Math.floor(x), Math.floor(z)];
  const [u, v] = [x - column, z - row].map((part) => part * part * (3 - 2 * part));
  const along = (r: number): number => random(column, r) * (1 - u) + random(column + 1, r) * u;
  return along(row) * (1 - v) + along(row + 1) * v;
}

/** Noise with finer noise on top, for ridges and clouds. */
export function rough(x: number, z = 0): number {
  return noise(x, z) * 0.6 + noise(x * 2.3, z * 2.3 + 9) * 0.28 + noise(x * 5.1, z * 5.1 + 21) * 0.12;
}

/** From `from` up to and including `to`. */
export function steps(from: number, to: number, stride = 1): number[] {
  return Array.from({ length: Math.floor((to - from) / stride) + 1 }, (_, i) => from + i * stride);
}
