import type { Grip, Pose } from './pose.js';
import {
  add,
  angleOf,
  between,
  clamp,
  cos,
  heading,
  length,
  lerp,
  scale,
  sin,
  subtract,
  turn,
  unit,
  type Vector,
} from './vector.js';

/** A figure's bone lengths in pixels. Shoulders and hips are measured from the spine. */
export interface Build {
  readonly spine: number;
  readonly shoulders: number;
  readonly hips: number;
  readonly arm: number;
  readonly leg: number;
}

/** Shoulder, elbow, wrist and knuckles; or hip, knee, ankle and toes. */
export interface Limb {
  readonly root: Vector;
  readonly joint: Vector;
  readonly end: Vector;
  readonly tip: Vector;
}

export interface Arm extends Limb {
  readonly grip: Grip;
}

export type LimbName = 'leadArm' | 'rearArm' | 'leadLeg' | 'rearLeg';

/** A pose solved for one build. */
export interface Skeleton {
  readonly pose: Pose;
  readonly build: Build;
  /** Where the head sits on the neck. */
  readonly head: Vector;
  /** Anticlockwise. */
  readonly headAngle: number;
  readonly leadArm: Arm;
  readonly rearArm: Arm;
  readonly leadLeg: Limb;
  readonly rearLeg: Limb;
}

const ANKLE_HEIGHT = 5;
const FOOT = 11;
const HAND = 7;
const TIPTOE = 6;
/** A limb may lengthen this much to reach its mark, which sells a strike. */
const STRETCH = 1.2;

const tiltAt = (pose: Pose, t: number): number => pose.roll + pose.lean + pose.curl * clamp(t);

/** A place on the spine (0 at the hips, 1 at the neck) and the body's directions there. `side` is toward the rear arm. */
export function spineAt({ pose, build }: Pick<Skeleton, 'pose' | 'build'>, t: number) {
  const twist = lerp(pose.hipTwist, pose.twist, clamp(t * 1.5));
  const ahead = heading(-tiltAt(pose, t));
  return {
    at: add([pose.hip[0], pose.hip[1], 0], heading(90 - tiltAt(pose, t / 2)), build.spine * t),
    up: heading(90 - tiltAt(pose, t)),
    front: add(scale(ahead, cos(twist)), [0, 0, sin(twist)]),
    side: add(scale(ahead, -sin(twist)), [0, 0, cos(twist)]),
  };
}

/** Two equal bones from `root` toward `mark`. The joint stands out anticlockwise by `bend`, and the rest in depth. */
function reach(root: Vector, mark: Vector, span: number, bend: number, outward: number): Omit<Limb, 'tip'> {
  const flat: Vector = [mark[0] - root[0], mark[1] - root[1], 0];
  const distance = Math.min(length(flat), span * STRETCH);
  const end = add(add(root, unit(flat), distance), [0, 0, mark[2] - root[2]]);
  const slack = Math.sqrt(Math.max(0, span * span - distance * distance)) / 2;
  const pole = add([0, 0, outward * 0.6 * Math.sqrt(Math.max(0, 1 - bend * bend))], turn(unit(flat), 90), bend);
  const [x, y, z] = add(between(root, end, 0.5), pole, slack);
  // A joint that would sink into the floor slides along it.
  const sunk = Math.max(0, ANKLE_HEIGHT - y);
  return { root, joint: [x + sunk * Math.sign(pole[0]), y + sunk, z], end };
}

function solveArm(pose: Pose, build: Build, which: 'lead' | 'rear'): Arm {
  const outward = which === 'rear' ? 1 : -1;
  const { at, side } = spineAt({ pose, build }, 0.83);
  const root = add(at, side, build.shoulders * outward);
  const mark = add(root, turn([...pose[`${which}Hand`], which === 'rear' ? 10 : 5], -pose.roll));
  const arm = reach(root, mark, build.arm, -pose[`${which}Elbow`], outward);
  const joint = add(arm.joint, [0, 0, which === 'rear' ? 2 : 0]);
  const tip = add(arm.end, heading(angleOf(subtract(arm.end, joint))), HAND);
  return { ...arm, joint, tip, grip: pose[`${which}Grip`] };
}

function solveLeg(pose: Pose, build: Build, which: 'lead' | 'rear'): Limb {
  const outward = which === 'rear' ? 1 : -1;
  const { at, side } = spineAt({ pose, build }, 0);
  const root = add(at, side, build.hips * outward);
  const [x, y] = pose[`${which}Foot`];
  const mark = add(at, turn([x - at[0], y + ANKLE_HEIGHT - at[1], outward * 7], -pose.roll));
  const leg = reach(root, mark, build.leg, pose[`${which}Knee`], 1);
  if (y > TIPTOE || pose.roll !== 0) {
    return { ...leg, tip: add(leg.end, heading(angleOf(subtract(leg.end, leg.joint)) + pose.ankle), FOOT) };
  }
  // A planted foot turns toward the viewer with its knee.
  const splay = Math.min(55, (1 - pose[`${which}Knee`]) * 80);
  const run = Math.sqrt(FOOT * FOOT - y * y);
  return { ...leg, tip: add(leg.end, [run * cos(splay), -y, run * sin(splay)]) };
}

export function solve(pose: Pose, build: Build): Skeleton {
  const neck = spineAt({ pose, build }, 1);
  return {
    pose,
    build,
    head: add(add(neck.at, neck.up, 3), heading(-pose.roll), 1.5),
    headAngle: -pose.roll - pose.nod,
    leadArm: solveArm(pose, build, 'lead'),
    rearArm: solveArm(pose, build, 'rear'),
    leadLeg: solveLeg(pose, build, 'lead'),
    rearLeg: solveLeg(pose, build, 'rear'),
  };
}
