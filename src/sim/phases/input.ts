import { DIRECTIONS, Input } from '../../input/bits.js';
import { recordInput } from '../../input/history.js';
import { type FighterEntity, POINT } from '../entity.js';
import { bufferPattern } from '../machine/buffer.js';
import type { World } from '../world.js';

/** Records every player's input and recognises commands, also for frozen fighters. */
export function readInput(world: World, inputs: ArrayLike<number>): void {
  const { fighters, setup, head } = world;
  for (let i = 0; i < fighters.length; i++) {
    const { fighter } = fighters[i];
    recordInput(fighter, inputs[setup.members[i].player] | 0, head.frame, setup.input);
    if (fighter.heldInput !== fighter.previousInput && fighter.role === POINT) recognise(fighters[i]);
  }
}

function recognise(entity: FighterEntity): void {
  const { fighter, world } = entity;
  const { recogniser, head } = world;
  const { patterns } = entity.program;
  const changed = fighter.heldInput ^ fighter.previousInput;
  const crouching = (fighter.heldInput & Input.Down) !== 0;
  // A chord's late button reuses the motion that its first button spent.
  recogniser.focus(fighter, head.frame, entity.facing, fighter.chordTicks > 0 ? 0 : fighter.motionSpentAt);
  for (let i = 0; i < patterns.length; i++) {
    const pattern = patterns[i];
    if ((changed & (pattern.buttons || DIRECTIONS)) === 0 || pattern.trigger === 'hold') continue;
    if (!recogniser.matches(pattern)) continue;
    bufferPattern(fighter, i, head.frame, crouching, world.setup.input.buffer);
    world.events.add('command', entity, undefined, pattern.text);
  }
}
