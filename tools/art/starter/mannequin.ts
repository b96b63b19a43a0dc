import { type Clip, type Figure, mix, movementClips, type Pose, poses, reactionClips } from '../index.js';
import { attacks } from './attacks.js';
import { drawMannequin } from './body.js';
import { air, crouch, stand } from './stances.js';

const upright: Pose = {
  ...stand,
  hip: [-1, 50],
  lean: 0,
  curl: -2,
  twist: 40,
  hipTwist: 40,
  leadFoot: [7, 0],
  rearFoot: [-9, 0],
  rearKnee: 1,
  leadHand: [3, -30],
  rearHand: [-2, -30],
};
const bowing: Pose = { ...upright, hip: [-6, 49], lean: 30, curl: 20, nod: 45, face: 'shut', twist: 25 };
const cheering: Pose = { ...upright, twist: 70, nod: -15, rearHand: [-7, 31], rearElbow: -1, leadHand: [10, 30] };
const pumping: Pose = { ...cheering, hip: [-1, 47], rearHand: [-12, 20], leadHand: [15, 19] };

const manners: Record<string, Clip> = {
  intro: poses(
    [upright, 12],
    [mix(upright, bowing, 0.5), 5],
    [bowing, 18],
    [mix(upright, bowing, 0.4), 5],
    [upright, 8],
    [mix(upright, stand, 0.55), 5],
    [stand, 7],
  ),
  win: {
    ...poses(
      [mix(stand, upright, 0.5), 8],
      [{ ...mix(stand, crouch, 0.3), leadHand: [9, -6], rearHand: [10, -8] }, 10],
      [cheering, 14],
      [mix(cheering, pumping, 0.5), 5],
      [pumping, 8],
      [mix(cheering, pumping, 0.5), 4],
    ),
    loop: 2,
  },
};

/** The fighter that a new project starts with. */
export const mannequin: Figure = {
  build: { spine: 31, shoulders: 11.5, hips: 5, arm: 33, leg: 47 },
  draw: drawMannequin,
  outfits: {
    default: {
      wood: '#fff0cf #edcb96 #bf9163 #4a2c1e',
      joint: '#b08a68 #86603f #5e3f2b #2c1a14',
      team: '#7cc4ff #3583e0 #24509e #101c44',
      trim: '#fffdf6 #dfe2ea #9ca2b8 #30344a',
      air: '#ffffff #d4ecff #8fbbea #5a7fc0',
      energy: '#f2ffff #9cf0ff #3ca8ff #2850d8',
    },
    red: {
      wood: '#f0c08c #cf9058 #9a6038 #381c14',
      team: '#ff8f70 #e03c34 #98202e #400c18',
      energy: '#fffbe0 #ffdc4a #ff8a1e #d8381a',
    },
    green: {
      wood: '#f8f8f0 #d6d6cc #9c9c9c #343440',
      team: '#9ce87c #3cac48 #206c3c #0c2c1c',
      energy: '#f6ffe4 #c0f878 #54d048 #1c8c48',
    },
    gold: {
      wood: '#a898a8 #786880 #504460 #1c1428',
      team: '#fff08c #f4bc28 #b07818 #48280c',
      energy: '#fff4ff #f0b4ff #c060f8 #7830c8',
    },
  },
  clips: { ...movementClips({ stand, crouch, air }), ...reactionClips({ stand, crouch, air }), ...manners, ...attacks },
};
