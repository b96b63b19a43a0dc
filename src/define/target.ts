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

export function describeTarget(target: Target): string {
  if (typeof target !== 'object') return typeof target === 'string' ? `"${target}"` : String(target);
  if (!('id' in target)) return `"${target.name}"`;
  return target.module === undefined ? String(target.id) : `${target.id} of module "${target.module}"`;
}
