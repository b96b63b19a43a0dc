import { type Bitmap, bitmapOf, CLEAR } from '../sprites/bitmap.js';

/** Each frame of a built-in spark shows for this many ticks. */
export const SPARK_FRAME_TICKS = 2;

/** The colour at `x`, `y` from the centre when `time`, from 0 to 1, has passed. The blow comes from the left. */
export type Shader = (x: number, y: number, time: number) => number;

export const FIRE = [0xffffff, 0xfff2a0, 0xffc23c, 0xf0701c];
export const BLAZE = [0xffffff, 0xffe070, 0xff8a24, 0xd8301c];
export const ICE = [0xffffff, 0xc0f0ff, 0x58b4ff, 0x2c62d8];
const JADE = [0xffffff, 0xd0fff0, 0x58f0d0, 0x20a8c0];

/** `depth` runs from 0 in the core to 1 at the rim. */
export function tone(ramp: readonly number[], depth: number): number {
  return depth >= 0 && depth < 1 ? ramp[Math.floor(depth * ramp.length)] : CLEAR;
}

export function scatter(index: number): number {
  return (index * 0.618034 + 0.31) % 1;
}

/** A flash that breaks up into rays of uneven length. */
export function burst(ramp: readonly number[], radius: number, rays: number): Shader {
  return (x, y, time) => {
    const distance = Math.hypot(x, y) / radius;
    const turn = ((Math.atan2(y, x) / (2 * Math.PI) + 1.04) % 1) * rays;
    const ray = Math.floor(turn);
    const across = Math.abs(turn - ray - 0.5) * 2;
    const reach = (ray % 2 ? 0.5 : 0.8) + 0.2 * scatter(ray);
    if (time < 0.25) return tone(ramp, (distance / (0.3 + (reach * (0.85 + time) - 0.3) * (1 - across) ** 1.6)) ** 2);
    const tail = reach * (time * 1.05 - 0.1);
    const along = (distance - tail) / (reach * (0.85 + 0.15 * time) - tail);
    const width = Math.sin(Math.PI * along) * (1.15 - time) * (1 + radius * 0.035);
    const offset = (across * distance * radius * Math.PI) / rays;
    if (along > 0 && along < 1 && offset < width)
      return tone(ramp, Math.min(0.99, (offset / width) * 0.6 + time * 0.5));
    return time < 0.5 && Math.abs(distance - 0.2 - time * 0.7) * radius < 0.7 ? ramp[2] : CLEAR;
  };
}

/** Crescents that bulge toward the attacker. */
const shield: Shader = (x, y, time) => {
  const radius = 13 + time * 9;
  const distance = Math.hypot((x - 7) * 1.6, y);
  const thickness = (1 - time) * 8 * Math.max(0, -(x - 9) / radius) ** 0.7;
  const crescent = tone(ICE, Math.abs(distance - radius + thickness / 2) / thickness + time * 0.4);
  if (crescent !== CLEAR) return crescent;
  return x < -3 ? burst(ICE, 24, 14)(x, y, 0.45 + time * 0.55) : CLEAR;
};

/** A four-pointed glint inside a widening ring. */
export function glint(ramp: readonly number[], radius: number): Shader {
  return (x, y, time) => {
    const star = (Math.sqrt(Math.abs(x)) + Math.sqrt(Math.abs(y))) / Math.sqrt(radius * (1 - time * time) + 0.01);
    if (star < 1) return tone(ramp, star ** 4);
    const ring = Math.abs(Math.hypot(x, y) - radius * (0.35 + 0.6 * Math.sqrt(time)));
    return tone(ramp, ring / (2.6 - 2 * time) + time * 0.5);
  };
}

/** Round puffs lit from above, each `[x, y, radius]` at a time. */
export function puffs(
  ramp: readonly number[],
  count: number,
  place: (index: number, time: number) => number[],
): Shader {
  return (x, y, time) => {
    for (let i = 0; i < count; i++) {
      const [px, py, radius] = place(i, time);
      if (Math.hypot(x - px, y - py) >= radius) continue;
      return tone(ramp, Math.min(0.99, Math.hypot(x - px + radius * 0.3, y - py + radius * 0.5) / (radius * 1.5)));
    }
    return CLEAR;
  };
}

export const dust = puffs([0xf0e8d8, 0xd0c4b0, 0x9c9080], 6, (i, time) => [
  (i % 2 ? 1 : -1) * (3 + i * 1.5 + Math.sqrt(time) * (6 + i * 1.6)),
  -2 - time * (2 + 8 * scatter(i)),
  (3 + 3 * scatter(i + 3)) * Math.sin(Math.PI * (0.22 + 0.76 * time)),
]);

const bubbles = puffs([0xe8ffc0, 0xb060e8, 0x6c2ca8], 6, (i, time) => [
  (scatter(i) - 0.5) * 26 + Math.sin(time * 6 + i) * 2,
  12 - i * 3 - time * (12 + 6 * scatter(i + 2)),
  (2.4 + 2 * scatter(i * 3)) * Math.sin(Math.PI * (0.15 + 0.8 * time)),
]);

/** `lift` raises it by that share of its actor's height, so that it suits a fighter of any build. */
export type SparkArt = readonly [shader: Shader, radius: number, frames: number, lift?: number];

const SPARKS: Readonly<Record<string, SparkArt>> = {
  hit: [burst(FIRE, 24, 10), 24, 6],
  heavyHit: [burst(BLAZE, 40, 14), 40, 8],
  block: [shield, 24, 6],
  parry: [glint(JADE, 32), 34, 8],
  dust: [dust, 30, 9],
  poison: [bubbles, 26, 12],
  super: [glint(ICE, 60), 62, 9],
};

export const bitmapsOf = ([shader, radius, frames]: SparkArt): Bitmap[] =>
  Array.from({ length: frames }, (_, frame) =>
    bitmapOf([radius * 2 + 1, radius * 2 + 1], [radius, radius], (x, y) => shader(x, y, frame / frames)),
  );

let drawn: Map<string, Bitmap[]> | undefined;

/** The frames of the sparks that every fight has. Working them out takes longer than a frame, so it happens once. */
export function sparkBitmaps(): ReadonlyMap<string, Bitmap[]> {
  drawn ??= new Map(Object.entries(SPARKS).map(([name, art]) => [name, bitmapsOf(art)]));
  return drawn;
}
