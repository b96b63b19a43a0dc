import type { Canvas } from './canvas.js';
import { drawSurface, type Paint } from './surface.js';
import {
  add,
  angleOf,
  between,
  clamp,
  heading,
  length,
  lerp,
  sample,
  sin,
  subtract,
  turn,
  unit,
  type Vector,
} from './vector.js';

/** The air around a figure on one frame. */
export interface Breeze {
  /** Where loose things are blown, in multiples of their weight. */
  readonly wind: Vector;
  /** Degrees through one flutter. */
  readonly phase: number;
}

/** A scarf, a coat tail or a length of hair. */
export interface Streamer {
  readonly from: Vector;
  /** The direction in which it leaves the body, before wind and weight take over. */
  readonly start: Vector;
  readonly length: number;
  /** Rows of `[t, half width]`. */
  readonly widths: readonly (readonly number[])[];
  /** 1 is silk; heavier cloth is above it. */
  readonly weight: number;
  /** Degrees by which its flutter trails its neighbours'. */
  readonly lag?: number;
  /** `across` runs from -1 to 1. */
  paint(t: number, across: number): Paint;
}

const LINKS = 16;
const FLOOR = 1.5;

export function drawStreamer(canvas: Canvas, streamer: Streamer, breeze: Breeze): void {
  const pull = unit(add(breeze.wind, [0, -streamer.weight, 0]));
  const flutter = clamp(14 + (16 * length(breeze.wind)) / streamer.weight, 0, 42);
  const wave = (t: number): number => sin(t * 400 - breeze.phase - (streamer.lag ?? 0));
  const path = [streamer.from];
  for (let link = 0; link < LINKS; link++) {
    const t = link / LINKS;
    const aim = angleOf(between(unit(streamer.start), pull, clamp(t * 2.6))) + flutter * wave(t) * Math.sqrt(t);
    const [x, y, z] = add(path[link], heading(aim), streamer.length / LINKS);
    path.push(
      y < FLOOR ? [path[link][0] + (Math.sign(x - path[link][0]) * streamer.length) / LINKS, FLOOR, z] : [x, y, z],
    );
  }
  const rows = path.map((point, link) => [link / LINKS, ...point]);
  const centre = (t: number): Vector => [sample(rows, t, 1), sample(rows, t, 2), streamer.from[2]];
  drawSurface(canvas, {
    point(t, v) {
      const across = lerp(-1, 1, v);
      const normal = turn(unit(subtract(centre(t + 0.04), centre(t - 0.04))), 90);
      const width = sample(streamer.widths, t);
      const billow = width * 0.55 * (1 - across * across) + 1.6 * t * wave(t + across * 0.2);
      const [x, y, z] = add(centre(t), normal, width * across);
      return [x, Math.max(y, 0), z + billow];
    },
    paint: (t, v) => streamer.paint(t, lerp(-1, 1, v)),
  });
}

/** Creases that run slantwise around a limb: -1 in a trough, 1 on a ridge. */
export const folds = (t: number, around: number, count: number): number =>
  sin(t * count * 360 + around * 1.6 + 60 * sin(around * 2 + t * 300));
