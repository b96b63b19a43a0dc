import type { GroupScope } from '../../define/compile/groups.js';
import type { Self } from '../../define/self.js';
import type { Entity } from '../entity.js';

// A group's clock, and which group a hook means.

/** -1 outside all groups. */
export function groupDepthOf(entity: Entity): number {
  const { groupDepth } = entity.self as Self & GroupScope;
  return groupDepth >= 0 ? groupDepth : entity.state.groups.length - 1;
}

export const groupTimeAt = (entity: Entity, depth: number): number =>
  depth < 0 ? 0 : entity.groupTimes[depth] + entity.stateTime;

/** Between ticks, a state has had all of its present tick. */
export const timeLivedBy = ({ stateTime, stateFresh, world }: Entity): number =>
  stateTime + (world.ticking || stateFresh ? 0 : 1);

/** Keeps the clocks of the outermost groups running where the state's own time jumps. */
export function shiftGroupClocks(entity: Entity, count: number, ticks: number): void {
  for (let i = 0; i < count; i++) entity.groupTimes[i] += ticks;
}

/** The depth of the group that a resource is tied to, or -1 for the state. */
export function holderFor(entity: Entity, tied: unknown): number {
  if (tied === undefined || typeof tied === 'boolean') return -1;
  if (tied !== 'group') throw new RangeError(`"tied" is true or 'group', not ${tied}`);
  const depth = groupDepthOf(entity);
  if (depth < 0 || depth >= entity.openGroups)
    throw new RangeError("tied: 'group' needs a state in a group, and one that the actor is not leaving");
  entity.groupsHold = true;
  return depth;
}

/** The number by which an actor that is tied to the state, or to a group, knows it. */
export function visitFor(entity: Entity, tied: unknown): number {
  const depth = holderFor(entity, tied);
  if (depth < 0) return entity.visit;
  entity.groupVisits[depth] ||= ++entity.visits;
  return entity.groupVisits[depth];
}
