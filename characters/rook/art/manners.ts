import { type Cel, type Clip, mix, type Pose, poses } from '../../../tools/art/index.js';
import { burning } from './specials.js';
import { stand } from './stances.js';

const upright: Pose = {
  ...stand,
  hip: [-2, 52],
  lean: 0,
  curl: -4,
  twist: 66,
  hipTwist: 66,
  leadFoot: [12, 0],
  rearFoot: [-16, 0],
  leadHand: [4, -31],
  rearHand: [-3, -31],
};
const apart: Pose = { ...upright, face: 'shut', leadHand: [13, -8], rearHand: [6, -12], leadGrip: 'open' };
const fistInPalm: Pose = { ...apart, hip: [-2, 49], face: 'calm', curl: 8, leadHand: [3, -9], rearHand: [20, -8] };
const beckon: Pose = { ...upright, lean: -6, leadHand: [28, -6], leadGrip: 'open', rearHand: [0, -23], rearElbow: 1 };
const curled: Pose = { ...beckon, face: 'shout', leadHand: [19, 3], leadGrip: 'fist' };
const triumph: Pose = {
  ...upright,
  face: 'shout',
  rearHand: [-5, 35],
  rearElbow: -1,
  leadHand: [2, -23],
  leadElbow: -1,
};

export const manners: Record<string, Clip> = {
  intro: {
    wind: [-0.8, 0.2],
    cels: [
      ...[7, 7, 7].map((ticks): Cel => ({ pose: { ...upright, face: 'shut' }, ticks })),
      { pose: apart, ticks: 9 },
      ...[8, 6, 5, 3].map((size): Cel => ({ pose: fistInPalm, ticks: 6, effect: burning(size, 95, size * 2) })),
      { pose: mix(fistInPalm, stand, 0.5), ticks: 6 },
      { pose: stand, ticks: 10 },
    ],
  },
  taunt: poses(
    [mix(stand, beckon, 0.5), 5],
    [beckon, 10],
    [curled, 7],
    [beckon, 7],
    [curled, 14],
    [mix(curled, stand, 0.6), 7],
  ),
  win: {
    wind: [-1.4, 0.3],
    loop: 3,
    cels: [
      { pose: mix(stand, upright, 0.6), ticks: 8 },
      { pose: { ...fistInPalm, hip: [-2, 44], curl: 22, face: 'shut' }, ticks: 14 },
      { pose: mix(fistInPalm, triumph, 0.6), ticks: 4 },
      ...Array.from({ length: 6 }, (): Cel => ({ pose: triumph, ticks: 5, effect: burning(9.5, 105, 16) })),
    ],
  },
};
