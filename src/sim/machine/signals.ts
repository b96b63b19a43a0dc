import type { HandlerTable } from '../../define/compile/program.js';
import { LIMITS } from '../../define/limits.js';
import { nameOf } from '../../math/interner.js';
import { EFFECT } from '../effect-queue.js';
import type { Entity } from '../entity.js';
import { isDisabled } from './failures.js';
import { force } from './resolve.js';

function runHandlers(entity: Entity, table: HandlerTable, name: string): void {
  const handlers = table.get(name);
  for (let i = 0; handlers && i < handlers.length && !entity.next; i++) {
    const handler = handlers[i];
    entity.cause = 'signal';
    entity.label = name;
    if (typeof handler === 'function') handler(entity.self);
    else force(entity, handler, 'signal', name);
  }
}

/** Runs the handlers of the state, its groups and the modules, until one changes state. */
export function hear(entity: Entity, name: string): void {
  if (!isDisabled(entity, entity.state)) runHandlers(entity, entity.state.handlers, name);
  const { moduleHandlers } = entity.program;
  for (let i = 0; i < moduleHandlers.length; i++) {
    entity.handlerModule = moduleHandlers[i].module;
    runHandlers(entity, moduleHandlers[i].handlers, name);
  }
  entity.handlerModule = '';
}

/** Runs the actor's handlers now, and its attachments' when the phase ends. */
export function raise(entity: Entity, name: string): void {
  const { actors, head, queue, fighters } = entity.world;
  for (let slot = fighters.length; entity.referenced && slot < head.slots; slot++) {
    if (actors[slot].live && actors[slot].host === entity.ref)
      queue.add(EFFECT.relay, actors[slot], entity).name = name;
  }
  hear(entity, name);
}

/** Like `raise`, for a signal of the author's, which observers see too. */
export function announce(entity: Entity, name: string): void {
  entity.world.events.add('signal', entity, undefined, name);
  raise(entity, name);
}

export function runDelays(entity: Entity): void {
  for (let i = 0; i < LIMITS.delays && !entity.next; i++) {
    const signal = entity.delaySignals[i];
    if (signal === 0 || entity.stateTime < entity.delays[i]) continue;
    entity.delays[i] = entity.delaySignals[i] = 0;
    announce(entity, nameOf(signal));
  }
}
