import { BUTTON_NAMES, Input } from './bits.js';

/** One of the nine buttons of an input word, by its usual name. */
export type ButtonSlot = (typeof BUTTON_NAMES)[number];

/**
 * A game's own names for its buttons. A list names the slots LP, MP, HP, LK, MK, HK, S1, S2 and Taunt in that order.
 * An object picks the slots: `{ A: 'LP', B: 'LK', C: 'HP', D: 'HK' }`.
 */
export type ButtonNames = readonly string[] | Readonly<Record<string, ButtonSlot>>;

/** A button of a game. */
export interface Button {
  /** What commands, scripts and screens call it. */
  readonly name: string;
  /** Its `Input` bit. */
  readonly bit: number;
}

export const USUAL_BUTTONS: readonly Button[] = Object.freeze(
  BUTTON_NAMES.map((name) => Object.freeze({ name, bit: Input[name] })),
);

export function buttonsFrom(names: ButtonNames | undefined): readonly Button[] {
  if (names === undefined) return USUAL_BUTTONS;
  const slots: [string, ButtonSlot][] = Array.isArray(names)
    ? names.map((name, i) => [name, BUTTON_NAMES[i]])
    : (Object.entries(names) as [string, ButtonSlot][]);
  return Object.freeze(slots.map(([name, slot]) => Object.freeze({ name, bit: Input[slot] })));
}

/** A slot that the game has no name for keeps its usual one. */
export function buttonName(bit: number, buttons: readonly Button[]): string {
  return [...buttons, ...USUAL_BUTTONS].find((button) => button.bit === bit)?.name ?? '';
}
