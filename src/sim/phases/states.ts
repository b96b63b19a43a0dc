import { advanceAnimation } from '../body/animation.js';
import { BENCH, type Entity, RULES_ID } from '../entity.js';
import { breakThrows } from '../hits/throws.js';
import { ageBuffer } from '../machine/buffer.js';
import { markRemoved } from '../machine/resources.js';
import { driveState } from '../machine/run.js';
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
  if (fighter.buffered > 0) ageBuffer(fighter);
  if (fighter.chordTicks > 0) fighter.chordTicks--;
  if (fighter.stun > 0) fighter.stun--;
  if (fighter.holder !== 0) fighter.heldTicks++;
}

/** An attachment waits while its host is frozen or on the bench. */
function isFrozen(entity: Entity): boolean {
  const host = entity.world.at(entity.host);
  return entity.hitstop > 0 || (host !== undefined && (host.hitstop > 0 || host.fighter?.role === BENCH));
}

/** Commands, addons and hooks of every actor but the rules. */
export function runStates(world: World): void {
  const { actors } = world;
  const slots = world.head.slots;
  for (let slot = 0; slot < slots; slot++) {
    const entity = actors[slot];
    entity.frozen = entity.live && isFrozen(entity);
    entity.commandFired = entity.holdFired = false;
    if (entity.fighter?.spotlight) entity.fighter.spotlight = false;
  }
  breakThrows(world);

  world.takingCommands = true;
  for (let slot = 0; slot < slots; slot++) {
    const entity = actors[slot];
    if (!entity.active || entity.id === RULES_ID) continue;
    if (entity.hitstop > 0) entity.hitstop--;
    if (entity.frozen) continue;
    tickActor(entity);
    if (entity.fighter) countDown(entity.fighter, world.head.frame);
  }
  world.takingCommands = false;
}
