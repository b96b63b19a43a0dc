import type { Strike } from '../clip.js';
import { type Cel, type Clip, drawFlame, mix, type Pose, strike } from '../index.js';
import { air, crouch, stand } from './stances.js';

/** The rear shoulder and hip come round, and the rear heel lifts. */
const driven = { twist: -28, hipTwist: 10, rearFoot: [-21, 4], rearKnee: 1, leadHand: [4, -11] } as const;

/** An attack with one active frame, so that a newcomer has one box to drag. */
function blow(rest: Pose, move: Strike): Clip {
  const { cels } = strike(rest, move);
  const first = cels.findIndex((cel) => 'strikes' in cel);
  return { cels: cels.toSpliced(first, 2, { ...cels[first], ticks: move.timing[1] }) };
}

const glowing =
  (radius: number): Cel['effect'] =>
  (canvas, { rearArm }, phase) =>
    drawFlame(canvas, { centre: rearArm.tip, radius, tail: radius, toward: 110, phase, material: 'energy' });

const gather: Pose = {
  ...stand,
  hip: [-7, 40],
  lean: -6,
  twist: 85,
  rearHand: [-13, -11],
  rearElbow: -0.6,
  leadHand: [25, -3],
  leadGrip: 'open',
};
const release: Pose = {
  ...stand,
  ...driven,
  hip: [4, 36],
  lean: 18,
  rearHand: [32, -6],
  rearGrip: 'open',
  leadHand: [-11, -14],
  leadFoot: [24, 0],
  rearFoot: [-30, 3],
};
const soaring: Pose = {
  ...air,
  hip: [4, 56],
  lean: 0,
  curl: -14,
  twist: -35,
  nod: -22,
  rearHand: [17, 31],
  leadHand: [-6, -20],
  leadFoot: [16, 29],
  rearFoot: [-3, 7],
  ankle: 20,
};
const wheeling: Pose = { ...soaring, twist: 70, nod: 0, rearHand: [-8, 22], rearElbow: -1, leadHand: [18, -11] };

/** How high a projectile is drawn, so that all of it lies in its frame. */
export const PROP_HEIGHT = 48;

export const attacks: Record<string, Clip> = {
  jab: blow(stand, {
    timing: [4, 2, 7],
    limb: 'leadArm',
    windUp: { leadHand: [13, -1], twist: 38 },
    impact: { hip: [2, 42], lean: 11, twist: 70, leadHand: [33, -3] },
  }),
  straight: blow(stand, {
    timing: [6, 3, 13],
    limb: 'rearArm',
    windUp: { hip: [-4, 43], twist: 66, rearHand: [0, -13], leadHand: [21, -2] },
    impact: { ...driven, hip: [7, 41], lean: 15, rearHand: [35, -3] },
  }),
  hook: blow(stand, {
    timing: [10, 4, 20],
    limb: 'rearArm',
    sweep: -80,
    windUp: {
      hip: [-7, 44],
      lean: -10,
      twist: 88,
      rearHand: [-15, 11],
      rearElbow: -1,
      leadHand: [24, 0],
      leadFoot: [15, 5],
    },
    impact: {
      ...driven,
      hip: [11, 39],
      lean: 22,
      twist: -46,
      rearHand: [36, -5],
      leadHand: [-10, -15],
      leadFoot: [26, 0],
    },
    followThrough: { curl: 24, rearHand: [20, -20] },
  }),
  kick: blow(stand, {
    timing: [8, 3, 16],
    limb: 'leadLeg',
    windUp: { hip: [-2, 49], lean: -8, rearFoot: [-9, 0], leadFoot: [12, 32], ankle: 80 },
    impact: {
      hip: [7, 49],
      lean: -32,
      curl: 16,
      twist: 70,
      hipTwist: 70,
      rearFoot: [-9, 0],
      leadFoot: [61, 48],
      ankle: 80,
      leadHand: [19, -13],
      rearHand: [8, -8],
    },
  }),
  lowKick: blow(crouch, {
    timing: [7, 3, 14],
    limb: 'leadLeg',
    windUp: { lean: 4, leadFoot: [14, 9] },
    impact: {
      hip: [7, 15],
      lean: -38,
      curl: 26,
      hipTwist: 65,
      leadFoot: [60, 7],
      rearFoot: [1, 0],
      ankle: 25,
      rearHand: [-13, -21],
      rearGrip: 'open',
      leadHand: [17, -4],
    },
  }),
  jumpKick: blow(air, {
    timing: [6, 8, 10],
    limb: 'leadLeg',
    windUp: { lean: 0, leadFoot: [8, 35] },
    impact: {
      lean: -20,
      curl: 20,
      hipTwist: 65,
      leadFoot: [44, 18],
      rearFoot: [-10, 32],
      ankle: 60,
      leadHand: [22, -8],
      rearHand: [-15, -8],
    },
  }),
  cast: {
    wind: [-1, 0.2],
    cels: [
      { pose: mix(stand, gather, 0.6), ticks: 3, effect: glowing(3) },
      { pose: gather, ticks: 5, effect: glowing(7) },
      { pose: mix(gather, release, 0.45), ticks: 3, effect: glowing(8) },
      { pose: release, ticks: 4, limb: 'rearArm', smear: 'energy' },
      { pose: release, ticks: 16, limb: 'rearArm' },
      { pose: mix(release, stand, 0.4), ticks: 6 },
      { pose: mix(release, stand, 0.8), ticks: 5 },
    ],
  },
  fireball: {
    loop: true,
    cels: [0, 90, 180, 270].map((phase): Clip['cels'][number] => ({
      ticks: 3,
      hit: [[-10, PROP_HEIGHT - 10, 10, PROP_HEIGHT + 10]],
      draw: (canvas) =>
        drawFlame(canvas, {
          centre: [0, PROP_HEIGHT, 0],
          radius: 11,
          tail: 24,
          toward: 180,
          phase,
          material: 'energy',
        }),
    })),
  },
  uppercut: {
    wind: [0, -1],
    cels: [
      { pose: { ...crouch, hip: [0, 27], lean: 26, twist: 66, rearHand: [2, -21] }, ticks: 3 },
      {
        pose: { ...stand, ...driven, hip: [8, 40], lean: 12, rearHand: [25, 8] },
        ticks: 3,
        limb: 'rearArm',
        hit: [[5, 20, 58, 88]],
        sweep: 100,
        smear: 'energy',
      },
      { pose: soaring, ticks: 5, limb: 'rearArm', strikes: true, sweep: 70, smear: 'energy' },
      { pose: soaring, ticks: 7 },
      { pose: wheeling, ticks: 6 },
      { pose: mix(wheeling, { ...air, leadFoot: [12, 8], rearFoot: [-9, 12] }, 0.7), ticks: 6 },
    ],
  },
};
