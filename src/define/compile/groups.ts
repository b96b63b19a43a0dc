import type { AddonData } from '../addon.js';
import type { Condition, Self } from '../self.js';
import type { Group, Handlers, Selector, State } from '../state.js';
import type { StateIndex } from '../state-index.js';
import type { CompiledGroup } from './program.js';

/** What the simulation's `self` has besides, so that a hook's "group" is the one that it was written in. */
export interface GroupScope {
  /** The depth of the group whose hook is running, or -1 for the state's innermost. */
  groupDepth: number;
  isInside(group: CompiledGroup): boolean;
}

type AnyHook = (self: Self, first: never, second: never) => unknown;

/** Hooks are passed on as they are where there is nothing to tell: a depth of -1, or no function. */
export function inGroup<Value>(depth: number, value: Value): Value {
  if (depth < 0 || typeof value !== 'function') return value;
  const scoped: AnyHook = (self, first, second) => {
    const scope = self as Self & GroupScope;
    const outer = scope.groupDepth;
    scope.groupDepth = depth;
    try {
      return (value as AnyHook)(self, first, second);
    } finally {
      scope.groupDepth = outer;
    }
  };
  return scoped as Value;
}

export function addonInGroup(depth: number, addon: AddonData): AddonData {
  const { start, tick, stop, allows, ticksLeft } = addon;
  return { ...addon, ...allInGroup(depth, { start, tick, stop, allows, ticksLeft }) };
}

export function allInGroup<Hooks extends Handlers | Partial<AddonData>>(depth: number, hooks: Hooks): Hooks {
  return Object.fromEntries(Object.entries(hooks).map(([name, hook]) => [name, inGroup(depth, hook)])) as Hooks;
}

/** A group's `canEnter` as a condition of its states. */
export function gateOf(group: CompiledGroup): Condition[] {
  const { canEnter } = group.source;
  return canEnter ? [(self) => (self as Self & GroupScope).isInside(group) || canEnter(self)] : [];
}

export function compileGroups(index: StateIndex): CompiledGroup[] {
  const resuming = index.groups.filter((group) => group.source.resume);
  return index.groups.map((group) => ({
    source: group.source,
    path: group.path,
    initial: group.source.initial ?? (group.source.states[0] as State | Selector | Group),
    identity: group,
    resumeSlot: resuming.indexOf(group),
    onEnter: inGroup(group.parents.length, group.source.onEnter),
    onTick: inGroup(group.parents.length, group.source.onTick),
    onExit: inGroup(group.parents.length, group.source.onExit),
  }));
}
