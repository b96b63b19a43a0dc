import type { CompiledState } from '../../define/compile/program.js';
import { hopsToward } from '../../define/graph.js';
import type { Target } from '../../define/target.js';
import { animationLeft } from '../body/animation.js';
import type { Entity } from '../entity.js';
import { request, resolve } from './resolve.js';

/** The next real state on the way, or the goal itself where no route leads there. */
export function nextHop(entity: Entity): CompiledState {
  const goal = entity.world.states[entity.travelTo];
  const hops = hopsToward(goal);
  let hop = hops.get(entity.state) ?? goal;
  while (hop.selector) hop = hops.get(hop) ?? goal;
  return hop;
}

export function startTravel(entity: Entity, target: Target): void {
  const goal = resolve(entity, target, false) as CompiledState;
  if (entity.foundPayload) throw new RangeError('travel cannot carry a payload');
  entity.travelTo = goal === entity.state ? 0 : entity.world.keyOf(goal);
  if (entity.travelTo !== 0) request(entity, nextHop(entity), undefined, 'travel', '', 'change');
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
  const hop = nextHop(entity);
  if (!endsByItself(entity.state, hop, entity.contactSet)) request(entity, hop, undefined, 'travel', '', 'change');
}
