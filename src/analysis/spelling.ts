import { BUTTON_NAMES, BUTTONS, directionBits, Input, numpadOf } from '../input/bits.js';
import { DEFAULT_INPUT } from '../input/history.js';
import type { ButtonGroup, Pattern } from '../input/pattern.js';

/** One input word for each tick, as a fighter who faces right would give it. */
export type Presses = readonly number[];

/** Upward comes last, so that the turn is complete before a jump leaves the ground. */
const CIRCLE = [6, 2, 4, 8];

export const stick = (numpad: number): number => directionBits(numpad, 1);
export const hold = (word: number, ticks: number): number[] => Array.from({ length: ticks }, () => word);

function choicesOf({ mask, count }: ButtonGroup): number[] {
  if (count === 0) return [0];
  return BUTTON_NAMES.filter((name) => Input[name] & mask).flatMap((name) =>
    choicesOf({ mask: mask & -(Input[name] << 1), count: count - 1 }).map((rest) => Input[name] | rest),
  );
}

/** The quickest ways to enter a pattern, one for each choice of buttons. Any charge must have been held before. */
export function spellings(pattern: Pattern, crouching: boolean): Presses[] {
  const path = pattern.circles > 0 ? hold(0, pattern.circles).flatMap(() => CIRCLE) : pattern.steps;
  const directions = (path.length > 0 ? path : [5]).map(stick);
  const last = (directions.pop() ?? 0) | (crouching && path.length === 0 ? Input.Down : 0);
  const chords = pattern.groups.reduce(
    (sofar, group) => sofar.flatMap((buttons) => choicesOf(group).map((more) => buttons | more)),
    [0],
  );
  return chords.map((buttons) => [...directions, last | buttons, ...(pattern.trigger === 'release' ? [last] : [])]);
}

/** What charges a pattern. Down is added to back, so that the fighter stays in place. */
export function chargeFor({ charge }: Pattern): Presses {
  return charge === 0 ? [] : hold(stick(charge === 4 ? 1 : charge), DEFAULT_INPUT.charge);
}

function tokenOf(word: number): string {
  return numpadOf(word, 1) + BUTTON_NAMES.filter((name) => word & Input[name]).join('+');
}

/** Presses as a script: `2MK 5*8 236HP`. */
export function scriptOf(presses: Presses): string {
  const tokens: string[] = [];
  let motion = '';
  for (let start = 0, end = 0; start < presses.length; start = end) {
    const word = presses[start];
    while (end < presses.length && presses[end] === word) end++;
    const single = end - start === 1;
    // A script reads two equal digits as a double tap, and has no use for a neutral inside a motion.
    const joins = single && word !== 0 && !(motion !== '' && motion.endsWith(String(numpadOf(word, 1))));
    if (!joins && motion !== '') tokens.push(motion);
    motion = (joins ? motion : '') + tokenOf(word);
    if (joins && (word & BUTTONS) === 0) continue;
    tokens.push(single ? motion : `${motion}*${end - start}`);
    motion = '';
  }
  return [...tokens, motion].join(' ').trim();
}
