import { BUTTON_NAMES, BUTTONS, DIRECTIONS, FIRST_BUTTON_BIT, HORIZONTAL, Input, VERTICAL } from './bits.js';

export const OPPOSITE_MODES = ['neutral', 'upPriority', 'lastWins'] as const;

/** How forgiving command recognition is. Times are ticks. */
export interface InputSettings {
  /** How long a finished command waits for its chance, counting the tick it was finished on. Default 3. */
  readonly buffer: number;
  /** The longest time between two directions of a motion, and before its button. Default 10. */
  readonly motionGap: number;
  /** How long a charge takes. Default 40. */
  readonly charge: number;
  /** The longest time between the presses of a chord. Default 2. */
  readonly chordGap: number;
  /** What left with right, and up with down, mean. Default `neutral`. */
  readonly opposites: (typeof OPPOSITE_MODES)[number];
}

export const DEFAULT_INPUT: InputSettings = { buffer: 3, motionGap: 10, charge: 40, chordGap: 2, opposites: 'neutral' };

/** A power of two, as the ring's index wraps by masking. */
export const REMEMBERED_DIRECTIONS = 16;
export const BUTTON_COUNT = BUTTON_NAMES.length;

/** What recognition remembers of one player. Times are frames, from 1; 0 means never. */
export interface InputHistory {
  rawInput: number;
  /** With opposite directions resolved. */
  heldInput: number;
  previousInput: number;
  newestDirection: number;
  /** A ring of direction changes: the frame, shifted left by four, and the direction bits. */
  readonly directions: Int32Array;
  readonly pressedAt: Int32Array;
  /** For each direction bit: when it was last pressed, and when a full charge of it was last let go. */
  readonly chargeStart: Int32Array;
  readonly chargeEnd: Int32Array;
}

export function recordInput(history: InputHistory, raw: number, now: number, settings: InputSettings): void {
  const previous = history.heldInput;
  history.previousInput = previous;
  if (raw === history.rawInput) return;
  const held =
    (raw & BUTTONS) | resolveAxis(history, raw, HORIZONTAL, settings) | resolveAxis(history, raw, VERTICAL, settings);
  history.rawInput = raw;
  history.heldInput = held;

  const pressed = held & ~previous;
  for (let button = 0; button < BUTTON_COUNT; button++) {
    if (pressed & (1 << (button + FIRST_BUTTON_BIT))) history.pressedAt[button] = now;
  }
  if (((held ^ previous) & DIRECTIONS) === 0) return;
  history.newestDirection = (history.newestDirection + 1) & (REMEMBERED_DIRECTIONS - 1);
  history.directions[history.newestDirection] = (now << 4) | (held & DIRECTIONS);
  for (let bit = 0; bit < 4; bit++) {
    if (pressed & (1 << bit)) history.chargeStart[bit] = now;
    const released = previous & ~held & (1 << bit);
    if (released && now - history.chargeStart[bit] >= settings.charge) history.chargeEnd[bit] = now;
  }
}

function resolveAxis(history: InputHistory, raw: number, axis: number, settings: InputSettings): number {
  if ((raw & axis) !== axis) return raw & axis;
  if (settings.opposites === 'upPriority') return axis & Input.Up;
  if (settings.opposites === 'neutral') return 0;
  const before = history.rawInput & axis;
  if (before === axis) return history.heldInput & axis;
  // Pressed on the same tick, neither is last, and choosing one would favour a side.
  return before === 0 ? 0 : axis & ~before;
}

/** The entry `age` changes before the newest. */
export function directionEntry(history: InputHistory, age: number): number {
  return history.directions[(history.newestDirection - age) & (REMEMBERED_DIRECTIONS - 1)];
}

/** The buttons that were pressed no earlier than `since`. */
export function pressedSince(history: InputHistory, since: number): number {
  let buttons = 0;
  for (let button = 0; button < BUTTON_COUNT; button++) {
    const at = history.pressedAt[button];
    if (at > 0 && at >= since) buttons |= 1 << (button + FIRST_BUTTON_BIT);
  }
  return buttons;
}

/** When an `Input` bit, given by its position, last went down. */
export function lastPressOf(history: InputHistory, position: number): number {
  return position < FIRST_BUTTON_BIT ? history.chargeStart[position] : history.pressedAt[position - FIRST_BUTTON_BIT];
}

/** When any of these `Input` bits last went down. */
export function latestPressOf(history: InputHistory, bits: number): number {
  let latest = 0;
  for (let position = 0; position < FIRST_BUTTON_BIT + BUTTON_COUNT; position++) {
    if (bits & (1 << position)) latest = Math.max(latest, lastPressOf(history, position));
  }
  return latest;
}
