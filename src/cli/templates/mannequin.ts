import { firstMoves } from './first-moves.js';
import { characterFile, PAGES, type Scaffold, type Setting } from './scaffold.js';
import { STARTER_LAYOUT } from './starter.js';

const { frame, origin } = STARTER_LAYOUT.fighter;

const ANIMATIONS = `import { withBoxes } from 'statedef';
import edits from './edits.json' with { type: 'json' };
import sheet from './sheet.json' with { type: 'json' };

// Each PNG in art/ is an animation, with frames of ${frame.join('×')} pixels side by side and the feet at ${origin.join(', ')}.
// Repaint one, or add one: the lab and the game import it when it is saved, and so does "statedef import" of this folder.
// Boxes and timing are in edits.json. The lab's editor changes them, and they stay with their pictures.
export const animations = withBoxes(sheet.animations, edits);
`;

const LOOKS = `import palettes from './palettes.json' with { type: 'json' };
import sheet from './sheet.json' with { type: 'json' };

${PAGES}

// A palette replaces the colours of the default one, place by place. When you paint with a new colour, add it to each.
export const art = { sheet: { ...sheet, palettes }, pages };

// How near another fighter can come.
export const pushbox = { width: 40, height: 80 };

// One for each player.
export const outfits = {
  blue: { palette: 'default' },
  red: { palette: 'red' },
  green: { palette: 'green' },
  gold: { palette: 'gold' },
};
`;

/** The sources of the wooden figure whose pictures, boxes and palettes `copyStarter` brings. */
export function mannequin(name: string, setting: Setting): Scaffold {
  const { source, trials } = firstMoves(setting, ['kick', 'hook', 'straight', 'jumpKick']);
  return {
    sources: {
      'index.ts': characterFile(name, setting, ['art', 'outfits', 'pushbox']),
      'animations.ts': ANIMATIONS,
      'looks.ts': LOOKS,
      'moves.ts': source,
    },
    trials,
    replay: 'combo',
  };
}
