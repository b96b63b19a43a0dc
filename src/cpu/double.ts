import { Input } from '../input/bits.js';
import type { Presses } from '../replay/script/spelling.js';
import { whyNot } from '../sim/body/readiness.js';
import type { FighterEntity } from '../sim/entity.js';

/** How an enemy was seen to go about its habit. Lengths are thousandths. */
export interface Routine {
  readonly presses: Presses;
  /** What it holds until then on the ground: forward for one who walks up, a jump's direction, or a charge. */
  readonly approach: number;
  /** One who walks up attacks from this close. */
  readonly range: number;
  /** For an attack in the air: the speed upward at which it comes. */
  readonly rise?: number;
}

export const isJumping = (routine: Routine | undefined): boolean => routine?.rise !== undefined;

/** Plays the enemy's part in a rehearsal: it does once what it has kept doing. */
export class Double {
  private next = 0;

  constructor(private readonly routine: Routine) {}

  /** An enemy who is at it already has nothing more to press. */
  begin(foe: FighterEntity): void {
    this.next = foe.state.type === 'attack' && !foe.moveBlocked && !foe.moveHit ? this.routine.presses.length : 0;
  }

  get hasAttacked(): boolean {
    return this.next >= this.routine.presses.length;
  }

  press(foe: FighterEntity, victim: FighterEntity): number {
    const { presses, approach, range, rise } = this.routine;
    if (this.hasAttacked) return 0;
    const isPlaced =
      rise === undefined
        ? approach !== Input.Right || Math.abs(foe.x - victim.x) <= range
        : !foe.grounded && foe.view.vz <= rise;
    return this.next > 0 || (isPlaced && whyNot(foe, 'act') === undefined) ? presses[this.next++] : approach;
  }
}
