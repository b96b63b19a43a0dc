import { ROUND_PHASES } from '../../define/vocabulary.js';
import { clamp } from '../../math/fixed.js';
import { type Entity, POINT } from '../entity.js';
import type { World } from '../world.js';

const INTRO = ROUND_PHASES.indexOf('intro');

/** Input counts, and hits land, only in phase `fight`. */
export const isFighting = (world: World): boolean => world.head.phase === 0;

/** `floor` is the least health that it can be left with. */
export function takeHealth(entity: Entity, amount: number, floor: number): void {
  if (!isFighting(entity.world) && !entity.world.openingRound) return;
  entity.health = Math.max(entity.health - amount, Math.min(floor, entity.health));
}

/** Once a round is decided, only the rules and the program around the match can heal. */
export function giveHealth(entity: Entity, amount: number, source: Entity | undefined): void {
  const { head, ticking, openingRound } = entity.world;
  if (head.phase > INTRO && ticking && !openingRound && source?.program.kind !== 'rules') return;
  if (entity.health > 0) entity.health = Math.min(entity.health + amount, entity.program.health);
}

export function giveMeter(entity: Entity, amount: number): void {
  if (entity.fighter) entity.fighter.meter = clamp(entity.fighter.meter + amount, 0, entity.program.maxMeter);
}

/** Only the fighter on point holds the camera, is held by it, or pushes. */
export function resetBounds(entity: Entity): void {
  const { program, fighter } = entity;
  const leads = !fighter || fighter.role === POINT;
  entity.stageBound = program.stageBound;
  entity.screenBound = program.screenBound && leads;
  entity.movesCamera = program.movesCamera && leads;
  entity.pushable = leads;
  entity.helpless = false;
}
