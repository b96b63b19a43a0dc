import { Place } from '../define/problems.js';
import { flag, number, type Rule, shape, text } from '../define/validate/schema.js';

/**
 * Fills in the options of a function that makes a module. An unknown key, a value of another type than its default, and
 * a number below `min` are thrown as a `DefinitionError` under `name`.
 *
 * @example
 * const settings = withDefaults('regenerate', options, { every: 30 }, { min: 0 });
 */
export function withDefaults<Options extends { readonly [Key in keyof Options]?: number | boolean | string }>(
  name: string,
  options: Options,
  defaults: Required<NoInfer<Options>>,
  { min }: { readonly min?: number } = {},
): Required<Options> {
  const rules: Readonly<Record<string, Rule>> = { number: number(min), boolean: flag, string: text };
  const place = new Place({ character: `${name}()` });
  shape(Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, rules[typeof value]])))(options, place);
  place.throwIfInvalid();
  return { ...defaults, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) };
}
