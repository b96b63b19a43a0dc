import type { CompiledGravity, CompiledMove } from '../../define/compile/components.js';
import type { MovementMode } from '../../define/components.js';
import { LIMITS } from '../../define/limits.js';
import { checkedFixed, checkedWithin, negate, UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import { WORDS_PER_MOVE } from '../memory/shape.js';

// A move's words are its flags, its source (a speed, or a timeline's id) and its time.
export const SOURCE = 1;
export const TIME = 2;

export const VERTICAL = 1;
export const LEFTWARD = 2;
export const FRICTIONLESS = 4;
export const FROZEN = 8;
export const UNTIL_LANDING = 16;
export const CURVED = 32;
/** A timeline that ends by itself, and so outlives its state. */
export const FINITE = 64;
/** Its callbacks follow it into later states. */
export const LASTING = 128;
/** Above the flags: the state's component set that has the callbacks, or a lasting move's number, + 1. */
export const CALLBACK_SHIFT = 8;
const FLAGS = (1 << CALLBACK_SHIFT) - 1;

export const USUAL_GRAVITY: CompiledGravity = {
  strength: UNIT,
  strengthOf: undefined,
  acceleration: undefined,
  curve: undefined,
};

export function removeMove(entity: Entity, index: number): void {
  const { moves } = entity;
  const end = --entity.moveCount * WORDS_PER_MOVE;
  for (let word = index * WORDS_PER_MOVE; word < end; word++) moves[word] = moves[word + WORDS_PER_MOVE];
  moves[end] = moves[end + SOURCE] = moves[end + TIME] = 0;
}

/** Removes the moves whose flags under `mask` equal `value`. */
export function removeMoves(entity: Entity, mask: number, value: number): void {
  for (let i = entity.moveCount - 1; i >= 0; i--) {
    if ((entity.moves[i * WORDS_PER_MOVE] & mask) === value) removeMove(entity, i);
  }
}

/** The position of the oldest move whose flags under `mask` equal `value`, or -1. */
export function findMove(entity: Entity, mask: number, value: number): number {
  for (let i = 0; i < entity.moveCount; i++) if ((entity.moves[i * WORDS_PER_MOVE] & mask) === value) return i;
  return -1;
}

export function addMove(entity: Entity, flags: number, source: number, time: number): void {
  if (entity.moveCount === LIMITS.movements) {
    // Frozen moves outlive their states, so they can pile up without any one state being at fault.
    const frozen = findMove(entity, FROZEN, FROZEN);
    if (frozen < 0) throw new RangeError(`more than ${LIMITS.movements} movements would run at once; stop one first`);
    removeMove(entity, frozen);
  }
  const word = entity.moveCount++ * WORDS_PER_MOVE;
  entity.moves[word] = flags;
  entity.moves[word + SOURCE] = source;
  entity.moves[word + TIME] = time;
}

export function stopGravity(entity: Entity): void {
  entity.falling = entity.fallFrozen = false;
  entity.fallSpeed = entity.gravity = entity.fallCurve = entity.fallTime = 0;
}

export function startGravity(entity: Entity, gravity: CompiledGravity): void {
  const { strengthOf, acceleration, curve } = gravity;
  const strength = strengthOf
    ? checkedWithin(strengthOf(entity.self), 0, 1000, "gravity's strength")
    : gravity.strength;
  entity.falling = true;
  entity.fallFrozen = false;
  entity.gravity = curve ? strength : ((acceleration ?? entity.program.gravity) * strength) / UNIT;
  entity.fallCurve = curve ? curve.id : 0;
  entity.fallTime = 0;
}

/** `axis` is `VERTICAL` or 0. */
export function adjustAxis(entity: Entity, axis: number, mode: MovementMode): void {
  if (mode === 'keep') return;
  if (mode === 'stop') {
    removeMoves(entity, VERTICAL, axis);
    if (axis === VERTICAL) stopGravity(entity);
    return;
  }
  const { moves } = entity;
  for (let word = 0; word < entity.moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((moves[word] & VERTICAL) === axis)
      moves[word] = mode === 'freeze' ? moves[word] | FROZEN : moves[word] & ~FROZEN;
  }
  if (axis === VERTICAL) entity.fallFrozen = mode === 'freeze' && entity.falling;
}

/** `set` is the position of the state's component set that the move belongs to, or -1. */
export function startMove(entity: Entity, move: CompiledMove, set: number): void {
  const axis = move.vertical ? VERTICAL : 0;
  adjustAxis(entity, axis, move.existing);
  adjustAxis(entity, axis ^ VERTICAL, move.otherAxis);
  const speed = move.speedOf ? checkedFixed(move.speedOf(entity.self), 'a speed') : move.speed;
  if (speed < 0 && !move.vertical) throw new RangeError("an X speed is never negative; use direction: 'backward'");
  let flags = axis;
  if (!move.vertical && entity.facing < 0 !== move.backward) flags |= LEFTWARD;
  if (!move.friction) flags |= FRICTIONLESS;
  if (move.untilLanding) flags |= UNTIL_LANDING;
  if (move.curve) flags |= move.curve.loop ? CURVED : CURVED | FINITE;
  if (move.onUpdate || move.onFinish) {
    const owner = move.keepsHooks ? entity.world.lastingMoves.numberOf(entity.state, set) : set;
    flags |= ((owner + 1) << CALLBACK_SHIFT) | (move.keepsHooks ? LASTING : 0);
  }
  addMove(entity, flags, move.curve ? move.curve.id : speed, 0);
  move.onStart?.(entity.self);
}

/** With no landing to wait for, `until: 'landing'` ends with the state too. What is frozen waits to be continued. */
export function endStateMoves(entity: Entity, mayLand: boolean): void {
  if (entity.moveCount === 0) return;
  removeMoves(entity, mayLand ? FINITE | FROZEN | UNTIL_LANDING : FINITE | FROZEN, 0);
  const { moves } = entity;
  for (let word = 0; word < entity.moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((moves[word] & LASTING) === 0) moves[word] &= FLAGS;
  }
}

/** After a reload. `numberFor` gives a lasting move's new number, or -1 where its hooks are gone. */
export function renumberLastingMoves({ moves, moveCount }: Entity, numberFor: (old: number) => number): void {
  for (let word = 0; word < moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((moves[word] & LASTING) === 0) continue;
    const number = numberFor((moves[word] >> CALLBACK_SHIFT) - 1);
    moves[word] =
      number < 0 ? moves[word] & FLAGS & ~LASTING : (moves[word] & FLAGS) | ((number + 1) << CALLBACK_SHIFT);
  }
}

export function reverseMoves(entity: Entity): void {
  entity.shove = negate(entity.shove);
  for (let word = 0; word < entity.moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((entity.moves[word] & VERTICAL) === 0) entity.moves[word] ^= LEFTWARD;
  }
}
