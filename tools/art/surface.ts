import { type Canvas, Tone } from './canvas.js';
import { clamp, cross, dot, subtract, unit, type Vector } from './vector.js';

/** A material, a material with tones to add (negative lightens), or nothing for a hole. */
export type Paint = string | readonly [material: string, darken: number] | undefined;

/** A sheet in space over `u` and `v`, both from 0 to 1. */
export interface Surface {
  point(u: number, v: number): Vector;
  paint(u: number, v: number): Paint;
  /** Joins an earlier part without a line. */
  readonly part?: number;
}

/** From above, ahead and the viewer's side, for every sprite. */
export const LIGHT = unit([0.42, 0.66, 0.62]);
const LIGHT_ABOVE = 0.8;
const SHADOW_BELOW = 0.4;
const STEPS = 18;
const NUDGE = 0.004;

interface Corner {
  readonly u: number;
  readonly v: number;
  readonly at: Vector;
}

/** Draws a surface in three tones and returns its part. */
export function drawSurface(canvas: Canvas, surface: Surface): number {
  const part = surface.part ?? canvas.newPart();
  const grid = Array.from({ length: STEPS + 1 }, (_, i) =>
    Array.from({ length: STEPS + 1 }, (_, j): Corner => {
      const [u, v] = [i / STEPS, j / STEPS];
      return { u, v, at: surface.point(u, v) };
    }),
  );
  for (let i = 0; i < STEPS; i++) {
    for (let j = 0; j < STEPS; j++) {
      fillTriangle(canvas, surface, part, [grid[i][j], grid[i + 1][j], grid[i][j + 1]]);
      fillTriangle(canvas, surface, part, [grid[i + 1][j + 1], grid[i][j + 1], grid[i + 1][j]]);
    }
  }
  return part;
}

const area = (a: Vector, b: Vector, c: Vector): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** The first and last pixels on an axis whose centres a triangle may cover. */
const low = (a: Corner, b: Corner, c: Corner, axis: number): number =>
  Math.ceil(Math.min(a.at[axis], b.at[axis], c.at[axis]) - 0.5);
const high = (a: Corner, b: Corner, c: Corner, axis: number): number =>
  Math.max(a.at[axis], b.at[axis], c.at[axis]) - 0.5;

function fillTriangle(canvas: Canvas, surface: Surface, part: number, [a, b, c]: readonly Corner[]): void {
  const whole = area(a.at, b.at, c.at);
  if (Math.abs(whole) < 1e-9) return;
  const [left, right, top] = [low(a, b, c, 0), high(a, b, c, 0), high(a, b, c, 1)];
  for (let y = low(a, b, c, 1); y <= top; y++) {
    for (let x = left; x <= right; x++) {
      const centre: Vector = [x + 0.5, y + 0.5, 0];
      const ofA = area(centre, b.at, c.at) / whole;
      const ofB = area(a.at, centre, c.at) / whole;
      const ofC = 1 - ofA - ofB;
      if (Math.min(ofA, ofB, ofC) < -1e-6) continue;
      const depth = a.at[2] * ofA + b.at[2] * ofB + c.at[2] * ofC;
      if (canvas.hides(x, y, depth)) continue;
      const u = a.u * ofA + b.u * ofB + c.u * ofC;
      const v = a.v * ofA + b.v * ofB + c.v * ofC;
      const paint = surface.paint(u, v);
      if (!paint) continue;
      const [material, darken] = typeof paint === 'string' ? [paint, 0] : paint;
      const tone = toneAt(surface, u, v, Math.sign(whole)) + darken;
      // Only a strong stroke of paint reaches the line colour; light alone never does.
      const darkest = darken >= Tone.line ? Tone.line : Tone.shadow;
      canvas.plot(x, y, { material, tone: clamp(tone, Tone.light, darkest), depth, part, finish: 'lit' });
    }
  }
}

/** `side` is -1 where the viewer sees the back of the surface. */
function toneAt(surface: Surface, u: number, v: number, side: number): number {
  const alongU = subtract(surface.point(clamp(u + NUDGE), v), surface.point(clamp(u - NUDGE), v));
  const alongV = subtract(surface.point(u, clamp(v + NUDGE)), surface.point(u, clamp(v - NUDGE)));
  const brightness = side * dot(unit(cross(alongU, alongV)), LIGHT);
  if (brightness > LIGHT_ABOVE) return Tone.light;
  return brightness < SHADOW_BELOW ? Tone.shadow : Tone.base;
}
