import type { Pose } from '../../../tools/art/index.js';

export const stand: Pose = {
  hip: [-3, 49],
  lean: 14,
  curl: -12,
  twist: 55,
  hipTwist: 45,
  nod: 0,
  face: 'calm',
  leadHand: [19, 2],
  rearHand: [-17, -21],
  leadGrip: 'claw',
  rearGrip: 'claw',
  leadFoot: [19, 3],
  rearFoot: [-25, 0],
  leadElbow: 1,
  rearElbow: -0.9,
  leadKnee: 1,
  rearKnee: 0,
  ankle: 25,
  roll: 0,
};

export const crouch: Pose = {
  ...stand,
  hip: [-7, 20],
  lean: 30,
  curl: -8,
  leadHand: [19, -5],
  rearHand: [-24, -12],
  leadFoot: [20, 0],
  rearFoot: [-13, 4],
  rearKnee: 0.9,
};

export const air: Pose = {
  ...stand,
  hip: [-2, 53],
  lean: 14,
  curl: 0,
  hipTwist: 30,
  leadFoot: [7, 29],
  rearFoot: [-13, 15],
  rearKnee: 1,
  rearHand: [-26, -9],
};
