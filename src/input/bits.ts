/** The bits of one player's input word. Directions are absolute, not relative to facing. */
export const Input = Object.freeze({
  Up: 1,
  Down: 2,
  Left: 4,
  Right: 8,
  LP: 16,
  MP: 32,
  HP: 64,
  LK: 128,
  MK: 256,
  HK: 512,
  S1: 1024,
  S2: 2048,
  Taunt: 4096,
} as const);

export const BUTTON_NAMES = ['LP', 'MP', 'HP', 'LK', 'MK', 'HK', 'S1', 'S2', 'Taunt'] as const;
export const FIRST_BUTTON_BIT = 4;
export const VERTICAL = Input.Up | Input.Down;
export const HORIZONTAL = Input.Left | Input.Right;
export const DIRECTIONS = VERTICAL | HORIZONTAL;
export const PUNCHES = Input.LP | Input.MP | Input.HP;
export const KICKS = Input.LK | Input.MK | Input.HK;
export const BUTTONS = PUNCHES | KICKS | Input.S1 | Input.S2 | Input.Taunt;
export const ALL_INPUTS = DIRECTIONS | BUTTONS;

/** Swaps left and right. */
export function mirrorInput(word: number): number {
  return (word & ~HORIZONTAL) | ((word & Input.Left) << 1) | ((word & Input.Right) >> 1);
}

/** A word as entered facing right, for a fighter with this facing. It also turns such a word back. */
export const inputFacing = (word: number, facing: number): number => (facing > 0 ? word : mirrorInput(word));

/** The bits that have gone down between two words, and above them those that have come up. */
export const edgesOf = (before: number, now: number): number => (now & ~before) | ((before & ~now) << 16);

/** The numpad digit of a word for a fighter with this facing: 6 is forward. Opposites cancel. */
export function numpadOf(word: number, facing: number): number {
  const right = ((word >> 3) & 1) - ((word >> 2) & 1);
  const up = (word & 1) - ((word >> 1) & 1);
  return 5 + (facing > 0 ? right : 0 - right) + 3 * up;
}

/** The direction bits of a numpad digit for a fighter with this facing. */
export function directionBits(numpad: number, facing: number): number {
  const across = (((numpad - 1) % 3) - 1) * facing;
  const vertical = numpad >= 7 ? Input.Up : numpad <= 3 ? Input.Down : 0;
  return vertical | (across > 0 ? Input.Right : across < 0 ? Input.Left : 0);
}

export function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}
