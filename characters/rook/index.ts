import { defineCharacter } from 'statedef';
import { air } from './air.js';
import { animations } from './animations.js';
import { castleBreaker } from './castle-breaker.js';
import { crouching } from './crouching.js';
import { emberShot } from './ember-shot.js';
import { risingTower } from './rising-tower.js';
import sheet from './sheet.json' with { type: 'json' };
import { siege } from './siege.js';
import { standing } from './standing.js';
import { taunt } from './taunt.js';
import { throws } from './throws.js';

/** An all-rounder: a fireball to make the enemy jump, and an uppercut for when they do. */
export default defineCharacter({
  name: 'Rook',
  art: { sheet, pages: [new URL('./page-0.png', import.meta.url).href] },
  animations,
  outfits: { ember: { palette: 'default' }, frost: { palette: 'frost' } },
  pushbox: { width: 34, height: 80 },
  assist: 'Ember Shot',
  modules: [standing, crouching, air, throws, emberShot, risingTower, siege, castleBreaker, taunt],
});
