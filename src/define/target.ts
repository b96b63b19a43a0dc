import { deepFreeze } from './freeze.js';

/** Numbers that a state is given before it starts, kept to thousandths. */
export type Payload = Readonly<Record<string, number>>;

/** A state by its id. With `module`, that module's own state even where a later module overrides it. */
export interface StateReference {
  readonly id: number;
  readonly module?: string;
  readonly payload?: Payload;
}

/**
 * Where to go: a state's id, its definition, `state.with(payload)`, `{ module, id }`, a group, or a name. A name may
 * be qualified, as in `moves.kicks.Sweep`; any ending of it that is unique will do.
 */
export type Target = number | string | StateReference | { readonly kind: 'group'; readonly name: string };

/** The payload that a target carries. A state's own definition holds only its defaults. */
export function payloadOf(target: Target): Payload | undefined {
  return typeof target === 'object' && !('kind' in target) ? target.payload : undefined;
}

const merged = new WeakMap<Payload, WeakMap<Payload, Payload>>();

/** One payload laid over another. The result for two declared ones is kept, so that a match makes no garbage. */
export function mergePayloads(under: Payload | undefined, over: Payload | undefined): Payload | undefined {
  if (!under || !over) return under ?? over;
  if (!Object.isFrozen(under) || !Object.isFrozen(over)) return { ...under, ...over };
  const known = merged.get(under) ?? new WeakMap<Payload, Payload>();
  const result = known.get(over) ?? Object.freeze({ ...under, ...over });
  merged.set(under, known.set(over, result));
  return result;
}

const referred = new WeakMap<StateReference, StateReference>();

/** A target that carries a payload, and remembers the definition that it was made from. */
export function referTo(definition: StateReference, payload: Payload): StateReference {
  const reference = deepFreeze({ id: definition.id, payload });
  referred.set(reference, definition);
  return reference;
}

/** The state, selector or group that a target is or was made from, as opposed to a mere id or name. */
export function definitionOf(target: Target): Target | undefined {
  return typeof target !== 'object' || target === null ? undefined : 'kind' in target ? target : referred.get(target);
}

export function describeTarget(target: Target): string {
  if (typeof target !== 'object') return typeof target === 'string' ? `"${target}"` : String(target);
  if (!('id' in target)) return `"${target.name}"`;
  return target.module === undefined ? String(target.id) : `${target.id} of module "${target.module}"`;
}
