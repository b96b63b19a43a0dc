import { Base } from '../../define/base-ids.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import { LIMITS } from '../../define/limits.js';
import { definitionOf, type Payload, type Target } from '../../define/target.js';
import { isReaction } from '../../define/vocabulary.js';
import type { Entity } from '../entity.js';
import type { FighterFields } from '../memory/layout.js';
import { force, lenderOf, request, resolve } from './resolve.js';

// A fighter can run another's state, on its own animations. It is then captive, and always gets back.

const has = (program: Program, definition: Target): boolean => program.index.find(definition)?.source === definition;

/** The program of the caller's, or of its fighter's, that has the very state that was passed. */
export function passerOf(source: Entity, target: Target): Program | undefined {
  const definition = definitionOf(target);
  if (!definition || source.reflected) return undefined;
  if (has(source.state.program, definition)) return source.state.program;
  if (has(source.program, definition)) return source.program;
  const root = source.world.at(source.root);
  return root && has(root.program, definition) ? root.program : undefined;
}

/** Among whose states another actor's target is looked for first. Without a `source`, it comes from outside. */
export function lenderFor(receiver: Entity, target: Target, source: Entity | undefined): Program | null {
  const definition = definitionOf(target);
  if (!receiver.fighter || !definition || has(receiver.program, definition)) return lenderOf(receiver, target);
  const passer = source ? passerOf(source, target) : receiver.world.programs.find((each) => has(each, definition));
  return passer ?? lenderOf(receiver, target);
}

/** Carries out another actor's `changeState`. */
export function lend(receiver: Entity, target: Target, source: Entity | undefined, payload: Payload | undefined): void {
  const cause = source ? 'actor' : 'outside';
  receiver.cause = cause;
  const state = resolve(receiver, target, false, lenderFor(receiver, target, source)) as CompiledState;
  if (state.ignoresReentry && state === receiver.state) return;
  // An enemy's reaction is lent even to one who has it too, so that a mirror match plays like any other.
  const isLent = source && source.team !== receiver.team && isReaction(state.type) && passerOf(source, target);
  request(
    receiver,
    state,
    receiver.foundPayload,
    cause,
    source?.program.name ?? '',
    isLent ? 'lend' : 'change',
    payload,
  );
}

function wayBack({ grounded, stance, health }: Entity): number {
  if (!grounded) return Base.dropped;
  if (stance === 'standing') return Base.idle;
  if (stance === 'crouching') return Base.crouch;
  return stance === 'lying' && health > 0 ? Base.getUp : Base.lying;
}

/** A state that has no way out ends with the stun and the flight, and any other once it has lasted too long. */
export function watchCaptive(entity: Entity, fighter: FighterFields): void {
  if (fighter.holder !== 0) return;
  const isOver =
    entity.state.endless && fighter.stun === 0 && !(entity.falling && entity.stance === 'air' && !entity.fallFrozen);
  if (isOver || fighter.heldTicks >= LIMITS.holdTicks) force(entity, wayBack(entity), 'hit', 'recovered');
}
