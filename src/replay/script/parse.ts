import { didYouMean } from '../../define/suggest.js';
import { LINE_END } from '../../files/decode.js';
import { countBits } from '../../input/bits.js';
import { type Button, USUAL_BUTTONS } from '../../input/buttons.js';
import { type ButtonGroup, parsePattern } from '../../input/pattern.js';
import { respell } from './respell.js';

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
/** A longer line was not typed by hand, and gets no advice. */
const LONGEST_RESPELT = 200;

/** `P` presses the lightest punch that the game has, and `PP` the two lightest. */
function lightest({ mask, count }: ButtonGroup, names: readonly Button[]): number {
  const present = names.reduce((all, { bit }) => all | (bit & mask), 0);
  const choices = countBits(present) >= count ? present : mask;
  let rest = choices;
  for (let i = 0; i < count; i++) rest &= rest - 1;
  return choices ^ rest;
}

function parseWait(name: string): Wait | undefined {
  return /^\d{1,9}$/.test(name) ? Number(name) : WAITS.find((wait) => wait === name);
}

/** The token, or what is wrong with it. */
function parseToken(text: string, place: string, names: readonly Button[]): Token | string {
  const plain = text.normalize('NFKC').replace(/\s/g, '').toLowerCase();
  const [notation, count = '1', extra] = (plain.startsWith('until') ? `5*${plain}` : plain).split('*');
  if (extra !== undefined) return 'it has more than one *';
  const pattern = parsePattern(notation, names);
  if (typeof pattern === 'string') {
    if (parseWait(notation) === notation) return `a wait is written until:${notation}`;
    if (/[>,~]|xx/.test(notation))
      return 'only spaces go between inputs: link with until:control, cancel with until:contact';
    if (notation.startsWith('j.')) return 'jump first';
    return notation === '' ? 'there is no input before the *' : pattern;
  }
  if (pattern.trigger === 'hold' || pattern.trigger === 'release') {
    return 'to hold an input, repeat it, as in 4*30 or HP*30; it is let go when the next one lacks it';
  }
  const { charge, circles, steps, groups, isMotion } = pattern;
  const path = [...steps, ...Array.from({ length: circles }, () => CIRCLE).flat()];
  const buttons = groups.reduce((all, group) => all | lightest(group, names), 0);
  const token = { text, place, charge, directions: path.length > 0 ? path : [5], buttons, repeats: 1 };
  if (!count.startsWith('until')) {
    if (!/^\d+$/.test(count) || Number(count) < 1) return 'a whole number from 1, or a wait, must follow the *';
    return { ...token, repeats: Number(count) };
  }
  if (isMotion) return 'only one direction, with any buttons, can be held through a wait';
  const name = count.replace(/^until:?/, '');
  const until = parseWait(name);
  if (until !== undefined) return { ...token, until };
  return `until: takes ${WAITS.join(', ')} or a state's id.${didYouMean(name, WAITS)}`;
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

/** The spelling that works for a line in another notation, if there is one. */
function adviceFor(line: string, names: readonly Button[]): string {
  if (line.length > LONGEST_RESPELT) return '';
  const isButton = (word: string): boolean => names.some(({ name }) => name.toUpperCase() === word.toUpperCase());
  const script = respell(line.normalize('NFKC'), isButton);
  const tokens = wordsOf(script).map(({ start, end }) => parseToken(script.slice(start, end), '', names));
  return tokens.length > 0 && tokens.every((token) => typeof token !== 'string') ? `, as in ${script}` : '';
}

/** Refuses a script that is too long even if no wait takes any time. `charge` is how long a charge is held. */
export function checkLength(script: Script, charge: number): void {
  let ticks = 0;
  for (const token of script) {
    ticks += (token.directions.length + (token.charge ? charge : 0)) * token.repeats;
    if (ticks > MAX_SCRIPT_TICKS) throw tooLong(token);
  }
}

/** The error for a script that passes the limit at this token. */
export const tooLong = ({ place }: Token): ScriptError =>
  new ScriptError(`${place}: the script is longer than the limit of ${MAX_SCRIPT_TICKS} ticks`);

/** Reads a script such as `2MK until:contact 236HP 5*60`. Throws a `ScriptError` that starts with `name`. */
export function parseScript(text: string, name = 'script', buttons = USUAL_BUTTONS): Script {
  const tokens: Token[] = [];
  for (const [index, whole] of text
    .replace(/^\ufeff/, '')
    .split(LINE_END)
    .entries()) {
    const [line] = whole.split('#', 1);
    for (const { start, end } of wordsOf(line)) {
      const [word, place] = [line.slice(start, end), `${name}:${index + 1}:${start + 1}`];
      const token = parseToken(word, place, buttons);
      if (typeof token === 'string') {
        const advice = adviceFor(line, buttons);
        const cause = advice && token.includes('is not a button') ? 'scripts use the numpad for directions' : token;
        throw new ScriptError(
          `${place}: cannot read ${JSON.stringify(word.slice(0, SHOWN_LENGTH))}: ${cause}${advice}`,
        );
      }
      if (tokens.push(token) > MAX_SCRIPT_TICKS) checkLength(tokens, 0);
    }
  }
  checkLength(tokens, 0);
  return tokens;
}
