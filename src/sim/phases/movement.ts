import type { CompiledState } from '../../define/compile/program.js';
import type { Hook } from '../../define/self.js';
import { curveById } from '../../define/timeline.js';
import { negate, UNIT } from '../../math/fixed.js';
import { unbind } from '../body/binds.js';
import {
  CALLBACK_SHIFT,
  CURVED,
  FINITE,
  FRICTIONLESS,
  FROZEN,
  LASTING,
  LEFTWARD,
  removeMove,
  SOURCE,
  TIME,
  VERTICAL,
} from '../body/moves.js';
import { glide, isFalling, pushbackSpeed, scaleSteady } from '../body/velocity.js';
import type { Entity } from '../entity.js';
import { runShared } from '../machine/failures.js';
import { drive } from '../machine/run.js';
import type { FighterFields } from '../memory/layout.js';
import { WORDS_PER_MOVE } from '../memory/shape.js';
import type { World } from '../world.js';

/** Above a move's flags, in a note of a callback that is due. */
const FINISHED = 1 << 28;

/** Timelines, gravity and pushback. Bound actors are placed once those that they follow have met the walls. */
export function moveActors(world: World): void {
  const { cast, castCount } = world;
  world.solidCount = 0;
  for (let i = 0; i < castCount; i++) {
    const entity = cast[i];
    const { motion } = entity;
    motion.fromX = entity.x;
    motion.fromZ = entity.z;
    motion.dx = motion.dz = motion.frictionless = motion.knockback = 0;
    if (entity.removed) continue;
    if (!entity.frozen) move(entity);
    if (entity.fighter === undefined && entity.program.solid && entity.health > 0)
      world.solids[world.solidCount++] = entity;
  }
}

function move(entity: Entity): void {
  const { motion } = entity;
  if (entity.boundTo !== 0) {
    if (entity.bindTicks !== 0) {
      if (entity.bindTicks > 0) entity.bindTicks--;
      return;
    }
    unbind(entity);
  }
  const dueCount = entity.moveCount > 0 ? playMoves(entity) : 0;
  if (isFalling(entity)) fall(entity);
  if (entity.shove !== 0) glide(entity);
  if (entity.fighter !== undefined && entity.fighter.pushTicks > 0) slide(entity, entity.fighter);
  entity.x += motion.dx;
  entity.z += motion.dz;
  if (entity.hasExtras) applyDrag(entity);
  if (dueCount > 0) drive(entity, runCallbacks, dueCount);
}

function applyDrag(entity: Entity): void {
  if (entity.dragX > 0) scaleSteady(entity, 0, UNIT - entity.dragX);
  if (entity.dragZ > 0) scaleSteady(entity, VERTICAL, UNIT - entity.dragZ);
}

/** Returns how many callbacks it has noted in `world.dueCallbacks`. */
function playMoves(entity: Entity): number {
  const { moves, motion } = entity;
  let dueCount = 0;
  for (let i = 0; i < entity.moveCount; i++) {
    const word = i * WORDS_PER_MOVE;
    const flags = moves[word];
    if (flags & FROZEN) continue;
    let speed = moves[word + SOURCE];
    let finished = false;
    if (flags & CURVED) {
      const { speeds, ticks } = curveById(speed);
      speed = speeds[moves[word + TIME]++];
      if (moves[word + TIME] === ticks) moves[word + TIME] = 0;
      finished = (flags & FINITE) !== 0 && moves[word + TIME] === 0;
    }
    if (flags & LEFTWARD) speed = negate(speed);
    if (flags & VERTICAL) motion.dz += speed;
    else motion.dx += speed;
    if (flags & FRICTIONLESS) motion.frictionless += speed;
    if (flags >> CALLBACK_SHIFT) entity.world.dueCallbacks[dueCount++] = finished ? flags | FINISHED : flags;
    if (finished) removeMove(entity, i--);
  }
  return dueCount;
}

function fall(entity: Entity): void {
  if (entity.fallCurve === 0) entity.fallSpeed += entity.gravity;
  else {
    // A timeline that does not loop holds its last key's speed.
    const { speeds, ticks, loop } = curveById(entity.fallCurve);
    entity.fallSpeed = (speeds[entity.fallTime] * entity.gravity) / UNIT;
    entity.fallTime = loop ? (entity.fallTime + 1) % ticks : Math.min(entity.fallTime + 1, ticks);
  }
  entity.motion.dz -= entity.fallSpeed;
}

function slide(entity: Entity, fighter: FighterFields): void {
  const { motion } = entity;
  motion.knockback = pushbackSpeed(fighter);
  motion.dx += motion.knockback;
  fighter.pushLeft -= motion.knockback;
  fighter.pushTicks--;
}

/** Beyond its own state, no state could make a hook stop throwing, so it runs as its module's do. */
function runCallback(entity: Entity, owner: CompiledState, hook: Hook | undefined, label: string): void {
  entity.label = label;
  if (owner === entity.state) hook?.(entity.self);
  else runShared(entity, owner.module, hook);
}

function runCallbacks(entity: Entity, dueCount: number): void {
  const { dueCallbacks, lastingMoves } = entity.world;
  entity.cause = 'hook';
  for (let i = 0; i < dueCount; i++) {
    const due = dueCallbacks[i];
    const number = ((due & ~FINISHED) >> CALLBACK_SHIFT) - 1;
    const lasting = due & LASTING ? lastingMoves.sets[number] : undefined;
    if (entity.next && !lasting) continue;
    const owner = lasting?.state ?? entity.state;
    const set = owner.componentSets[lasting?.position ?? number];
    const move = due & VERTICAL ? set?.moveZ : set?.moveX;
    runCallback(entity, owner, move?.onUpdate, 'onUpdate');
    if (due & FINISHED) runCallback(entity, owner, move?.onFinish, 'onFinish');
  }
}
