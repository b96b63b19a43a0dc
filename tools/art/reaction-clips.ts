import { type Clip, poses, steady } from './clip.js';
import type { Stances } from './movement-clips.js';
import { mix, type Pose, shift } from './pose.js';

const LIMP = { face: 'hurt', leadGrip: 'open', rearGrip: 'open', leadElbow: 1, rearElbow: 1 } as const;

function guard(pose: Pose): Clip {
  const covered: Pose = {
    ...pose,
    hip: shift(pose.hip, -3, -1),
    lean: pose.lean - 8,
    curl: 20,
    twist: 15,
    leadHand: [13, 12],
    rearHand: [19, 7],
    leadGrip: 'fist',
    rearGrip: 'fist',
    leadElbow: 1,
    rearElbow: 1,
  };
  return poses([{ ...covered, hip: shift(covered.hip, -2, 0), lean: covered.lean - 5, face: 'shut' }, 4], [covered, 4]);
}

function flinch(pose: Pose): Clip {
  const struck: Pose = {
    ...pose,
    ...LIMP,
    hip: shift(pose.hip, -2, 0),
    lean: pose.lean - 20,
    curl: -22,
    twist: 62,
    nod: -25,
    leadHand: [22, -10],
    rearHand: [-6, -22],
  };
  const reeling: Pose = {
    ...struck,
    hip: shift(pose.hip, -6, -1),
    lean: pose.lean - 12,
    curl: 10,
    nod: 0,
    leadHand: [14, -18],
    rearHand: [6, -20],
  };
  return {
    ...poses([struck, 4], [mix(struck, reeling, 0.45), 3], [reeling, 4], [mix(reeling, pose, 0.45), 4]),
    wind: [1.6, 0.3],
  };
}

/** Guarding, being hit, falling, getting up, being thrown and losing. */
export function reactionClips({ stand, crouch, air }: Stances): Record<string, Clip> {
  const flung: Pose = {
    ...air,
    ...LIMP,
    hip: [4, 48],
    lean: -10,
    curl: -25,
    twist: 50,
    nod: -25,
    leadHand: [24, -6],
    rearHand: [10, -27],
    leadFoot: [16, 10],
    rearFoot: [-4, 4],
    ankle: 35,
    roll: -25,
  };
  const flat = (height: number, roll: number): Pose => ({
    ...flung,
    hip: [6, height],
    roll,
    curl: -12,
    leadFoot: [20, height - 42],
    rearFoot: [4, height - 47],
    leadHand: [27, 2],
    rearHand: [20, -18],
  });
  const lying: Pose = {
    ...flat(9, -90),
    lean: 0,
    curl: 0,
    twist: 20,
    hipTwist: 15,
    nod: 0,
    face: 'shut',
    leadFoot: [2, -40],
    rearFoot: [2, -48],
    rearKnee: 1,
    leadHand: [2, -30],
    rearHand: [-3, -31],
    rearElbow: 0.3,
    ankle: 65,
  };
  const slammed: Pose = {
    ...lying,
    face: 'hurt',
    curl: 18,
    nod: 22,
    leadFoot: [30, -32],
    rearFoot: [22, -38],
    leadHand: [26, -10],
    rearHand: [18, -20],
  };
  const sitting: Pose = {
    ...crouch,
    hip: [-2, 10],
    lean: -32,
    curl: 30,
    face: 'shut',
    leadFoot: [32, 0],
    rearFoot: [22, 0],
    rearKnee: 1,
    leadHand: [18, -12],
    rearHand: [-12, -24],
    rearGrip: 'open',
  };
  const kneeling: Pose = {
    ...crouch,
    hip: [-5, 25],
    lean: 30,
    curl: 22,
    leadFoot: [17, 0],
    rearFoot: [-27, 4],
    rearKnee: 1,
    leadHand: [8, -20],
    rearHand: [8, -30],
  };
  const beaten: Pose = { ...kneeling, face: 'shut', curl: 40, nod: 45, twist: 25, rearHand: [3, -31] };
  const held: Pose = {
    ...stand,
    ...LIMP,
    hip: [-4, 51],
    lean: 14,
    curl: -24,
    nod: -22,
    twist: 30,
    leadHand: [14, -8],
    rearHand: [-4, -28],
    leadFoot: [8, 3],
    rearFoot: [-14, 5],
    rearKnee: 1,
  };
  const parted: Pose = {
    ...stand,
    hip: [-6, 46],
    lean: -10,
    twist: 70,
    face: 'shout',
    leadHand: [24, 10],
    rearHand: [-18, 6],
    rearElbow: -0.8,
    leadGrip: 'open',
    rearGrip: 'open',
  };
  return {
    guardStanding: steady(stand, guard(stand)),
    guardCrouching: steady(crouch, guard(crouch)),
    guardAir: steady(air, guard(air)),
    hitStanding: steady(stand, flinch(stand)),
    hitCrouching: steady(crouch, flinch(crouch)),
    hitAir: { ...poses([{ ...flung, roll: -8 }, 6], [flung, 8], [mix(flung, air, 0.45), 6]), wind: [2, 0.5] },
    launched: { ...poses([flung, 6], [flat(36, -50), 7], [flat(28, -75), 8], [flat(25, -90), 8]), wind: [0.6, 2.4] },
    bounce: { ...poses([slammed, 4], [flat(24, -94), 6], [flat(19, -80), 6]), wind: [0, 1] },
    lying: poses([slammed, 3], [mix(slammed, lying, 0.6), 3], [lying, 24]),
    getUp: poses(
      [{ ...lying, curl: 40, nod: 45, rearFoot: [2, -28] }, 4],
      [sitting, 4],
      [kneeling, 5],
      [mix(crouch, stand, 0.3), 4],
      [mix(crouch, stand, 0.75), 3],
    ),
    held: poses([held, 6], [{ ...held, curl: -16, leadHand: [16, -2] }, 6]),
    thrown: { ...poses([flat(40, -45), 4], [flat(40, -90), 4], [flat(36, -112), 6]), wind: [0, 1.8] },
    throwBreak: poses([parted, 8], [mix(parted, stand, 0.4), 5], [mix(parted, stand, 0.8), 5]),
    lose: poses(
      [{ ...stand, face: 'shut', curl: 25, nod: 22, leadHand: [4, -28], rearHand: [2, -29] }, 14],
      [mix(stand, beaten, 0.6), 6],
      [beaten, 8],
      [beaten, 30],
    ),
  };
}
