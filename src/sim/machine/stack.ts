import { LIMITS } from '../../define/limits.js';
import { STANCE_BIT } from '../../define/vocabulary.js';
import { nameOf } from '../../math/interner.js';
import {
  addMove,
  adjustAxis,
  endStateMoves,
  FROZEN,
  findMove,
  removeMoves,
  SOURCE,
  TIME,
  UNTIL_LANDING,
  VERTICAL,
} from '../body/moves.js';
import type { Entity } from '../entity.js';
import { STATE_FIELDS, STATE_LISTS } from '../memory/layout.js';
import { byName } from '../memory/record.js';
import { WORDS_PER_MOVE } from '../memory/shape.js';
import { releaseResources } from './resources.js';

// An interrupted state waits in a slot of its own, so actors that never push pay nothing for a stack.

const SCALARS = Object.keys(STATE_FIELDS);
const LISTS = Object.keys(STATE_LISTS) as (keyof typeof STATE_LISTS)[];

function copyState(from: Entity, to: Entity): void {
  for (let i = 0; i < SCALARS.length; i++) byName(to)[SCALARS[i]] = byName(from)[SCALARS[i]];
  for (let i = 0; i < LISTS.length; i++) to[LISTS[i]].set(from[LISTS[i]]);
}

/** Movement that lasts until landing belongs to the body, and is not set aside. */
function copyMoves(from: Entity, to: Entity): void {
  const { moves } = from;
  for (let word = 0; word < from.moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((moves[word] & UNTIL_LANDING) === 0) addMove(to, moves[word], moves[word + SOURCE], moves[word + TIME]);
  }
}

export function checkStackRoom(entity: Entity): void {
  const { world } = entity;
  let depth = 0;
  for (let kept = world.at(entity.interrupted); kept; kept = world.at(kept.interrupted)) depth++;
  if (depth === LIMITS.stackDepth) throw new RangeError(`an actor can have ${LIMITS.stackDepth} interrupted states`);
  if (world.head.suspended === LIMITS.suspended) {
    throw new RangeError(`a match can have ${LIMITS.suspended} interrupted states`);
  }
}

export function suspend(entity: Entity): void {
  const kept = entity.world.takeSlot();
  kept.suspended = true;
  kept.programIndex = entity.programIndex;
  kept.id = entity.id;
  kept.interrupted = entity.interrupted;
  entity.world.head.suspended++;
  entity.interrupted = kept.ref;
  copyState(entity, kept);
  copyMoves(entity, kept);
  removeMoves(entity, UNTIL_LANDING, 0);
  endStateMoves(entity, true);
  entity.begun = false;
  kept.driftFrozen = findMove(entity, VERTICAL | FROZEN, FROZEN) >= 0;
  kept.fallFrozen = entity.fallFrozen || findMove(entity, VERTICAL | FROZEN, VERTICAL | FROZEN) >= 0;
  kept.falling = entity.falling;
  kept.lifted = entity.lifted;
  kept.gravity = entity.gravity;
  kept.fallCurve = entity.fallCurve;
  // Its tied actors stay, as its visit is not over.
  releaseResources(entity);
}

/** Makes the latest interrupted state the running one again, only for it to end. */
export function restore(entity: Entity): void {
  takeBack(entity);
  // They were stopped when it was interrupted.
  entity.effects.fill(0);
}

/** Lets the latest interrupted state carry on. */
export function resume(entity: Entity): void {
  const kept = entity.world.at(entity.interrupted) as Entity;
  // What the interruption froze goes on, unless it was the interruption's own.
  removeMoves(entity, FROZEN | UNTIL_LANDING, FROZEN);
  if (!kept.driftFrozen) adjustAxis(entity, 0, 'continue');
  if (!kept.fallFrozen) adjustAxis(entity, VERTICAL, 'continue');
  copyMoves(kept, entity);
  // The interruption may have landed or stopped the fall that an air state counts on to end.
  if (kept.falling && !entity.falling) {
    entity.falling = true;
    entity.gravity = kept.gravity;
    entity.fallCurve = kept.fallCurve;
  }
  entity.lifted ||= kept.lifted && !entity.grounded;
  const wasLifted = kept.lifted;
  takeBack(entity);
  if (entity.lifted || wasLifted) entity.stanceBit = entity.lifted ? STANCE_BIT.air : entity.state.stanceBit;
  if (entity.stance === 'air') entity.grounded = false;
  for (let i = 0; i < LIMITS.effects; i++) {
    if (entity.effects[i] !== 0) entity.world.events.add('effectStart', entity, undefined, nameOf(entity.effects[i]));
  }
}

function takeBack(entity: Entity): void {
  const kept = entity.world.at(entity.interrupted) as Entity;
  copyState(kept, entity);
  entity.interrupted = kept.interrupted;
  entity.world.head.suspended--;
  entity.world.freeSlot(kept);
}
