import type { Canvas } from './canvas.js';
import { type Skeleton, spineAt } from './skeleton.js';
import { drawSurface, type Paint } from './surface.js';
import { add, between, cos, cross, sample, sin, subtract, turn, unit, type Vector } from './vector.js';

/** How a rounded shape is finished. `t` runs along it and `around` is in degrees, -180 to 180, from its front. */
export interface Skin {
  readonly paint: string | ((t: number, around: number) => Paint);
  /** Pixels to add to the radius: muscles, folds. */
  readonly relief?: (t: number, around: number) => number;
  readonly part?: number;
}

/** Rows of numbers that start with a `t`, in rising order. */
export type Profile = readonly (readonly number[])[];

function wrap(canvas: Canvas, profile: Profile, skin: Skin, at: (t: number, around: number, lift: number) => Vector) {
  const [first, last] = [profile[0][0], profile[profile.length - 1][0]];
  const along = (u: number): number => first + (last - first) * u;
  const around = (v: number): number => v * 360 - 180;
  return drawSurface(canvas, {
    point: (u, v) => at(along(u), around(v), skin.relief?.(along(u), around(v)) ?? 0),
    paint: (u, v) => (typeof skin.paint === 'string' ? skin.paint : skin.paint(along(u), around(v))),
    part: skin.part,
  });
}

/**
 * A tapered shape along a bone, with `t` 0 at `from` and 1 at `to`. Each row is `[t, front, back]`: the radii on the
 * side that leads anticlockwise (a shin, a biceps) and on the other. 90 degrees around faces the viewer.
 */
export function drawBone(canvas: Canvas, from: Vector, to: Vector, profile: Profile, skin: Skin): number {
  const axis = unit(subtract(to, from));
  const front = unit(turn([axis[0], axis[1], 0], 90));
  const side = cross(axis, front);
  return wrap(canvas, profile, skin, (t, around, lift) => {
    const [ahead, behind] = [sample(profile, t, 1), sample(profile, t, 2)];
    const radius = Math.max(0, (ahead + behind) / 2 + lift);
    const centre = add(between(from, to, t), front, (ahead - behind) / 2);
    return add(add(centre, front, radius * cos(around)), side, radius * sin(around));
  });
}

/** A shape around the spine, with `t` 0 at the hips and 1 at the neck. Each row is `[t, width, front, back]`, as radii. */
export function drawTrunk(canvas: Canvas, skeleton: Skeleton, profile: Profile, skin: Skin): number {
  return wrap(canvas, profile, skin, (t, around, lift) => {
    const { at, front, side } = spineAt(skeleton, t);
    const depth = sample(profile, t, Math.abs(around) < 90 ? 2 : 3);
    return add(add(at, front, (depth + lift) * cos(around)), side, (sample(profile, t, 1) + lift) * sin(around));
  });
}

export function drawBall(canvas: Canvas, centre: Vector, radius: number, skin: Skin): number {
  const rows = [0, 30, 60, 90, 120, 150, 180].map((a) => [-cos(a), radius * sin(a), radius * sin(a)]);
  return drawBone(canvas, centre, add(centre, [0, -radius, 0]), rows, skin);
}
