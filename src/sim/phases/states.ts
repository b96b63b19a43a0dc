import { advanceAnimation } from '../body/animation.js';
import { obeysFreeze, skipsTick } from '../body/time.js';
import { BENCH, type Entity, RULES_ID } from '../entity.js';
import { breakThrows } from '../hits/throws.js';
import { ageBuffer } from '../machine/buffer.js';
import { markRemoved } from '../machine/resources.js';
import { driveState, runModuleHooks } from '../machine/run.js';
import type { FighterFields } from '../memory/layout.js';
import type { World } from '../world.js';

/** Gives an actor's state its next tick. */
export function tickActor(entity: Entity): void {
  const { lifetime, visible } = entity.program;
  if (entity.stateFresh) entity.stateFresh = false;
  else {
    entity.stateTime++;
    if (lifetime > 0 && ++entity.age >= lifetime) {
      markRemoved(entity);
      return;
    }
  }
  if (visible) advanceAnimation(entity);
  driveState(entity);
}

function countDown(fighter: FighterFields, frame: number): void {
  fighter.lastTicked = frame;
  if (fighter.stun > 0) fighter.stun--;
  if (fighter.captive) fighter.heldTicks++;
}

function takeTurn(entity: Entity): void {
  tickActor(entity);
  const { fighter } = entity;
  if (fighter) {
    const { onTick } = entity.program.shared;
    if (onTick.length > 0) runModuleHooks(entity, onTick, 'onTick');
    countDown(fighter, entity.world.head.frame);
  }
  if (entity.buffered > 0) ageBuffer(entity);
  if (entity.chordTicks > 0) entity.chordTicks--;
}

/** Whether hitstop or slow motion takes this tick. */
function stalls(entity: Entity): boolean {
  const skips = entity.slowTicks > 0 && skipsTick(entity);
  return skips || entity.hitstop > 0;
}

/** Decides who stands still. An attachment waits while its host does, or is on the bench. */
function findFrozen({ actors, head }: World, inSuperFreeze: boolean): void {
  const { slots } = head;
  let hosts = 0;
  let exempt = 0;
  for (let slot = 0; slot < slots; slot++) {
    const entity = actors[slot];
    entity.stopped = inSuperFreeze && obeysFreeze(entity);
    entity.frozen = entity.stalled = entity.live && (entity.stopped || stalls(entity));
    entity.commandFired = entity.holdFired = false;
    if (entity.fighter?.spotlight && !inSuperFreeze) entity.fighter.spotlight = false;
    hosts |= entity.host;
    exempt |= entity.freezeExempt;
  }
  for (let slot = 0; (hosts | exempt) !== 0 && slot < slots; slot++) {
    const entity = actors[slot];
    const host = entity.world.at(entity.host);
    if (host && ((host.stalled && !host.stopped) || host.fighter?.role === BENCH)) entity.frozen = true;
    if (entity.freezeExempt > 0) entity.freezeExempt--;
  }
}

/** Commands, addons and hooks of every actor but the rules. */
export function runStates(world: World, inSuperFreeze: boolean): void {
  const { actors } = world;
  const { slots } = world.head;
  findFrozen(world, inSuperFreeze);
  breakThrows(world);

  world.takingCommands = true;
  for (let slot = 0; slot < slots; slot++) {
    const entity = actors[slot];
    if (!entity.active || entity.id === RULES_ID || entity.stopped) continue;
    if (entity.hitstop > 0) entity.hitstop--;
    if (!entity.frozen) takeTurn(entity);
  }
  world.takingCommands = false;
}
