import { lerp } from './vector.js';

export type Pair = readonly [x: number, y: number];
export type Grip = 'fist' | 'open' | 'claw';
export type Face = 'calm' | 'shout' | 'hurt' | 'shut';

/** A figure facing right. The lead limbs are the far ones; the rear limbs are nearer to the viewer. Angles are degrees. */
export interface Pose {
  /** From the feet. */
  readonly hip: Pair;
  /** Tips the spine forward at the hips. */
  readonly lean: number;
  /** Bends it further by the time it reaches the neck. */
  readonly curl: number;
  /** Turns the chest: 0 is a profile, 90 faces the viewer, below 0 shows the back. */
  readonly twist: number;
  readonly hipTwist: number;
  /** Tips the head forward. */
  readonly nod: number;
  readonly face: Face;
  /** The wrist, from its shoulder. */
  readonly leadHand: Pair;
  readonly rearHand: Pair;
  readonly leadGrip: Grip;
  readonly rearGrip: Grip;
  /** The heel, from the feet. A height of up to 6 stands on tiptoe. */
  readonly leadFoot: Pair;
  readonly rearFoot: Pair;
  /** How a joint bends: 1 the natural way, 0 out of the picture, -1 the other way. */
  readonly leadElbow: number;
  readonly rearElbow: number;
  readonly leadKnee: number;
  readonly rearKnee: number;
  /** Between the shin and a lifted foot: 20 points the toes, 90 leads with the heel. */
  readonly ankle: number;
  /** Rolls the whole figure forward about the hips. */
  readonly roll: number;
}

/** The pose that is `t` of the way from one to another. */
export function mix(from: Pose, to: Pose, t: number): Pose {
  const blend = (a: Pose[keyof Pose], b: Pose[keyof Pose]): Pose[keyof Pose] => {
    if (typeof a === 'number' && typeof b === 'number') return lerp(a, b, t);
    if (typeof a === 'object' && typeof b === 'object') return [lerp(a[0], b[0], t), lerp(a[1], b[1], t)];
    return t < 0.5 ? a : b;
  };
  const keys = Object.keys(from) as (keyof Pose)[];
  return { ...from, ...Object.fromEntries(keys.map((key) => [key, blend(from[key], to[key])])) };
}

export const shift = (pair: Pair, x: number, y: number): Pair => [pair[0] + x, pair[1] + y];
