import { type Cel, type Clip, drawFlame, mix, type Pose, poses, strike } from '../../../tools/art/index.js';
import { driven, onRearFoot } from './normals.js';
import { air, crouch, stand } from './stances.js';

/** Makes one hand's claws smoke with venom. */
export const dripping =
  (arm: 'leadArm' | 'rearArm', radius: number, toward = 95): Cel['effect'] =>
  (canvas, skeleton, phase) =>
    drawFlame(canvas, {
      centre: skeleton[arm].tip,
      radius,
      tail: radius * 2,
      toward,
      phase,
      material: 'venom',
      behind: true,
    });

const drawn: Pose = { ...stand, hip: [-8, 45], lean: 4, curl: 10, twist: 80, rearHand: [-20, 16], leadHand: [26, -8] };
const flicked: Pose = {
  ...stand,
  ...driven,
  hip: [9, 39],
  lean: 30,
  face: 'shout',
  rearHand: [35, -2],
  rearGrip: 'open',
  leadFoot: [30, 0],
  rearFoot: [-36, 3],
};

const arched: Pose = {
  ...air,
  hip: [2, 64],
  lean: -12,
  curl: -24,
  twist: 20,
  hipTwist: 0,
  nod: -22,
  face: 'shout',
  rearFoot: [34, 15],
  leadFoot: [-8, 30],
  leadHand: [-8, -27],
  rearHand: [-22, -18],
};
const flip = (roll: number, ticks: number, more: Partial<Cel> = {}): Cel => ({
  pose: { ...arched, roll },
  ticks,
  ...more,
});
const cutting = { limb: 'rearLeg', strikes: true, smear: 'venom' } as const;

const lunge: Pose = {
  ...stand,
  hip: [7, 43],
  lean: 28,
  twist: 15,
  leadHand: [28, 2],
  rearHand: [30, -8],
  rearElbow: 1,
  leadGrip: 'claw',
  leadFoot: [27, 0],
  rearFoot: [-28, 4],
  rearKnee: 1,
};
const missed: Pose = { ...lunge, curl: 14, leadHand: [12, -14], rearHand: [18, -12] };
const lifting: Pose = {
  ...stand,
  hip: [0, 53],
  lean: 2,
  twist: 70,
  leadHand: [27, 14],
  leadGrip: 'fist',
  rearHand: [-24, 4],
  leadFoot: [16, 0],
  rearFoot: [-16, 0],
};
const stabbing: Pose = {
  ...stand,
  ...driven,
  hip: [4, 48],
  lean: 10,
  twist: -10,
  face: 'shout',
  leadHand: [25, 16],
  rearHand: [30, -2],
  rearGrip: 'open',
};
const chambered: Pose = { ...lifting, ...onRearFoot, lean: -8, leadFoot: [10, 38], leadHand: [26, 4] };
const booting: Pose = {
  ...chambered,
  hip: [4, 55],
  lean: -46,
  curl: 20,
  hipTwist: 70,
  face: 'shout',
  leadFoot: [56, 76],
  leadHand: [20, -12],
  rearHand: [-16, -22],
  ankle: 70,
};

const warding: Pose = {
  ...stand,
  hip: [-8, 52],
  lean: 0,
  twist: 66,
  face: 'shut',
  leadHand: [15, 13],
  rearHand: [17, -15],
  rearElbow: 1,
  rearGrip: 'open',
  leadFoot: [6, 24],
  rearFoot: [-12, 0],
  rearKnee: 0.5,
};
const ward = [[-6, 33, 36, 100]];

const clinging: Pose = {
  ...air,
  hip: [2, 48],
  lean: 34,
  curl: -14,
  twist: 70,
  leadFoot: [-13, 14],
  rearFoot: [-14, 34],
  rearHand: [-24, 14],
  leadHand: [20, -14],
  ankle: 70,
};

const poised: Pose = {
  ...crouch,
  hip: [-6, 28],
  lean: 44,
  twist: 70,
  leadHand: [22, 12],
  rearHand: [-22, 18],
  leadGrip: 'claw',
  rearFoot: [-36, 4],
};
const raking: Pose = { ...flicked, hip: [6, 42], rearHand: [34, -12], rearGrip: 'claw', leadGrip: 'claw' };
const backhand: Pose = { ...raking, twist: 80, leadHand: [33, 8], rearHand: [-28, 4], rearElbow: -1 };
const slashes: Cel[] = [
  { pose: raking, ticks: 3, limb: 'rearArm', strikes: true, sweep: -140, smear: 'venom' },
  { pose: mix(raking, backhand, 0.5), ticks: 2, limb: 'rearArm', strikes: true },
  { pose: backhand, ticks: 3, limb: 'leadArm', strikes: true, sweep: 140, smear: 'venom' },
  { pose: mix(backhand, raking, 0.5), ticks: 2, limb: 'rearArm', strikes: true },
];

export const specials: Record<string, Clip> = {
  venomDart: {
    wind: [-0.8, 0.2],
    cels: [
      { pose: mix(stand, drawn, 0.6), ticks: 3, effect: dripping('rearArm', 5) },
      { pose: drawn, ticks: 4, effect: dripping('rearArm', 8) },
      { pose: mix(drawn, flicked, 0.45), ticks: 2 },
      { pose: flicked, ticks: 4, limb: 'rearArm', sweep: -120, smear: 'venom', sockets: { muzzle: [52, 58] } },
      { pose: { ...flicked, face: 'calm', rearHand: [31, -10] }, ticks: 12, limb: 'rearArm' },
      { pose: mix(flicked, stand, 0.4), ticks: 6 },
      { pose: mix(flicked, stand, 0.8), ticks: 5 },
    ],
  },
  crescentMoon: {
    wind: [0, -0.5],
    cels: [
      { pose: { ...crouch, lean: 44, rearHand: [-26, 6] }, ticks: 4 },
      flip(-42, 3, { ...cutting, sweep: 70 }),
      flip(-80, 3, { ...cutting, sweep: 110 }),
      flip(-125, 3, { ...cutting, sweep: 150 }),
      flip(-175, 4, { limb: 'rearLeg', smear: 'venom', sweep: 110 }),
      flip(-225, 4),
      { pose: { ...mix(arched, air, 0.6), roll: -275 }, ticks: 5 },
      { pose: { ...air, roll: -325 }, ticks: 5 },
      { pose: { ...air, leadFoot: [12, 10], rearFoot: [-8, 7] }, ticks: 10 },
    ],
  },
  moonLanding: poses(
    [{ ...crouch, lean: 50, leadHand: [18, -17] }, 10],
    [mix(crouch, stand, 0.4), 4],
    [mix(crouch, stand, 0.8), 3],
  ),
  kissReach: {
    cels: [
      { pose: drawn, ticks: 3, effect: dripping('rearArm', 7) },
      { pose: mix(drawn, lunge, 0.5), ticks: 3 },
      { pose: lunge, ticks: 3, hit: [[10, 20, 48, 70]], limb: 'rearArm', smear: 'venom' },
      { pose: missed, ticks: 24 },
      { pose: mix(missed, stand, 0.6), ticks: 9 },
    ],
  },
  widowsKiss: {
    cels: [
      { pose: lunge, ticks: 6, sockets: { grab: [50, 0] } },
      { pose: mix(lunge, lifting, 0.6), ticks: 5, sockets: { grab: [44, 6] } },
      ...[5, 7, 10].map(
        (size): Cel => ({ pose: lifting, ticks: 6, sockets: { grab: [42, 14] }, effect: dripping('rearArm', size) }),
      ),
      { pose: stabbing, ticks: 4, limb: 'rearArm', smear: 'venom', sockets: { grab: [44, 16] } },
      { pose: stabbing, ticks: 10, sockets: { grab: [45, 16] }, effect: dripping('rearArm', 12, 20) },
      { pose: { ...flicked, face: 'shut' }, ticks: 10 },
      { pose: mix(flicked, stand, 0.6), ticks: 7 },
    ],
  },
  throwReach: {
    cels: [
      { pose: mix(stand, lunge, 0.4), ticks: 4 },
      { pose: mix(stand, lunge, 0.75), ticks: 3, hit: [[10, 20, 36, 70]] },
      { pose: missed, ticks: 11 },
      { pose: mix(missed, stand, 0.6), ticks: 7 },
    ],
  },
  throwKick: {
    cels: [
      { pose: mix(stand, lunge, 0.75), ticks: 7, sockets: { grab: [42, 0] } },
      { pose: lifting, ticks: 8, sockets: { grab: [40, 6] } },
      { pose: chambered, ticks: 8, sockets: { grab: [40, 8] } },
      { pose: booting, ticks: 4, limb: 'leadLeg', smear: 'air', sockets: { grab: [54, 18] } },
      { pose: booting, ticks: 7 },
      { pose: chambered, ticks: 6 },
      { pose: mix(chambered, stand, 0.6), ticks: 5 },
    ],
  },
  mirrorVeil: {
    wind: [0, 1.4],
    cels: [
      { pose: mix(stand, warding, 0.6), ticks: 2 },
      ...[9, 8, 7, 5].map(
        (size): Cel => ({ pose: warding, ticks: 4, reversal: ward, effect: dripping('leadArm', size) }),
      ),
      { pose: { ...warding, face: 'calm', leadHand: [18, 4] }, ticks: 12 },
      { pose: mix(warding, stand, 0.6), ticks: 8 },
    ],
  },
  riposte: {
    wind: [-2, 0.4],
    ...strike(stand, {
      timing: [7, 4, 18],
      limb: 'leadArm',
      smear: 'venom',
      windUp: { ...warding, face: 'calm', twist: 10, leadHand: [4, -6] },
      impact: {
        hip: [18, 36],
        lean: 36,
        twist: 85,
        leadHand: [38, 0],
        rearHand: [-31, 6],
        leadFoot: [42, 0],
        rearFoot: [-30, 2],
      },
    }),
  },
  wallCling: { ...poses([{ ...clinging, hip: [6, 50] }, 3], [clinging, 5]), wind: [1, 1] },
  nightfall: {
    wind: [-2.4, 0.8],
    cels: [
      {
        pose: poised,
        ticks: 4,
        effect: (canvas, skeleton, phase) => {
          for (const arm of ['leadArm', 'rearArm'] as const) dripping(arm, 12)?.(canvas, skeleton, phase);
        },
      },
      { pose: mix(poised, raking, 0.5), ticks: 2 },
      ...slashes,
      ...slashes,
      { pose: raking, ticks: 10, limb: 'rearArm' },
      { pose: missed, ticks: 14 },
      { pose: mix(missed, stand, 0.6), ticks: 8 },
    ],
  },
};
