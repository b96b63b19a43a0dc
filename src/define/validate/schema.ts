import { MAX_VALUE } from '../../math/fixed.js';
import type { AddonCheck } from '../addon.js';
import { isPlain } from '../freeze.js';
import { Place } from '../problems.js';
import { didYouMean } from '../suggest.js';

/** Checks one value of a definition, and reports everything wrong with it. */
export type Rule = (value: unknown, place: Place) => void;

export function show(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  return Array.isArray(value) ? 'a list' : isPlain(value) ? 'an object' : String(value);
}

/** A rule from a test and a description of what passes it. */
export function expecting(description: string, passes: (value: unknown) => boolean): Rule {
  return (value, place) => {
    if (!passes(value)) place.error(`must be ${description}, not ${show(value)}`);
  };
}

export const anything: Rule = () => {};
export const flag = expecting('true or false', (value) => typeof value === 'boolean');
export const text = expecting('a name', (value) => typeof value === 'string' && value !== '');
export const callable = expecting('a function', (value) => typeof value === 'function');

export function matching(description: string, pattern: RegExp): Rule {
  return expecting(description, (value) => typeof value === 'string' && pattern.test(value));
}

export const color = matching('a colour such as "#1b1d2a"', /^#[\da-f]{6}$/i);

export function number(min = -MAX_VALUE, max = MAX_VALUE): Rule {
  return expecting(`a number from ${min} to ${max}`, (n) => typeof n === 'number' && n >= min && n <= max);
}

export function whole(min = 0, max = MAX_VALUE): Rule {
  return expecting(
    `a whole number from ${min} to ${max}`,
    (n) => typeof n === 'number' && Number.isInteger(n) && n >= min && n <= max,
  );
}

export function oneOf(choices: readonly string[]): Rule {
  return (value, place) => {
    if (choices.includes(value as string)) return;
    place.error(`must be one of ${choices.join(', ')}, not ${show(value)}.${didYouMean(String(value), choices)}`);
  };
}

export function listOf(member: Rule, minLength = 0): Rule {
  return (value, place) => {
    if (!Array.isArray(value)) return place.error(`must be a list, not ${show(value)}`);
    if (value.length < minLength) place.error(`needs at least ${minLength} ${minLength === 1 ? 'entry' : 'entries'}`);
    for (const [i, item] of value.entries()) member(item, place.at(i));
  };
}

export function oneOrMany(member: Rule): Rule {
  return (value, place) => (Array.isArray(value) ? listOf(member, 1) : member)(value, place);
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return isPlain(value) && !Array.isArray(value);
}

export function recordOf(member: Rule): Rule {
  return (value, place) => {
    if (!isRecord(value)) return place.error(`must be an object, not ${show(value)}`);
    for (const [key, item] of Object.entries(value)) member(item, place.at(key));
  };
}

export function optional(rule: Rule): Rule {
  return (value, place) => {
    if (value !== undefined) rule(value, place);
  };
}

/** An object with these keys and no others. */
export function shape(fields: Readonly<Record<string, Rule>>, required: readonly string[] = []): Rule {
  return (value, place) => {
    if (!isRecord(value)) return place.error(`must be an object, not ${show(value)}`);
    for (const key of required) if (value[key] === undefined) place.at(key).error('is missing');
    for (const [key, item] of Object.entries(value)) {
      if (!Object.hasOwn(fields, key)) place.at(key).error(`unknown key.${didYouMean(key, Object.keys(fields))}`);
      else if (item !== undefined) fields[key](item, place.at(key));
    }
  };
}

/** `special` for values of this JavaScript type, `usual` for all others. */
export function orType(type: 'boolean' | 'string' | 'function', usual: Rule, special: Rule = anything): Rule {
  return (value, place) => (typeof value === type ? special : usual)(value, place);
}

export function all(...rules: Rule[]): Rule {
  return (value, place) => {
    for (const rule of rules) rule(value, place);
  };
}

/** Something that one of the named functions made. */
export function made(by: string, ...kinds: string[]): Rule {
  return expecting(`made by ${by}`, (value) => isRecord(value) && kinds.includes(value.kind as string));
}

export const target: Rule = (value, place) => {
  const problem = place.names?.target(value);
  if (problem) place.error(problem);
};

export const animationName: Rule = (value, place) => {
  const problem = typeof value === 'string' ? place.names?.animation(value) : `must be a name, not ${show(value)}`;
  if (problem) place.error(problem);
};

/** The members of a list that validation has yet to see. */
export function membersOf<Member>(list: readonly Member[] | undefined): readonly Member[] {
  return Array.isArray(list) ? list : [];
}

/** What a rule finds wrong with a value that is no definition, each as `field: cause`. */
export function problemsWith(rule: Rule, value: unknown): string[] {
  const place = new Place({ character: '' });
  rule(value, place);
  return place.problems.map(({ message }) => message.replace(/^[,:] /, ''));
}

/** Holds the options of a function to a rule, and throws all that is wrong with them at once. */
export function insist(rule: Rule, options: unknown, owner: string, Failure: ErrorConstructor = TypeError): void {
  const problems = problemsWith(rule, options);
  if (problems.length > 0) throw new Failure(problems.map((problem) => `${owner}, ${problem}`).join('\n'));
}

/** An addon's `check` that holds its options to a rule. */
export function checkOptions(rule: Rule, options: unknown): (report: AddonCheck) => void {
  return (report) => {
    for (const problem of problemsWith(rule, options)) report.error(problem);
  };
}
