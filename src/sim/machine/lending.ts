import { LIMITS } from '../../define/limits.js';
import type { Payload, Target } from '../../define/target.js';
import { isReaction } from '../../define/vocabulary.js';
import type { Entity } from '../entity.js';
import type { FighterFields } from '../memory/layout.js';
import { force, request } from './resolve.js';
import { resolve } from './targets.js';

// A fighter can run another's state. It is then captive, and always gets back.

/** Carries out another actor's `changeState`. Without a `source`, it comes from outside. */
export function lend(receiver: Entity, target: Target, source: Entity | undefined, over: Payload | undefined): void {
  const cause = source ? 'actor' : 'outside';
  receiver.cause = cause;
  const { state, payload, passed } = resolve(receiver, target, source ?? null);
  if (state.ignoresReentry && state === receiver.state) return;
  // An enemy's reaction is lent even to one who has it too, so that a mirror match plays like any other.
  const isLent = passed && source?.team !== receiver.team && isReaction(state.type);
  request(receiver, state, payload, cause, source?.program.name ?? '', isLent ? 'lend' : 'change', over);
}

/** A state that has no way out ends with the stun and the flight, and any other once it has lasted too long. */
export function watchCaptive(entity: Entity, fighter: FighterFields): void {
  if (fighter.holder !== 0) return;
  const isOver =
    entity.state.endless && fighter.stun === 0 && !(entity.falling && entity.stance === 'air' && !entity.fallFrozen);
  if (isOver || fighter.heldTicks >= LIMITS.holdTicks)
    force(entity, entity.program.fallbacks.freed(entity.self), 'hit', 'recovered');
}
