import { LIMITS } from '../../define/limits.js';
import { isReaction } from '../../define/vocabulary.js';
import { UNIT } from '../../math/fixed.js';
import { isFighting } from '../body/vitals.js';
import { ASSIST, BENCH, type Entity, type FighterEntity } from '../entity.js';
import { flush } from '../flush.js';
import { destroy } from '../lifecycle.js';
import { force } from '../machine/resolve.js';
import { markRemoved } from '../machine/resources.js';
import { drive } from '../machine/run.js';
import type { World } from '../world.js';
import { tickActor } from './states.js';

/** Room for a sprite to leave the picture before its actor goes. */
const OFF_SCREEN_MARGIN = 60 * UNIT;

const collapse = (entity: Entity): void => force(entity, entity.program.fallbacks.dropped, 'hit', 'ko');

/** One who loses the last health without being knocked flying, as to poison, collapses. */
function knockOut(entity: FighterEntity): void {
  const { fighter } = entity;
  fighter.knockedOut = entity.world.unsettled = true;
  entity.world.events.add('ko', entity);
  entity.world.events.add('sound', entity, undefined, 'ko');
  const isFalling = !entity.lifted && entity.program.hitRules?.isFalling(entity.self);
  if (!isFalling && fighter.holder === 0 && fighter.role !== BENCH) drive(entity, collapse, undefined);
}

const dismiss = (entity: Entity): void => force(entity, entity.program.fallbacks.dismissed, 'actor', 'assist');

/** An assist takes no commands, so one that waits for them, or never ends, would keep its team from tagging. */
function watchAssist(entity: FighterEntity): void {
  const { fighter, state } = entity;
  if (entity.health === 0 || isReaction(state.type) || entity.pace.isExtra) return;
  const waits = entity.grounded && (entity.canAct || entity.canMove);
  if (!waits && ++fighter.assistTicks < LIMITS.assistTicks) return;
  fighter.assistTicks = 0;
  entity.world.unsettled = true;
  drive(entity, dismiss, undefined);
}

/** Only what is heading away counts as gone, so that something can fly in from outside. */
function hasLeftScreen(entity: Entity): boolean {
  const { motion } = entity;
  const { head, cameraHalf } = entity.world;
  const offset = entity.x - head.cameraX;
  const reach = cameraHalf + entity.program.halfWidth + OFF_SCREEN_MARGIN;
  if (offset > reach) return motion.dx >= 0;
  if (offset < -reach) return motion.dx <= 0;
  return entity.z > 4 * cameraHalf && motion.dz > 0;
}

/** Finds the fighters who are knocked out, and the actors that are spent or have left the screen. */
export function checkEnds(world: World): void {
  const { cast, castCount, fighters } = world;
  for (let i = 0; i < fighters.length; i++) {
    if (fighters[i].health === 0 && !fighters[i].fighter.knockedOut) knockOut(fighters[i]);
    if (fighters[i].fighter.role === ASSIST) watchAssist(fighters[i]);
    else fighters[i].fighter.assistTicks = 0;
  }
  for (let i = fighters.length; i < castCount; i++) {
    const entity = cast[i];
    if (entity.health === 0 && !entity.removed && !entity.spent) {
      world.unsettled = true;
      drive(entity, destroy, undefined);
    }
    if (!entity.program.removedOffScreen || entity.removed || entity.newborn || entity.frozen) continue;
    if (hasLeftScreen(entity)) markRemoved(entity);
  }
  if (world.unsettled) flush(world);
}

/** The rules run alone, so they can see the present without favouring anyone. */
export function runRules(world: World): void {
  const { head, rules } = world;
  head.phaseTime++;
  if (head.timer > 0 && isFighting(world)) head.timer--;
  if (rules === undefined) return;
  world.hidesPresent = false;
  tickActor(rules);
  world.hidesPresent = true;
}
