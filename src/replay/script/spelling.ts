import { BUTTON_NAMES, directionBits, Input } from '../../input/bits.js';
import { type Button, USUAL_BUTTONS } from '../../input/buttons.js';
import type { InputSettings } from '../../input/history.js';
import type { ButtonGroup, Pattern } from '../../input/pattern.js';
import { CIRCLE } from './parse.js';
import { scriptOfTokens, tokenOf } from './write.js';

/** One input word for each tick, as a fighter who faces right would give it. */
export type Presses = readonly number[];

export const stick = (numpad: number): number => directionBits(numpad, 1);

export function hold(word: number, ticks: number): number[] {
  const presses: number[] = [];
  while (presses.length < ticks) presses.push(word);
  return presses;
}

function choicesOf({ mask, count }: ButtonGroup): number[] {
  if (count === 0) return [0];
  return BUTTON_NAMES.filter((name) => Input[name] & mask).flatMap((name) =>
    choicesOf({ mask: mask & -(Input[name] << 1), count: count - 1 }).map((rest) => Input[name] | rest),
  );
}

/** The quickest ways to enter a pattern, one for each choice of the game's buttons. Any charge must come before. */
export function spellings(pattern: Pattern, crouching: boolean, names: readonly Button[]): Presses[] {
  const present = names.reduce((mask, { bit }) => mask | bit, 0);
  const path = pattern.circles > 0 ? hold(0, pattern.circles).flatMap(() => CIRCLE) : pattern.steps;
  const directions = (path.length > 0 ? path : [5]).map(stick);
  const last = (directions.pop() ?? 0) | (crouching && path.length === 0 ? Input.Down : 0);
  const chords = pattern.groups.reduce(
    (sofar, { mask, count }) =>
      sofar.flatMap((buttons) => choicesOf({ mask: mask & present, count }).map((more) => buttons | more)),
    [0],
  );
  return chords.map((buttons) => [...directions, last | buttons, ...(pattern.trigger === 'release' ? [last] : [])]);
}

/** What charges a pattern. Down is added to back, so that the fighter stays in place. */
export function chargeFor({ charge }: Pattern, settings: InputSettings): Presses {
  return charge === 0 ? [] : hold(stick(charge === 4 ? 1 : charge), settings.charge);
}

/** Presses as a script, such as `2MK 5*8 236HP`. */
export const scriptOf = (presses: Presses, buttons = USUAL_BUTTONS): string =>
  scriptOfTokens(presses.map((word) => tokenOf(word, 1, buttons)));
