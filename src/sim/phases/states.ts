import { advanceAnimation } from '../body/animation.js';
import { obeysFreeze, takeTicks, timeScaleOf } from '../body/time.js';
import { BENCH, type Entity, RULES_ID } from '../entity.js';
import { breakThrows } from '../hits/throws.js';
import { ageBuffer } from '../machine/buffer.js';
import { markRemoved } from '../machine/resources.js';
import { driveState, runGroupTicks, runModuleHooks } from '../machine/run.js';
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
  if (entity.world.hasGroupTicks) runGroupTicks(entity);
}

function countDown(fighter: FighterFields, frame: number): void {
  fighter.lastTicked = frame;
  if (fighter.stun > 0) fighter.stun--;
  if (fighter.captive) fighter.heldTicks++;
}

function takeTurn(entity: Entity): void {
  tickActor(entity);
  const { fighter } = entity;
  if (fighter !== undefined) {
    if (entity.world.hasModuleTicks) runModuleHooks(entity, entity.program.shared.onTick, 'onTick');
    countDown(fighter, entity.world.head.frame);
  }
  // The player's hands are not hastened.
  if (entity.pace.isExtra) return;
  if (entity.buffered > 0) ageBuffer(entity);
  if (entity.chordTicks > 0) entity.chordTicks--;
}

/** For one whom a super freeze, a slow or a haste may concern. */
function setPace(entity: Entity, inSuperFreeze: boolean): void {
  const { pace } = entity;
  const stopped = inSuperFreeze && obeysFreeze(entity);
  const hasRates = !stopped && entity.rates[0] !== 0;
  pace.stopped = stopped;
  pace.timeless = stopped || (hasRates && timeScaleOf(entity) === 0);
  const ticks = hasRates ? takeTicks(entity) : 1;
  if (stopped || ticks === 0) entity.frozen = pace.stalled = true;
  pace.extraTicks = ticks > 1 ? ticks - 1 : 0;
}

/** Lists this tick's cast, and decides who stands still. Returns the most further ticks that anybody has. */
function callCast(world: World, inSuperFreeze: boolean): number {
  const { actors, head, cast } = world;
  const { slots } = head;
  let count = 0;
  let special = 0;
  let extraTicks = 0;
  world.rules = undefined;
  for (let slot = 0; slot < slots; slot++) {
    const entity = actors[slot];
    if (!entity.live) continue;
    if (entity.id === RULES_ID) {
      world.rules = entity;
      continue;
    }
    cast[count++] = entity;
    const { pace } = entity;
    pace.stopped = pace.timeless = pace.isExtra = pace.commandFired = pace.holdFired = false;
    pace.extraTicks = 0;
    entity.frozen = pace.stalled = entity.hitstop > 0;
    if (inSuperFreeze || entity.rates[0] !== 0) {
      setPace(entity, inSuperFreeze);
      extraTicks = Math.max(extraTicks, pace.extraTicks);
    }
    if (entity.fighter?.spotlight && !inSuperFreeze) entity.fighter.spotlight = false;
    special |= entity.host | entity.freezeExempt;
  }
  world.castCount = count;
  for (let i = 0; special !== 0 && i < count; i++) followHostsTime(cast[i]);
  return extraTicks;
}

/** An attachment waits while its host does, or is on the bench. Exemptions run down once all have been judged by them. */
function followHostsTime(entity: Entity): void {
  const host = entity.world.at(entity.host);
  if (host !== undefined && ((host.pace.stalled && !host.pace.stopped) || host.fighter?.role === BENCH))
    entity.frozen = true;
  if (entity.freezeExempt > 0) entity.freezeExempt--;
}

/** Commands, addons and hooks of every actor but the rules. Returns how many further ticks a haste asks for. */
export function runStates(world: World, inSuperFreeze: boolean): number {
  const extraTicks = callCast(world, inSuperFreeze);
  if (world.head.holding) breakThrows(world);
  takeTurns(world);
  return extraTicks;
}

export function takeTurns(world: World): void {
  const { cast, castCount } = world;
  world.takingCommands = true;
  for (let i = 0; i < castCount; i++) {
    const entity = cast[i];
    if (entity.removed || entity.pace.stopped) continue;
    if (entity.hitstop > 0 && !entity.pace.isExtra) entity.hitstop--;
    if (!entity.frozen) takeTurn(entity);
  }
  world.takingCommands = false;
}
