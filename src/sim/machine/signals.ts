import type { HandlerTable } from '../../define/compile/program.js';
import { LIMITS } from '../../define/limits.js';
import type { Payload } from '../../define/target.js';
import { nameOf } from '../../math/interner.js';
import { EFFECT, type Effect } from '../effect-queue.js';
import type { Entity } from '../entity.js';
import { isDisabled } from './failures.js';
import { groupTimeAt } from './group-life.js';
import { force } from './resolve.js';

const NO_NUMBERS: Payload = Object.freeze({});

function runHandlers(entity: Entity, table: HandlerTable, name: string, sender?: Entity, numbers?: Payload): void {
  const handlers = table.get(name);
  for (let i = 0; handlers && i < handlers.length && !entity.next; i++) {
    const handler = handlers[i];
    entity.cause = 'signal';
    entity.label = name;
    if (typeof handler === 'function') handler(entity.self, sender?.view, numbers ?? NO_NUMBERS);
    else force(entity, handler, 'signal', name, numbers);
  }
}

/** Runs the handlers of the state, its groups and the modules, until one changes state. */
function hear(entity: Entity, name: string, sender?: Entity, numbers?: Payload): void {
  if (!isDisabled(entity, entity.state)) runHandlers(entity, entity.state.handlers, name, sender, numbers);
  const { moduleHandlers } = entity.program;
  for (let i = 0; i < moduleHandlers.length; i++) {
    entity.handlerModule = moduleHandlers[i].module;
    runHandlers(entity, moduleHandlers[i].handlers, name, sender, numbers);
  }
  entity.handlerModule = '';
}

/** Runs the actor's handlers now, and its attachments' when the phase ends. */
export function raise(entity: Entity, name: string, sender?: Entity, numbers?: Payload): void {
  const { actors, head, queue, fighters } = entity.world;
  for (let slot = fighters.length; entity.referenced && slot < head.slots; slot++) {
    if (!actors[slot].live || actors[slot].host !== entity.ref) continue;
    const relay = queue.add(EFFECT.relay, actors[slot], entity);
    relay.name = name;
    relay.sender = sender;
    relay.payload = numbers;
  }
  hear(entity, name, sender, numbers);
}

/** Like `raise`, for a signal of the author's, which observers see too. */
export function announce(entity: Entity, name: string, sender: Entity | undefined, numbers?: Payload): void {
  entity.world.events.add('signal', entity, sender === entity ? undefined : sender, name);
  raise(entity, name, sender, numbers);
}

export const hearSignal = (entity: Entity, { name, source, payload }: Effect): void =>
  announce(entity, name, source, payload);

export const hearRelayed = (entity: Entity, { name, sender, payload }: Effect): void =>
  hear(entity, name, sender, payload);

export function runDelays(entity: Entity): void {
  for (let i = 0; i < LIMITS.delays && !entity.next; i++) {
    const signal = entity.delaySignals[i];
    if (signal === 0 || entity.stateTime < entity.delays[i]) continue;
    entity.delays[i] = entity.delaySignals[i] = 0;
    announce(entity, nameOf(signal), entity);
  }
}

export function runGroupDelays(entity: Entity): void {
  for (let i = 0; i < entity.openGroups * LIMITS.delays && !entity.next; i++) {
    const signal = entity.groupSignals[i];
    if (signal === 0 || groupTimeAt(entity, (i / LIMITS.delays) | 0) < entity.groupDelays[i]) continue;
    entity.groupDelays[i] = entity.groupSignals[i] = 0;
    announce(entity, nameOf(signal), entity);
  }
}
