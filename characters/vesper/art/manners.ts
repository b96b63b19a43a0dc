import { type Cel, type Clip, mix, type Pose, poses } from '../../../tools/art/index.js';
import { dripping } from './specials.js';
import { crouch, stand } from './stances.js';

const upright: Pose = {
  ...stand,
  hip: [-4, 56],
  lean: 6,
  curl: -14,
  twist: 62,
  hipTwist: 62,
  leadFoot: [9, 3],
  rearFoot: [-8, 0],
  rearKnee: 0.3,
  leadHand: [5, -29],
  rearHand: [1, -18],
  rearElbow: 1,
  rearGrip: 'fist',
};
const admiring: Pose = { ...upright, leadHand: [15, 6], leadGrip: 'claw' };
const laughing: Pose = { ...upright, curl: -26, nod: -22, face: 'shout', leadHand: [6, 7] };
const kneeling: Pose = {
  ...crouch,
  lean: 42,
  curl: 14,
  nod: 22,
  face: 'shut',
  leadHand: [14, -16],
  rearHand: [-27, 8],
};

export const manners: Record<string, Clip> = {
  intro: {
    wind: [-0.6, 0.3],
    cels: [
      ...[8, 8].map((ticks): Cel => ({ pose: kneeling, ticks })),
      { pose: mix(kneeling, upright, 0.35), ticks: 5 },
      { pose: mix(kneeling, upright, 0.75), ticks: 5 },
      ...[4, 7, 8, 5].map((size): Cel => ({ pose: admiring, ticks: 7, effect: dripping('leadArm', size) })),
      { pose: mix(admiring, stand, 0.5), ticks: 6 },
      { pose: stand, ticks: 10 },
    ],
  },
  taunt: poses(
    [mix(stand, upright, 0.6), 6],
    ...[0, 1, 0, 1, 0, 1].map((beat) => [{ ...laughing, hip: [-4, 56 - beat] } satisfies Pose, 6] as const),
    [mix(upright, stand, 0.5), 8],
  ),
  win: {
    wind: [-1, 0.2],
    loop: 2,
    cels: [
      { pose: mix(stand, upright, 0.5), ticks: 8 },
      { pose: { ...upright, face: 'shut' }, ticks: 12 },
      ...Array.from({ length: 6 }, (): Cel => ({ pose: admiring, ticks: 6, effect: dripping('leadArm', 8) })),
    ],
  },
};
