import { LIMITS } from '../../define/limits.js';
import { unbind } from '../body/binds.js';
import { addMove, endStateMoves, removeMoves, SOURCE, TIME, UNTIL_LANDING } from '../body/moves.js';
import type { Entity } from '../entity.js';
import { STATE_FIELDS, STATE_LISTS } from '../memory/layout.js';
import { byName } from '../memory/record.js';
import { WORDS_PER_MOVE } from '../memory/shape.js';
import { forgetResources } from './resources.js';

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
  forgetResources(entity);
  unbind(entity);
}

/** Makes the latest interrupted state the running one again. */
export function restore(entity: Entity, withMoves: boolean): void {
  const kept = entity.world.at(entity.interrupted) as Entity;
  copyState(kept, entity);
  if (withMoves) copyMoves(kept, entity);
  entity.interrupted = kept.interrupted;
  entity.world.head.suspended--;
  entity.world.freeSlot(kept);
}
