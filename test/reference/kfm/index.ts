import { type Animation, type AnimationFrame, defineCharacter, defineGame, type Sheet } from 'statedef';
import { body } from './body.js';
import { movement } from './movement.js';
import { normals } from './normals.js';
import { pushingRules } from './pushing.js';
import { reactions } from './reactions.js';
import { HALF_WIDTH, stage } from './screen.js';
import { specials } from './specials.js';
import { throws } from './throw.js';

// Elecbyte's Kung Fu Man, ported from his published numbers. He has only some of his attacks, and no air guard, air jump,
// recovery from a fall, hit on a lying enemy or invulnerability after getting up.

export const BUTTONS = { x: 'LP', y: 'MP', a: 'LK', b: 'MK' } as const;

/** The smallest length that the engine keeps. */
const HAIR = 0.001;

/** In M.U.G.E.N boxes that only touch count as overlapping, and a parry catches with its hit boxes. */
function withReach(frame: AnimationFrame, parries: boolean): AnimationFrame {
  const { hit, ...rest } = frame;
  const grown = hit?.map(([x0, z0, x1, z1]) => [x0 - HAIR, z0 - HAIR, x1 + HAIR, z1 + HAIR]);
  return grown ? { ...rest, [parries ? 'reversal' : 'hit']: grown } : frame;
}

/** The character on his imported sheet, with the stage and the game that he needs. */
export function portKungFuMan(sheet: Sheet) {
  const animations: Record<string, Animation> = { idle: sheet.animations[0] };
  for (const [action, animation] of Object.entries(sheet.animations))
    animations[action] = { ...animation, frames: animation.frames.map((frame) => withReach(frame, action === '1300')) };
  const character = defineCharacter({
    name: 'Kung Fu Man',
    animations,
    buttons: BUTTONS,
    maxMeter: 3000,
    pushbox: { width: 2 * HALF_WIDTH, height: 60 },
    withoutBaseCommands: ['[6]', '[4]', '[2]', '[8]', '66', '44', 'S1', 'S2'],
    modules: [movement, reactions, normals, specials, throws, body],
  });
  const game = defineGame({
    title: 'Reference',
    buttons: BUTTONS,
    input: { buffer: 1, chordGap: 0 },
    combat: { scaling: [1], juggleLimit: 15 },
    rules: pushingRules(animations),
  });
  return { character, game, stage };
}
