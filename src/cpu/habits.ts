import type { Facts } from './moves.js';

/** An attack is a habit when the enemy opened with it this often, of so many times. */
const REPEATS = 3;
const REMEMBERED = 5;
/** A habit that has not shown for this many ticks is no longer expected. */
const FADE_TICKS = 240;

/** Notices an attack that the enemy keeps opening with. */
export class Habits {
  /** The latest strings of attacks, oldest first: each is an opener and what followed it. */
  private readonly strings: Facts[][] = [];
  private favourite: Facts | undefined;
  private ticksUnseen = 0;

  get expected(): Facts | undefined {
    return this.ticksUnseen < FADE_TICKS ? this.favourite : undefined;
  }

  /** Whether an attack is the habit, or has followed it on an earlier occasion. */
  includes(attack: Facts | undefined): boolean {
    const { expected } = this;
    if (!attack || !expected) return false;
    return this.strings.slice(0, -1).some((string) => string[0] === expected && string.includes(attack));
  }

  tick(): void {
    this.ticksUnseen++;
  }

  /** The enemy has begun an attack. */
  note(attack: Facts, isFollowUp: boolean): void {
    const { strings } = this;
    if (isFollowUp) {
      const string = strings.at(-1);
      if (string && !string.includes(attack)) string.push(attack);
      return;
    }
    if (strings.push([attack]) > REMEMBERED) strings.shift();
    const openers = strings.map(([opener]) => opener);
    this.favourite = openers.find((one) => openers.filter((other) => other === one).length >= REPEATS);
    if (attack === this.favourite) this.ticksUnseen = 0;
  }
}
