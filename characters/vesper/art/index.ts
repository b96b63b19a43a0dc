import { type Figure, movementClips, reactionClips } from '../../../tools/art/index.js';
import { drawVesper } from './body.js';
import { manners } from './manners.js';
import { normals } from './normals.js';
import { projectiles } from './projectiles.js';
import { specials } from './specials.js';
import { air, crouch, stand } from './stances.js';

export default {
  build: { spine: 30, shoulders: 9.5, hips: 4.8, arm: 32, leg: 52 },
  draw: drawVesper,
  outfits: {
    default: {
      skin: '#ffe4cc #f0b89c #c07c74 #5a2c3c',
      hair: '#fdfaff #cfc8ec #8f84bc #382c5c',
      dress: '#c070f0 #8838c4 #54208a #220c40',
      suit: '#666c98 #383a5e #22213c #0c0a1a',
      sash: '#ff7ca0 #dc3468 #8e1c50 #3c0c2a',
      trim: '#fff0a0 #e8b840 #a87028 #482a14',
      claws: '#e8ffd0 #98ec70 #44a850 #143c2c',
      air: '#ffffff #ecdcff #b898ee #7a5cc0',
      venom: '#f6ffe0 #bcff58 #48d048 #178050',
    },
    dawn: {
      hair: '#ff9a68 #d84838 #8c2434 #380e20',
      dress: '#ffffff #d4e0e8 #8898b8 #2a3050',
      suit: '#3c9c98 #1e646c #143c4c #081822',
      sash: '#ffb060 #e87428 #9c401c #40180c',
      claws: '#ffe0ff #f090f0 #a848c0 #3c1458',
      venom: '#fff0ff #ffa0f4 #d050e0 #7428a8',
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
