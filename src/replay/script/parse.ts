import { didYouMean } from '../../define/suggest.js';
import { LINE_END } from '../../files/decode.js';
import { type ButtonGroup, parsePattern } from '../../input/pattern.js';

const WAITS = ['contact', 'hit', 'block', 'struck', 'control', 'airborne', 'landing'] as const;
/** A named condition, or the id of a state to be in. */
export type Wait = (typeof WAITS)[number] | number;

/** A trace keeps every tick, so a script is kept to half an hour. */
export const MAX_SCRIPT_TICKS = 108_000;

/** One word of a script. */
export interface Token {
  readonly text: string;
  /** The script's name, the line and the column: `p1:1:5`. */
  readonly place: string;
  /** The numpad direction to hold for a full charge first, or 0. */
  readonly charge: number;
  /** One numpad direction for each tick. */
  readonly directions: readonly number[];
  /** `Input` bits, held with the last direction. */
  readonly buttons: number;
  readonly repeats: number;
  /** Repeat until this holds, instead of a number of times. */
  readonly until?: Wait;
}

/** A parsed input script. */
export type Script = readonly Token[];

/** A script cannot be read. The message has the line, the column and the cause. */
export class ScriptError extends Error {
  override readonly name = 'ScriptError';
}

/** A turn of the stick. Upward comes last, so that it is complete before a jump leaves the ground. */
export const CIRCLE = [6, 2, 4, 8];
const SHOWN_LENGTH = 30;

/** `P` presses the lightest punch, and `PP` the two lightest. */
function lightest({ mask, count }: ButtonGroup): number {
  let rest = mask;
  for (let i = 0; i < count; i++) rest &= rest - 1;
  return mask ^ rest;
}

function parseWait(name: string): Wait | undefined {
  return /^\d{1,9}$/.test(name) ? Number(name) : WAITS.find((wait) => wait === name);
}

function parseToken(text: string, place: string): Token {
  const fail = (cause: string): never => {
    throw new ScriptError(`${place}: cannot read ${JSON.stringify(text.slice(0, SHOWN_LENGTH))}: ${cause}`);
  };
  const plain = text.normalize('NFKC').replace(/\s/g, '').toLowerCase();
  const [notation, count = '1', extra] = (plain.startsWith('until') ? `5*${plain}` : plain).split('*');
  if (extra !== undefined) fail('it has more than one *');
  if (parseWait(notation) === notation) fail(`a wait is written until:${notation}`);
  if (/^(>|,|xx|->)$|,$/.test(notation)) fail('only spaces go between inputs; to cancel, write until:contact');
  if (notation.startsWith('j.'))
    fail(`jump first, as in 8 until:airborne ${notation.slice(2, SHOWN_LENGTH).toUpperCase()}`);
  const pattern = parsePattern(notation);
  if (typeof pattern === 'string') return fail(notation === '' ? 'there is no input before the *' : pattern);
  if (pattern.trigger === 'hold' || pattern.trigger === 'release') {
    fail('to hold an input, repeat it, as in 4*30 or HP*30; it is let go when the next one lacks it');
  }
  const { charge, circles, steps, groups, isMotion } = pattern;
  const path = [...steps, ...Array.from({ length: circles }, () => CIRCLE).flat()];
  const buttons = groups.reduce((all, group) => all | lightest(group), 0);
  const token = { text, place, charge, directions: path.length > 0 ? path : [5], buttons, repeats: 1 };
  if (!count.startsWith('until')) {
    if (!/^\d+$/.test(count) || Number(count) < 1) fail('a whole number from 1, or a wait, must follow the *');
    return { ...token, repeats: Number(count) };
  }
  if (isMotion) fail('only one direction, with any buttons, can be held through a wait');
  const name = count.replace(/^until:?/, '');
  const until = parseWait(name);
  if (until !== undefined) return { ...token, until };
  return fail(`until: takes ${WAITS.join(', ')} or a state's id.${didYouMean(name, WAITS)}`);
}

/** The words of a line and where they start. Spaces around `*`, `+` and `:` do not divide. */
function wordsOf(line: string): { start: number; end: number }[] {
  const words: { start: number; end: number }[] = [];
  for (const { 0: text, index } of line.matchAll(/\S+/g)) {
    const last = words.at(-1);
    if (last && /[*+:]/.test(line[last.end - 1] + text[0])) last.end = index + text.length;
    else words.push({ start: index, end: index + text.length });
  }
  return words;
}

/** Reads a script such as `2MK until:contact 236HP 5*60`. Throws a `ScriptError` that starts with `name`. */
export function parseScript(text: string, name = 'script'): Script {
  const tokens: Token[] = [];
  let ticks = 0;
  for (const [index, whole] of text
    .replace(/^\ufeff/, '')
    .split(LINE_END)
    .entries()) {
    const [line] = whole.split('#', 1);
    for (const { start, end } of wordsOf(line)) {
      const token = parseToken(line.slice(start, end), `${name}:${index + 1}:${start + 1}`);
      ticks += token.directions.length * token.repeats;
      if (ticks > MAX_SCRIPT_TICKS) {
        throw new ScriptError(`${token.place}: the script is longer than the limit of ${MAX_SCRIPT_TICKS} ticks`);
      }
      tokens.push(token);
    }
  }
  return tokens;
}
