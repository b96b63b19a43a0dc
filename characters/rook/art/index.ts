import { type Figure, movementClips, reactionClips } from '../../../tools/art/index.js';
import { drawRook } from './body.js';
import { manners } from './manners.js';
import { normals } from './normals.js';
import { projectiles } from './projectiles.js';
import { specials } from './specials.js';
import { air, crouch, stand } from './stances.js';

export default {
  build: { spine: 33, shoulders: 13, hips: 5.5, arm: 35, leg: 49 },
  draw: drawRook,
  outfits: {
    default: {
      skin: '#ffd3a0 #e8a06c #b0623f #4f2320',
      hair: '#7f93c4 #3f4a78 #252848 #0f0e1e',
      vest: '#58a6e0 #2f6cb8 #20407f #101a3c',
      trousers: '#fbf5e0 #d8caa8 #998b7c #3a3038',
      scarf: '#ff7a50 #d8322e #8e1c30 #3c0c1c',
      trim: '#ffeb94 #e8b23c #a66c22 #482a12',
      wraps: '#fffdf4 #dcdad6 #9896ac #38344a',
      boots: '#96684a #62402f #3e2723 #1a1014',
      air: '#ffffff #d4ecff #8fbbea #5a7fc0',
      fire: '#fffbe0 #ffdc4a #ff8a1e #d8381a',
    },
    frost: {
      skin: '#d9a273 #ad7149 #77442f #341818',
      hair: '#ffffff #cfd2e0 #8a8ca8 #26243a',
      vest: '#ff9a48 #dc5c22 #93321c #3c1410',
      trousers: '#6f7690 #474c66 #2c2e45 #12121f',
      scarf: '#7df0d4 #25b0a4 #166c78 #0a2a38',
      fire: '#f2ffff #9cf0ff #3ca8ff #2850d8',
    },
  },
  clips: {
    ...movementClips({ stand, crouch, air }),
    ...reactionClips({ stand, crouch, air }),
    ...normals,
    ...specials,
    ...projectiles,
    ...manners,
  },
} satisfies Figure;
