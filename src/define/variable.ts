export const VARIABLE_SCOPES = ['team', 'match'] as const;

/** A saved number of an actor, of a team or of the match, kept to thousandths. */
export interface Variable<Name extends string = string> {
  readonly kind: 'variable';
  readonly name: Name;
  readonly initial: number;
  readonly keepBetweenRounds: boolean;
  /** Who shares one value. Default: each actor has its own. */
  readonly scope?: (typeof VARIABLE_SCOPES)[number];
}

/** Declares saved data. List it in a module's `variables`, then use `self.get`, `self.set` and `self.add`. */
export function variable<const Name extends string>(
  name: Name,
  initial = 0,
  options: { readonly keepBetweenRounds?: boolean; readonly scope?: Variable['scope'] } = {},
): Variable<Name> {
  const { keepBetweenRounds = false, scope } = options;
  return Object.freeze({ kind: 'variable', name, initial, keepBetweenRounds, ...(scope && { scope }) });
}
