import { EDITS_VERSION } from '../../edits/edits.js';
import { EDITS_FILE, formatEdits } from '../../edits/format.js';
import { firstMoves } from './first-moves.js';
import { characterFile, type Scaffold, type Setting } from './scaffold.js';

const ANIMATIONS = `import { type Animation, type Box, withBoxes } from 'statedef';
import edits from './edits.json' with { type: 'json' };

// A box is [x0, z0, x1, z1] in pixels from the feet, facing right. Without art, a character is drawn as its boxes.
const standing: Box[] = [[-15, 0, 15, 80]];
const crouching: Box[] = [[-15, 0, 15, 50]];

// Other standard animations, such as walkForward and hitStanding, fall back to these until you add them.
const typed: Record<string, Animation> = {
  idle: { frames: [{ ticks: 1, hurt: standing }], loop: true },
  crouch: { frames: [{ ticks: 1, hurt: crouching }], loop: true },
  jab: {
    frames: [
      { ticks: 3, hurt: standing },
      { ticks: 2, hurt: standing, hit: [[15, 40, 55, 68]] },
      { ticks: 7, hurt: standing },
    ],
  },
  lowKick: {
    frames: [
      { ticks: 6, hurt: crouching },
      { ticks: 3, hurt: crouching, hit: [[15, 0, 70, 18]] },
      { ticks: 14, hurt: crouching },
    ],
  },
  cast: { frames: [{ ticks: 42, hurt: standing }] },
  fireball: { frames: [{ ticks: 1, hit: [[-10, -10, 10, 10]] }], loop: true },
};

// What you change in the lab's editor is saved in edits.json, and laid over these.
export const animations = withBoxes(typed, edits);
`;

/** A character without art that has a jab, a low kick and a fireball. */
export function boxesOnly(name: string, setting: Setting): Scaffold {
  const { source, trials } = firstMoves(setting);
  return {
    sources: {
      'index.ts': characterFile(name, setting),
      'animations.ts': ANIMATIONS,
      'moves.ts': source,
      [EDITS_FILE]: formatEdits({ version: EDITS_VERSION, animations: {} }),
    },
    trials,
    replay: 'combo',
  };
}
