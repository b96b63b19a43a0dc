import type { Pose } from '../index.js';

export const stand: Pose = {
  hip: [-1, 44],
  lean: 4,
  curl: 8,
  twist: 44,
  hipTwist: 44,
  nod: 0,
  face: 'calm',
  leadHand: [18, 3],
  rearHand: [15, -8],
  leadGrip: 'fist',
  rearGrip: 'fist',
  leadFoot: [15, 0],
  rearFoot: [-21, 0],
  leadElbow: 1,
  rearElbow: 1,
  leadKnee: 1,
  rearKnee: 0.5,
  ankle: 45,
  roll: 0,
};

export const crouch: Pose = {
  ...stand,
  hip: [-6, 19],
  lean: 20,
  curl: 18,
  leadHand: [14, 2],
  rearHand: [15, -6],
  leadFoot: [13, 0],
  rearFoot: [-15, 2],
  rearKnee: 0.8,
};

export const air: Pose = {
  ...stand,
  hip: [-2, 50],
  lean: 10,
  curl: 12,
  hipTwist: 30,
  leadFoot: [12, 26],
  rearFoot: [-8, 19],
  rearKnee: 1,
};
