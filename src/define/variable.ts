/** A saved number of an actor, kept to thousandths. */
export interface Variable<Name extends string = string> {
  readonly kind: 'variable';
  readonly name: Name;
  readonly initial: number;
  readonly keepBetweenRounds: boolean;
}

/** Declares saved data. List it in a module's `variables`, then use `self.get` and `self.set`. */
export function variable<const Name extends string>(
  name: Name,
  initial = 0,
  options: { readonly keepBetweenRounds?: boolean } = {},
): Variable<Name> {
  return Object.freeze({ kind: 'variable', name, initial, keepBetweenRounds: options.keepBetweenRounds ?? false });
}
