import { type Cel, type Clip, drawBurst, drawFlame, mix, type Pose, strike } from '../../../tools/art/index.js';
import { driven } from './normals.js';
import { air, crouch, stand } from './stances.js';

/** Sets the rear fist alight. */
export const burning =
  (radius: number, toward = 100, tail = radius): Cel['effect'] =>
  (canvas, { rearArm }, phase) =>
    drawFlame(canvas, { centre: rearArm.tip, radius, tail, toward, phase, material: 'fire', behind: radius > 9 });

const gather: Pose = {
  ...stand,
  hip: [-9, 42],
  lean: -6,
  curl: 12,
  twist: 88,
  rearHand: [-14, -10],
  rearElbow: -0.6,
  leadHand: [27, -3],
  leadGrip: 'open',
};
const release: Pose = {
  ...stand,
  ...driven,
  hip: [8, 38],
  lean: 22,
  face: 'shout',
  rearHand: [36, -3],
  rearGrip: 'open',
  leadHand: [-12, -15],
  leadFoot: [28, 0],
  rearFoot: [-32, 3],
};
const muzzle = { muzzle: [52, 60] };

const coiled: Pose = { ...crouch, hip: [0, 28], lean: 26, twist: 66, rearHand: [2, -22] };
const soaring: Pose = {
  ...air,
  hip: [4, 60],
  lean: 0,
  curl: -16,
  twist: -35,
  nod: -22,
  face: 'shout',
  rearHand: [20, 35],
  leadHand: [-6, -22],
  leadFoot: [16, 31],
  rearFoot: [-3, 7],
  ankle: 20,
};
const wheeling: Pose = {
  ...soaring,
  twist: 75,
  nod: 0,
  face: 'calm',
  rearHand: [-8, 24],
  rearElbow: -1,
  leadHand: [18, -12],
};

const seize: Pose = {
  ...stand,
  hip: [4, 44],
  lean: 16,
  twist: 20,
  leadHand: [27, -2],
  rearHand: [31, -8],
  leadGrip: 'claw',
  rearGrip: 'claw',
};
const grip: Pose = {
  ...seize,
  hip: [0, 38],
  leadHand: [19, 0],
  rearHand: [22, -10],
  leadGrip: 'fist',
  rearGrip: 'fist',
};
const hoist: Pose = {
  ...stand,
  hip: [-2, 48],
  lean: -8,
  curl: -8,
  twist: 60,
  nod: -22,
  face: 'shout',
  leadHand: [8, 31],
  rearHand: [2, 32],
  rearElbow: -0.8,
};
const slam: Pose = {
  ...release,
  lean: 38,
  curl: 25,
  twist: 10,
  rearHand: [27, -22],
  leadHand: [25, -18],
  leadGrip: 'open',
};

export const specials: Record<string, Clip> = {
  emberShot: {
    wind: [-1, 0.2],
    cels: [
      { pose: mix(stand, gather, 0.6), ticks: 3, effect: burning(3) },
      { pose: gather, ticks: 4, effect: burning(6) },
      { pose: gather, ticks: 3, effect: burning(8) },
      { pose: mix(gather, release, 0.45), ticks: 2, effect: burning(8, 180, 16) },
      { pose: release, ticks: 4, limb: 'rearArm', smear: 'fire', sockets: muzzle },
      { pose: release, ticks: 8, limb: 'rearArm' },
      { pose: { ...release, face: 'calm' }, ticks: 9, limb: 'rearArm' },
      { pose: mix(release, stand, 0.4), ticks: 6 },
      { pose: mix(release, stand, 0.8), ticks: 5 },
    ],
  },
  risingTower: {
    wind: [0, -1],
    cels: [
      { pose: coiled, ticks: 3, effect: burning(5) },
      {
        pose: { ...stand, ...driven, hip: [8, 42], lean: 12, face: 'shout', rearHand: [26, 8] },
        ticks: 3,
        limb: 'rearArm',
        strikes: true,
        sweep: 100,
        smear: 'fire',
        effect: burning(10, 230),
      },
      ...[13, 12, 10].map(
        (size): Cel => ({
          pose: soaring,
          ticks: 3,
          limb: 'rearArm',
          strikes: true,
          sweep: 60,
          effect: burning(size, 265, size * 4),
        }),
      ),
      { pose: soaring, ticks: 6, effect: burning(4) },
      { pose: wheeling, ticks: 6 },
      { pose: { ...wheeling, rearHand: [-20, -4], leadFoot: [14, 12], rearFoot: [-8, 8] }, ticks: 10 },
    ],
  },
  towerLanding: {
    cels: [
      { pose: crouch, ticks: 9 },
      { pose: mix(crouch, stand, 0.4), ticks: 4 },
      { pose: mix(crouch, stand, 0.8), ticks: 3 },
    ],
  },
  siegeRam: {
    wind: [-2, 0],
    ...strike(stand, {
      timing: [11, 4, 19],
      limb: 'leadArm',
      smear: 'fire',
      windUp: { hip: [-7, 39], lean: 18, twist: 5, leadHand: [4, -12], rearHand: [8, -10] },
      impact: {
        hip: [9, 38],
        lean: 24,
        twist: 82,
        leadHand: [37, -2],
        rearHand: [-22, -10],
        leadFoot: [30, 0],
        rearFoot: [-33, 2],
        rearKnee: 0.8,
      },
    }),
  },
  siegeLadder: {
    wind: [-2, 0],
    ...strike(stand, {
      timing: [8, 4, 22],
      limb: 'rearArm',
      sweep: 110,
      smear: 'fire',
      windUp: { hip: [2, 35], lean: 28, twist: 75, rearHand: [-16, -18] },
      impact: { ...driven, hip: [12, 44], lean: 18, curl: -6, rearHand: [33, 6], leadFoot: [28, 0] },
      followThrough: { lean: 6, rearHand: [18, 24] },
    }),
  },
  siegeBreach: {
    wind: [-2, 0.4],
    ...strike(stand, {
      timing: [12, 4, 27],
      limb: 'rearLeg',
      sweep: -100,
      smear: 'fire',
      windUp: {
        hip: [4, 55],
        lean: -26,
        twist: 0,
        hipTwist: -20,
        leadFoot: [4, 3],
        rearFoot: [26, 96],
        rearKnee: 1,
        ankle: 40,
        rearHand: [-20, -16],
      },
      impact: {
        hip: [14, 51],
        lean: -14,
        curl: 26,
        twist: -10,
        hipTwist: -30,
        leadFoot: [6, 2],
        rearFoot: [70, 44],
        rearKnee: 1,
        ankle: 70,
        rearHand: [-24, -8],
        leadHand: [18, 6],
      },
      followThrough: { hip: [12, 34], lean: 22, rearFoot: [46, 0], leadFoot: [-8, 4], face: 'calm' },
    }),
  },
  castleBreaker: {
    wind: [-2, 1.6],
    cels: [
      { pose: { ...gather, face: 'shut' }, ticks: 2, effect: burning(14, 95, 36) },
      { pose: { ...gather, hip: [-11, 38], face: 'shout' }, ticks: 4, effect: burning(17, 110, 40) },
      { pose: mix(gather, release, 0.45), ticks: 2, effect: burning(16, 180, 40) },
      {
        pose: release,
        ticks: 5,
        limb: 'rearArm',
        smear: 'fire',
        sockets: muzzle,
        effect: (canvas, { rearArm }) => drawBurst(canvas, rearArm.tip, 34, 0.4, 'fire'),
      },
      ...[7, 7, 7, 7, 7, 7].map((ticks): Cel => ({ pose: release, ticks, limb: 'rearArm' })),
      { pose: mix(release, stand, 0.4), ticks: 7 },
      { pose: mix(release, stand, 0.8), ticks: 6 },
    ],
  },
  throwReach: {
    cels: [
      { pose: mix(stand, seize, 0.5), ticks: 4 },
      { pose: seize, ticks: 3, hit: [[10, 20, 36, 70]] },
      { pose: { ...grip, curl: 24 }, ticks: 11 },
      { pose: mix(grip, stand, 0.6), ticks: 7 },
    ],
  },
  throwSlam: {
    cels: [
      { pose: seize, ticks: 6, sockets: { grab: [42, 0] } },
      { pose: grip, ticks: 8, sockets: { grab: [34, 4] } },
      { pose: mix(grip, hoist, 0.55), ticks: 4, sockets: { grab: [26, 44] } },
      { pose: hoist, ticks: 12, sockets: { grab: [0, 78] } },
      { pose: mix(hoist, slam, 0.5), ticks: 3, sockets: { grab: [38, 44] } },
      { pose: slam, ticks: 4, limb: 'rearArm', sweep: -120, smear: 'air', sockets: { grab: [58, 2] } },
      { pose: slam, ticks: 9 },
      { pose: mix(slam, stand, 0.6), ticks: 7 },
    ],
  },
};
