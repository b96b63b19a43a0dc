import type { AttachOptions } from '../../define/actor.js';
import { type Program, programOf } from '../../define/compile/program.js';
import type { Attachment, Spawnable } from '../../define/definitions.js';
import type { Payload } from '../../define/target.js';
import type { Effect } from '../effect-queue.js';
import type { Entity } from '../entity.js';
import { startingValues } from '../lifecycle.js';
import { visitFor } from '../machine/group-life.js';

/** What is spawned keeps the art of the form, or of the borrowed state's owner, that has spawned it. */
function skinFor(source: Entity, spawned: Program): number {
  const { program, state, fighter, world } = source;
  if (!fighter) return source.skin;
  const isOwn = state.program.kind !== 'fighter' || (!fighter.copying && program.dependencies.includes(spawned));
  return world.indexOf(isOwn ? program : state.program) + 1;
}

export function queueCreation(
  effect: Effect,
  definition: Attachment | Spawnable,
  options: AttachOptions | undefined,
): void {
  const { source } = effect;
  effect.program = programOf(definition);
  startingValues(effect.program, options?.parameters as Payload | undefined, effect.variables);
  effect.skin = source ? skinFor(source, effect.program) : 0;
  effect.scope = source ? visitFor(source, options?.tied) : 0;
  effect.tied = source !== undefined && Boolean(options?.tied);
  if (source && effect.tied) source.holdsResources = true;
}
