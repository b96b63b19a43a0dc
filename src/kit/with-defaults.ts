import { Place } from '../define/problems.js';
import { flag, number, type Rule, shape, text } from '../define/validate/schema.js';

const RULES: Readonly<Record<string, Rule>> = { number: number(0), boolean: flag, string: text };

/**
 * Fills in the options of a function that makes a module. An unknown key, a value of another type than its default, and
 * a negative number are thrown as a `DefinitionError` under `name`.
 *
 * @example
 * const settings = withDefaults('regenerate', options, { every: 30 });
 */
export function withDefaults<Options extends { readonly [Key in keyof Options]?: number | boolean | string }>(
  name: string,
  options: Options,
  defaults: Required<NoInfer<Options>>,
): Required<Options> {
  const place = new Place({ character: `${name}()` });
  shape(Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, RULES[typeof value]])))(options, place);
  place.throwIfInvalid();
  return { ...defaults, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) };
}
