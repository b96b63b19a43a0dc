import { BUTTONS, DIRECTIONS } from '../input/bits.js';

/** A press older than this would come out as a move that the player no longer wants. */
const KEPT_TICKS = 6;

/** A tick that waits takes no input. This carries a tap made on such a tick over to the next that does. */
export class MissedPresses {
  private taken = 0;
  private missed: number[] = [];

  skip(word: number): void {
    const turned = ((word ^ this.taken) & DIRECTIONS) !== 0;
    this.missed.push((word & ~this.taken & BUTTONS) | (turned ? word & DIRECTIONS : 0));
    if (this.missed.length > KEPT_TICKS) this.missed.shift();
  }

  take(word: number): number {
    let carried = 0;
    for (const missed of this.missed) carried = missed | (carried & (missed & DIRECTIONS ? BUTTONS : ~0));
    this.missed.length = 0;
    // Two directions added up would be a third that nobody pressed.
    this.taken = word | (word & DIRECTIONS ? carried & BUTTONS : carried);
    return this.taken;
  }
}
