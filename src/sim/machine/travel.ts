import type { CompiledState } from '../../define/compile/program.js';
import { type Edge, entrancesOf } from '../../define/graph.js';
import { mergePayloads, type Payload, payloadOf, type Target } from '../../define/target.js';
import { animationLeft } from '../body/animation.js';
import type { Entity } from '../entity.js';
import { admits } from './admits.js';
import type { Resolution } from './resolution.js';
import { request, stagePayload } from './resolve.js';
import { chooseBranch, resolve } from './targets.js';

/** Whether the actor could take a transition as things are now. The goal is entered whatever its guards say. */
function isOpen(entity: Entity, { from, target, when }: Edge): boolean {
  if (from.selector ? chooseBranch(entity, from) !== target : when && !when(entity.self)) return false;
  return from === entity.state || admits(entity, from);
}

/** Searches back from the goal, breadth first, and fills `world.waysOn`. Returns the first step from the present state. */
function firstStep(entity: Entity, goal: CompiledState): Edge | undefined {
  const { reached, waysOn } = entity.world;
  const entrances = entrancesOf(goal.program);
  for (let i = 0; i < entrances.length; i++) waysOn[i] = undefined;
  reached[0] = goal;
  for (let next = 0, count = 1; next < count; next++) {
    const edges = entrances[reached[next].index];
    for (let i = 0; i < edges.length; i++) {
      const { from } = edges[i];
      if (from === goal || waysOn[from.index] || !isOpen(entity, edges[i])) continue;
      if (from === entity.state) return edges[i];
      waysOn[from.index] = edges[i];
      reached[count++] = from;
    }
  }
  return undefined;
}

/** The next real state on the way, or the goal itself where no route is open. */
function nextHop(entity: Entity): Resolution {
  const goal = entity.world.states[entity.travelTo];
  let payload: Payload | undefined;
  let hop = goal;
  for (let step = firstStep(entity, goal); step; step = hop.selector && entity.world.waysOn[hop.index]) {
    payload = mergePayloads(payload, payloadOf(step.target));
    hop = step.to;
  }
  const { found } = entity.world;
  found.state = hop;
  found.payload = payload;
  return found;
}

/** While an actor travels, a state that ends by itself leads on along the route. Anything else ends the journey. */
export function keepToRoute(entity: Entity, wanted: CompiledState): CompiledState {
  const { nextCause: cause, nextMode: mode } = entity;
  const endedByItself = mode === 'change' && (cause === 'addon' || cause === 'trigger' || cause === 'hook');
  const hop = endedByItself ? nextHop(entity) : undefined;
  const state = hop?.state ?? wanted;
  if (state !== wanted) stagePayload(entity, state, hop?.payload);
  if ((!endedByItself && cause !== 'travel') || state === entity.world.states[entity.travelTo]) entity.travelTo = 0;
  return state;
}

export function startTravel(entity: Entity, target: Target): void {
  const { state: goal, payload: carried } = resolve(entity, target);
  if (carried) throw new RangeError('travel cannot carry a payload');
  entity.travelTo = goal === entity.state ? 0 : entity.world.keyOf(goal);
  if (entity.travelTo === 0) return;
  const { state, payload } = nextHop(entity);
  request(entity, state, payload, 'travel', '', 'change');
}

/** A state that ends by itself, on a timer or on the trigger that the route takes, is left to do so. */
function endsByItself({ addons, componentSets, program }: CompiledState, hop: CompiledState, set: number): boolean {
  for (let i = 0; i < addons.length; i++) if (addons[i].ticksLeft && addons[i].targets?.length) return true;
  const { contact } = componentSets[set];
  for (let i = 0; contact && i < contact.length; i++) {
    const trigger = contact[i];
    if (trigger !== undefined && program.index.find(trigger)?.source === hop.source) return true;
  }
  return false;
}

export function continueTravel(entity: Entity): void {
  if (entity.stateTime === 0 || (entity.clip.loopTo < 0 && animationLeft(entity) > 0)) return;
  const { state, payload } = nextHop(entity);
  if (!endsByItself(entity.state, state, entity.contactSet)) request(entity, state, payload, 'travel', '', 'change');
}
