import { defineCharacter } from 'statedef';
import { air } from './air.js';
import { animations } from './animations.js';
import { crescentMoon } from './crescent-moon.js';
import { crouching } from './crouching.js';
import { mirrorVeil } from './mirror-veil.js';
import { mobility } from './mobility.js';
import { nightfall } from './nightfall.js';
import sheet from './sheet.json' with { type: 'json' };
import { standing } from './standing.js';
import { taunt } from './taunt.js';
import { throws } from './throws.js';
import { venomDart } from './venom-dart.js';
import { wallJump } from './wall-jump.js';
import { widowsKiss } from './widows-kiss.js';

/** Quick and frail. She waits with a charge or a parry, and poisons whoever waits too long. */
export default defineCharacter({
  name: 'Vesper',
  art: { sheet, pages: [new URL('./page-0.png', import.meta.url).href] },
  animations,
  outfits: { dusk: { palette: 'default' }, dawn: { palette: 'dawn' } },
  health: 950,
  pushbox: { width: 32, height: 80 },
  mobility,
  assist: 'Crescent Moon',
  modules: [
    standing,
    crouching,
    air,
    throws,
    venomDart,
    crescentMoon,
    widowsKiss,
    mirrorVeil,
    wallJump,
    nightfall,
    taunt,
  ],
});
