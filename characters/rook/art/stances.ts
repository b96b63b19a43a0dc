import type { Pose } from '../../../tools/art/index.js';

export const stand: Pose = {
  hip: [-2, 46],
  lean: 5,
  curl: 10,
  twist: 52,
  hipTwist: 50,
  nod: 0,
  face: 'calm',
  leadHand: [17, 2],
  rearHand: [12, -17],
  leadGrip: 'fist',
  rearGrip: 'fist',
  leadFoot: [19, 0],
  rearFoot: [-25, 0],
  leadElbow: 1,
  rearElbow: 1,
  leadKnee: 1,
  rearKnee: 0.1,
  ankle: 45,
  roll: 0,
};

export const crouch: Pose = {
  ...stand,
  hip: [-6, 20],
  lean: 20,
  curl: 20,
  leadHand: [13, 1],
  rearHand: [15, -6],
  leadFoot: [15, 0],
  rearFoot: [-16, 2],
  rearKnee: 0.7,
};

export const air: Pose = {
  ...stand,
  hip: [-2, 52],
  lean: 10,
  curl: 14,
  hipTwist: 30,
  leadFoot: [12, 27],
  rearFoot: [-8, 20],
  rearKnee: 1,
};
