/** Pixels: X forward, Y up, Z toward the viewer. */
export type Vector = readonly [x: number, y: number, z: number];

export const add = (a: Vector, b: Vector, times = 1): Vector => [
  a[0] + b[0] * times,
  a[1] + b[1] * times,
  a[2] + b[2] * times,
];
export const subtract = (a: Vector, b: Vector): Vector => add(a, b, -1);
export const scale = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
export const unit = (a: Vector): Vector => scale(a, 1 / (length(a) || 1));
export const between = (a: Vector, b: Vector, t: number): Vector => add(a, subtract(b, a), t);
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const lerp = (a: number, b: number, t: number): number => a + (b - a) * t;
export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));
export const sin = (degrees: number): number => Math.sin((degrees * Math.PI) / 180);
export const cos = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);

/** The direction on screen at an angle: 0 is forward, 90 is up. */
export const heading = (degrees: number): Vector => [cos(degrees), sin(degrees), 0];
export const angleOf = (a: Vector): number => (Math.atan2(a[1], a[0]) * 180) / Math.PI;

/** Turns a vector anticlockwise on screen. */
export const turn = (a: Vector, degrees: number): Vector => [
  a[0] * cos(degrees) - a[1] * sin(degrees),
  a[0] * sin(degrees) + a[1] * cos(degrees),
  a[2],
];

/** 1 at `centre`, falling smoothly to 0 at `radius` from it. */
export const bump = (value: number, centre: number, radius: number): number =>
  0.5 + 0.5 * cos(180 * clamp(Math.abs(value - centre) / radius));

function slope(table: readonly (readonly number[])[], row: number, column: number): number {
  const before = table[Math.max(row - 1, 0)];
  const after = table[Math.min(row + 1, table.length - 1)];
  return (after[column] - before[column]) / (after[0] - before[0]);
}

/** A column of a table, read smoothly between the rows, which are sorted by their first column. */
export function sample(table: readonly (readonly number[])[], at: number, column = 1): number {
  let next = 1;
  while (next < table.length - 1 && table[next][0] < at) next++;
  const from = table[next - 1];
  const to = table[next];
  const span = to[0] - from[0];
  const t = clamp((at - from[0]) / span);
  const eased = lerp(from[column], to[column], t * t * (3 - 2 * t));
  return eased + span * t * (1 - t) * ((1 - t) * slope(table, next - 1, column) - t * slope(table, next, column));
}
