import { edgesOf, Input } from '../../input/bits.js';
import { recordInput } from '../../input/history.js';
import type { Pattern } from '../../input/pattern.js';
import { type Entity, POINT } from '../entity.js';
import { bufferPattern, CROUCHING, REUSED } from '../machine/buffer.js';
import { extendsChord } from '../machine/commands.js';
import type { FighterFields } from '../memory/layout.js';
import type { World } from '../world.js';

const hasNews = (pad: FighterFields): boolean => pad.heldInput !== pad.previousInput && pad.role === POINT;

/** Records every player's input and recognises commands, also for frozen actors. */
export function readInput(world: World, inputs: ArrayLike<number>): void {
  const { actors, fighters, setup, head } = world;
  for (let i = 0; i < fighters.length; i++) {
    const { fighter } = fighters[i];
    recordInput(fighter, inputs[setup.members[i].player] | 0, head.frame, setup.input);
    if (hasNews(fighter)) recognise(fighters[i], fighter);
  }
  for (let slot = fighters.length; world.hasPuppets && slot < head.slots; slot++) {
    const puppet = actors[slot];
    const pad = puppet.active && puppet.program.patterns.length > 0 ? world.at(puppet.root)?.fighter : undefined;
    if (pad && hasNews(pad)) recognise(puppet, pad);
  }
}

/** A chord's late button may reuse the motion that its first button spent. */
function matchesAgain(entity: Entity, pad: FighterFields, pattern: Pattern): boolean {
  const { recogniser, head } = entity.world;
  if (!entity.program.patterns[entity.chordPattern].isMotion || !extendsChord(entity, pattern)) return false;
  recogniser.focus(pad, head.frame, entity.facing, 0);
  const matches = recogniser.matches(pattern);
  recogniser.focus(pad, head.frame, entity.facing, entity.motionSpentAt);
  return matches;
}

function recognise(entity: Entity, pad: FighterFields): void {
  const { recogniser, head, setup, events } = entity.world;
  const { patterns } = entity.program;
  const edges = edgesOf(pad.previousInput, pad.heldInput);
  const stance = pad.heldInput & Input.Down ? CROUCHING : 0;
  recogniser.focus(pad, head.frame, entity.facing, entity.motionSpentAt);
  for (let i = 0; i < patterns.length; i++) {
    const pattern = patterns[i];
    if ((edges & pattern.edges) === 0) continue;
    const isFresh = recogniser.matches(pattern);
    if (!isFresh && (entity.chordTicks === 0 || !matchesAgain(entity, pad, pattern))) continue;
    bufferPattern(entity, i, head.frame, isFresh ? stance : stance | REUSED, setup.input.buffer);
    events.add('command', entity, undefined, pattern.text);
  }
}
