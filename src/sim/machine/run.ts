import type { FromModule } from '../../define/compile/modules.js';
import { LIMITS } from '../../define/limits.js';
import type { Hook, Self } from '../../define/self.js';
import type { Entity } from '../entity.js';
import { runCommands } from './commands.js';
import { enter, recover } from './enter.js';
import { errorOf, isDisabled, reportFailure, runShared, suspectOf } from './failures.js';
import { keepUpWithForm } from './forms.js';
import { watchCaptive } from './lending.js';
import { runDelays, runGroupDelays } from './signals.js';
import { endlessChain } from './state-error.js';
import { continueTravel } from './travel.js';

/** One tick of the running state: commands, addons, hooks. It stops at the first that asks for a change. */
function runState(entity: Entity): void {
  const { world, fighter } = entity;
  if (world.hasForms && fighter !== undefined) {
    keepUpWithForm(entity);
    if (entity.next !== undefined) return;
  }
  if (world.takingCommands && (fighter !== undefined || (world.hasPuppets && entity.program.patterns.length > 0)))
    runCommands(entity);
  if (entity.travelTo !== 0 && entity.next === undefined) continueTravel(entity);
  if (entity.groupsHold) runGroupDelays(entity);
  if (entity.holdsResources) runDelays(entity);
  if (world.hasSharedAddons && fighter !== undefined) runSharedAddons(entity);
  runHooks(entity, 0);
  if (fighter?.captive && entity.next === undefined) watchCaptive(entity, fighter);
}

function runSharedAddons(entity: Entity): void {
  const { ticking } = entity.program.shared;
  for (let i = 0; i < ticking.length && !entity.next; i++) {
    entity.cause = 'addon';
    entity.label = ticking[i].value.name;
    runShared(entity, ticking[i].module, ticking[i].value.tick);
  }
}

function runHooks(entity: Entity, first: number): void {
  const { state, self } = entity;
  const { every } = state.program;
  if (isDisabled(entity, state) || (every > 1 && entity.stateTime % every !== 0)) return;
  const { ticking } = state;
  let i = first;
  for (; i < ticking.length && entity.next === undefined; i++) {
    const addon = ticking[i];
    entity.cause = 'addon';
    entity.label = addon.name;
    addon.tick?.(self);
  }
  if (entity.next !== undefined) entity.unfinished = i + 1;
  else if (state.onTick !== undefined) {
    entity.cause = 'hook';
    entity.label = 'onTick';
    state.onTick(self);
  }
}

/** Carries out changes until the actor stays put. A state entered during a tick has its tick 0 at once. */
function settle(entity: Entity): void {
  const { world } = entity;
  for (let length = 0; entity.next !== undefined; length++) {
    world.chain[length] = entity.next;
    if (length === LIMITS.chain - 1) throw endlessChain(world.chain.slice(0, LIMITS.chain));
    const started = enter(entity);
    if (entity.removed && !entity.begun) return;
    const { unfinished } = entity;
    if (!world.ticking) entity.unfinished = 0;
    else if (entity.next) entity.unfinished = started ? 1 : unfinished;
    else if (started) runState(entity);
    else if (unfinished > 0) {
      entity.unfinished = 0;
      runHooks(entity, unfinished - 1);
    }
  }
}

/** Throws a `StateError`, or, in a match that recovers, requests the recovery state. */
export function fail(entity: Entity, thrown: unknown): void {
  if (entity.handlerModule === '' && isDisabled(entity, suspectOf(entity))) throw errorOf(entity, thrown);
  reportFailure(entity, thrown);
  entity.handlerModule = entity.lockedBecause = '';
  recover(entity);
}

/** Runs something that may call the actor's hooks, then the changes that they ask for. */
export function drive<Argument>(
  entity: Entity,
  action: (entity: Entity, argument: Argument) => void,
  argument: Argument,
): void {
  entity.world.running = entity;
  try {
    action(entity, argument);
    if (entity.next !== undefined) settle(entity);
  } catch (thrown) {
    fail(entity, thrown);
    // This ends: each failure counts toward disabling a state, and a disabled one that still fails throws.
    settleNow(entity);
  }
}

/** `drive` for `runState`. Every actor comes here on every tick, and a direct call is cheaper. */
export function driveState(entity: Entity): void {
  entity.world.running = entity;
  try {
    runState(entity);
    if (entity.next !== undefined) settle(entity);
  } catch (thrown) {
    fail(entity, thrown);
    settleNow(entity);
  }
}

const nothing = (): void => {};

/** Carries out a change that the engine has requested. */
export function settleNow(entity: Entity): void {
  drive(entity, nothing, undefined);
}

/** Each runs, also after an earlier one has changed state. */
export function runModuleHooks(entity: Entity, hooks: readonly FromModule<Hook>[], label: string): void {
  entity.world.running = entity;
  for (let i = 0; i < hooks.length; i++) {
    entity.cause = 'hook';
    entity.label = label;
    runShared(entity, hooks[i].module, hooks[i].value);
    if (entity.next) settleNow(entity);
  }
}

function tickGroup(entity: Entity, hook: Hook | undefined): void {
  entity.cause = 'hook';
  entity.label = 'onTick';
  hook?.(entity.self);
}

/** The `onTick` of each open group, from the outermost, for as long as the actor stays in it. */
export function runGroupTicks(entity: Entity): void {
  const { groups, program } = entity.state;
  if (entity.stateTime % program.every !== 0) return;
  for (let i = 0; i < entity.openGroups && entity.state.groups[i].identity === groups[i]?.identity; i++) {
    if (groups[i].onTick && !entity.removed && !isDisabled(entity, entity.state))
      drive(entity, tickGroup, groups[i].onTick);
  }
}

/** Asks a hook for a value in the middle of a phase, where no change can be carried out. */
export function ask<Value, Argument = undefined>(
  entity: Entity,
  question: (self: Self, argument: Argument) => Value,
  onFailure: Value,
  argument?: Argument,
): Value {
  const { running } = entity.world;
  entity.world.running = entity;
  try {
    return question(entity.self, argument as Argument);
  } catch (thrown) {
    fail(entity, thrown);
    return onFailure;
  } finally {
    if (entity.next) entity.world.unsettled = true;
    entity.world.running = running;
  }
}
