import { BUTTONS, countBits, DIRECTIONS, directionBits, numpadOf } from './bits.js';
import {
  directionEntry,
  type InputHistory,
  type InputSettings,
  pressedSince,
  REMEMBERED_DIRECTIONS,
} from './history.js';
import type { Pattern } from './pattern.js';

/**
 * Tests patterns against one player's history. Directions are stored absolute and read by the present facing, so a
 * motion that spans a side switch resolves alike on both sides.
 */
export class Recogniser {
  private history!: InputHistory;
  private now = 0;
  private facing = 1;
  private spentAt = 0;

  constructor(private readonly settings: InputSettings) {}

  /** Motions that ended by `spentAt` have been used. */
  focus(history: InputHistory, now: number, facing: number, spentAt: number): void {
    this.history = history;
    this.now = now;
    this.facing = facing;
    this.spentAt = spentAt;
  }

  /** Whether the pattern is completed, or held, on this tick. */
  matches(pattern: Pattern): boolean {
    if (!this.triggered(pattern)) return false;
    if (pattern.circles > 0) return this.circled(pattern.circles);
    if (pattern.isMotion) return this.stepFound(pattern, pattern.steps.length - 1, 0, this.now);
    return (pattern.sticks & (1 << numpadOf(this.history.heldInput, this.facing))) !== 0;
  }

  private triggered(pattern: Pattern): boolean {
    const { heldInput: held, previousInput: previous } = this.history;
    switch (pattern.trigger) {
      case 'hold':
        return hasChord(pattern, held);
      case 'direction':
        return ((held ^ previous) & DIRECTIONS) !== 0;
      case 'release':
        return (previous & ~held & pattern.buttons) !== 0 && hasChord(pattern, previous);
      case 'press':
        if ((held & ~previous & pattern.buttons) === 0) return false;
        return pattern.chord === 1 || hasChord(pattern, pressedSince(this.history, this.now - this.settings.chordGap));
    }
  }

  /** Looks for `steps[index]` from `fromAge` changes back, close enough to what followed it at frame `next`. */
  private stepFound(pattern: Pattern, index: number, fromAge: number, next: number): boolean {
    if (index < 0) return pattern.charge === 0 || this.charged(pattern.charge, next);
    const { steps } = pattern;
    const last = index === steps.length - 1;
    const tap = steps[index] === 5 || steps[index + 1] === 5;
    // A motion's first direction may have been held for any time; a tap's may not.
    const mayLinger = index === 0 && pattern.charge === 0 && !tap;
    const adjacent = last ? pattern.trigger === 'direction' : tap;
    for (let age = fromAge; age < REMEMBERED_DIRECTIONS; age++) {
      const entry = directionEntry(this.history, age);
      const start = entry >> 4;
      const end = age === 0 ? this.now : directionEntry(this.history, age - 1) >> 4;
      if (next - (mayLinger ? end : start) > this.settings.motionGap) return false;
      if (last && start <= this.spentAt) return false;
      if (this.fits(pattern, steps[index], entry) && this.stepFound(pattern, index - 1, age + 1, start)) return true;
      if (adjacent || start === 0) return false;
    }
    return false;
  }

  /** After a charge, a diagonal counts for both its sides: `[2]8K` comes out of 1 to 7. */
  private fits(pattern: Pattern, step: number, entry: number): boolean {
    const wanted = directionBits(step, this.facing);
    return (entry & (pattern.charge > 0 && wanted !== 0 ? wanted : DIRECTIONS)) === wanted;
  }

  private charged(direction: number, next: number): boolean {
    const { heldInput, chargeStart, chargeEnd } = this.history;
    const wanted = directionBits(direction, this.facing);
    for (let bit = 0; bit < 4; bit++) {
      if ((wanted & (1 << bit)) === 0) continue;
      const stillHeld = (heldInput & (1 << bit)) !== 0 && next - chargeStart[bit] >= this.settings.charge;
      const letGo = chargeEnd[bit] > this.spentAt && Math.abs(next - chargeEnd[bit]) <= this.settings.motionGap;
      if (!stillHeld && !letGo) return false;
    }
    return true;
  }

  /** A circle is all four sides of the gate, in four or more moves of the stick, within three motion gaps. */
  private circled(circles: number): boolean {
    const since = Math.max(this.spentAt, this.now - 3 * circles * this.settings.motionGap);
    let sides = 0;
    let moves = 0;
    let found = 0;
    for (let age = 0; age < REMEMBERED_DIRECTIONS && found < circles; age++) {
      if (age > 0 && directionEntry(this.history, age - 1) >> 4 <= since) break;
      const bits = directionEntry(this.history, age) & DIRECTIONS;
      sides |= bits;
      if (bits !== 0) moves++;
      if (sides !== DIRECTIONS || moves < 4) continue;
      found++;
      sides = moves = 0;
    }
    return found === circles;
  }
}

export function hasChord(pattern: Pattern, word: number): boolean {
  for (let i = 0; i < pattern.groups.length; i++) {
    const group = pattern.groups[i];
    if (countBits(word & BUTTONS & group.mask) < group.count) return false;
  }
  return true;
}
