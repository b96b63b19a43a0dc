import { curveById } from '../../define/timeline.js';
import { STANCE_BIT } from '../../define/vocabulary.js';
import { clamp, negate, times, UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import type { FighterFields } from '../memory/layout.js';
import { WORDS_PER_MOVE } from '../memory/shape.js';
import {
  addMove,
  CURVED,
  FINITE,
  FROZEN,
  LEFTWARD,
  removeMoves,
  SOURCE,
  startGravity,
  TIME,
  UNTIL_LANDING,
  USUAL_GRAVITY,
  VERTICAL,
} from './moves.js';

// An actor has no velocity of its own: it is the sum of all that moves it.

/** Keeps a speed that is added to or multiplied on every tick within a word. */
const TOP_SPEED = 100_000 * UNIT;

const limited = (speed: number): number => clamp(speed, -TOP_SPEED, TOP_SPEED) | 0;
const scaled = (speed: number, factor: number): number => limited((speed * factor) / UNIT);

/** What a move will give on its next tick, before its direction. */
function sourceSpeed(moves: Int32Array, word: number): number {
  const source = moves[word + SOURCE];
  return moves[word] & CURVED ? curveById(source).speeds[moves[word + TIME]] : source;
}

function sumOfMoves({ moves, moveCount }: Entity, axis: number): number {
  let sum = 0;
  for (let word = 0; word < moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((moves[word] & (VERTICAL | FROZEN)) !== axis) continue;
    sum += moves[word] & LEFTWARD ? negate(sourceSpeed(moves, word)) : sourceSpeed(moves, word);
  }
  return sum;
}

/** Pushback slows evenly, and its last tick takes what rounding has left. */
export function pushbackSpeed({ pushLeft, pushTicks }: FighterFields): number {
  return ((pushLeft * 2) / (pushTicks + 1)) | 0;
}

export const isFalling = (entity: Entity): boolean =>
  entity.falling && !entity.fallFrozen && entity.stanceBit === STANCE_BIT.air;

/** `axis` is `VERTICAL` or 0. What is bound or attached moves as its leader does. */
export function velocityOf(entity: Entity, axis: number): number {
  const leader = entity.world.at(entity.boundTo || entity.host);
  if (leader) return velocityOf(leader.seen, axis);
  const own = sumOfMoves(entity, axis);
  if (axis === VERTICAL) return isFalling(entity) ? own - entity.fallSpeed : own;
  return own + entity.shove + (entity.fighter ? pushbackSpeed(entity.fighter) : 0);
}

/** It joins a steady move that ends in the same way, so that adding on every tick does not use up the moves. */
export function addSpeed(entity: Entity, axis: number, speed: number, untilLanding: boolean): void {
  if (speed === 0) return;
  const { moves } = entity;
  const flags = untilLanding ? axis | UNTIL_LANDING : axis;
  for (let word = 0; word < entity.moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((moves[word] & (VERTICAL | UNTIL_LANDING | CURVED | FROZEN)) !== flags) continue;
    moves[word + SOURCE] = limited(moves[word + SOURCE] + (moves[word] & LEFTWARD ? negate(speed) : speed));
    return;
  }
  const leftward = axis !== VERTICAL && speed < 0;
  addMove(entity, leftward ? flags | LEFTWARD : flags, limited(leftward ? negate(speed) : speed), 0);
}

export const isAirborne = (entity: Entity): boolean => !entity.grounded || entity.stanceBit === STANCE_BIT.air;

export function stopSliding(entity: Entity): void {
  entity.shove = entity.shoveDrag = 0;
  const { fighter } = entity;
  if (fighter) fighter.pushLeft = fighter.pushTicks = fighter.pushedBy = fighter.cornerPush = 0;
}

export function setSpeed(entity: Entity, axis: number, speed: number): void {
  removeMoves(entity, VERTICAL, axis);
  if (axis === VERTICAL) entity.fallSpeed = 0;
  else stopSliding(entity);
  addSpeed(entity, axis, speed, isAirborne(entity));
}

/** Scales the steady moves of an axis, and the fall. */
export function scaleSteady(entity: Entity, axis: number, factor: number): void {
  const { moves } = entity;
  for (let word = 0; word < entity.moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((moves[word] & (VERTICAL | CURVED | FROZEN)) === axis)
      moves[word + SOURCE] = scaled(moves[word + SOURCE], factor);
  }
  if (axis === VERTICAL && isFalling(entity)) entity.fallSpeed = scaled(entity.fallSpeed, factor);
}

export function multiplySpeed(entity: Entity, axis: number, factor: number): void {
  if (factor === UNIT) return;
  const { moves, fighter } = entity;
  for (let word = 0; word < entity.moveCount * WORDS_PER_MOVE; word += WORDS_PER_MOVE) {
    if ((moves[word] & (VERTICAL | CURVED | FROZEN)) !== (axis | CURVED)) continue;
    moves[word + SOURCE] = sourceSpeed(moves, word);
    moves[word + TIME] = 0;
    moves[word] &= ~(CURVED | FINITE);
  }
  scaleSteady(entity, axis, factor);
  if (axis === VERTICAL) return;
  entity.shove = scaled(entity.shove, factor);
  if (fighter) fighter.pushLeft = scaled(fighter.pushLeft, factor);
}

/** Makes an actor fall until it lands, whatever its state's stance is. */
export function lift(entity: Entity): void {
  entity.lifted = true;
  entity.stanceBit = STANCE_BIT.air;
  if (!entity.falling) startGravity(entity, USUAL_GRAVITY);
}

export function takeImpulse(entity: Entity, x: number, z: number, drag: number): void {
  if (entity.boundTo !== 0 || entity.host !== 0) return;
  if (x !== 0) {
    entity.shove = limited(entity.shove + x);
    entity.shoveDrag = Math.max(entity.shoveDrag, drag);
  }
  if (entity.grounded && z <= 0) return;
  if (entity.grounded) lift(entity);
  addSpeed(entity, VERTICAL, z, true);
}

/** A tick of an impulse. */
export function glide(entity: Entity): void {
  entity.motion.dx += entity.shove;
  entity.shove = times(entity.shove, UNIT - entity.shoveDrag);
  if (entity.shove === 0) entity.shoveDrag = 0;
}
