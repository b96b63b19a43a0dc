import type { CompiledState } from '../../define/compile/program.js';
import { LIMITS } from '../../define/limits.js';
import type { Self } from '../../define/self.js';
import type { Entity, FighterEntity } from '../entity.js';
import { runCommands } from './commands.js';
import { enter } from './enter.js';
import { unwind } from './leave.js';
import { failuresOf, isDisabled, request, resolve } from './resolve.js';
import { markRemoved, releaseResources } from './resources.js';
import { runDelays } from './signals.js';
import { endlessChain, StateError } from './state-error.js';
import { continueTravel } from './travel.js';

/** One tick of the running state: commands, addons, hooks. It stops at the first that asks for a change. */
function runState(entity: Entity): void {
  if (entity.world.takingCommands && entity.fighter) runCommands(entity as FighterEntity);
  if (entity.travelTo !== 0 && !entity.next) continueTravel(entity);
  if (entity.holdsResources) runDelays(entity);
  runHooks(entity, 0);
}

function runHooks(entity: Entity, first: number): void {
  const { state, self } = entity;
  const { every } = state.program;
  if (isDisabled(entity, state) || (every > 1 && entity.stateTime % every !== 0)) return;
  const { ticking } = state;
  let i = first;
  for (; i < ticking.length && !entity.next; i++) {
    entity.cause = 'addon';
    entity.label = ticking[i].name;
    ticking[i].tick?.(self);
  }
  if (entity.next) entity.unfinished = i + 1;
  else if (state.onTick) {
    entity.cause = 'hook';
    entity.label = 'onTick';
    state.onTick(self);
  }
}

/** Carries out changes until the actor stays put. A state entered during a tick has its tick 0 at once. */
function settle(entity: Entity): void {
  const { world } = entity;
  for (let length = 0; entity.next; length++) {
    world.chain[length] = entity.next;
    if (length === LIMITS.chain - 1) throw endlessChain(world.chain.slice(0, LIMITS.chain));
    const started = enter(entity);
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
function fail(entity: Entity, thrown: unknown): void {
  if (thrown instanceof StateError) throw thrown;
  const { world, fighter, leaving, handlerModule } = entity;
  const state = entity.blamed ?? (entity.stateKey === 0 ? entity.program.states[0] : entity.state);
  const where = {
    character: state.program.name,
    module: handlerModule || state.module,
    state: state.id,
    stateName: state.name,
  };
  const error = new StateError(where, entity.id, world.head.frame, thrown);
  // A module's handler runs in every state, and is the fault of none.
  const counts = handlerModule === '';
  if (!world.recovers || entity.program.kind === 'rules' || (counts && isDisabled(entity, state))) throw error;

  entity.blamed = entity.next = undefined;
  entity.leaving = false;
  entity.handlerModule = '';
  if (fighter) {
    const key = world.keyOf(state);
    if (counts) fighter.failures[key >> 4] += 1 << ((key & 15) * 2);
    const recovery = resolve(entity, entity.program.recovery, false) as CompiledState;
    request(entity, recovery, undefined, 'error', '', leaving ? 'abandon' : 'change');
  } else {
    releaseResources(entity);
    if (leaving) unwind(entity, false);
    markRemoved(entity);
  }
  world.events.add('error', entity, undefined, error.message, fighter && counts ? failuresOf(entity, state) : 1);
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
    if (entity.next) settle(entity);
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
    if (entity.next) settle(entity);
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

/** Asks a hook for a value in the middle of a phase, where no change can be carried out. */
export function ask<Value>(entity: Entity, question: (self: Self) => Value, onFailure: Value): Value {
  entity.world.running = entity;
  try {
    return question(entity.self);
  } catch (thrown) {
    fail(entity, thrown);
    return onFailure;
  } finally {
    if (entity.next) entity.world.unsettled = true;
  }
}
