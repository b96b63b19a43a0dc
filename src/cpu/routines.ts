import { actionsOf } from '../analysis/search/actions.js';
import type { Actor } from '../define/actor.js';
import { Input } from '../input/bits.js';
import { toFixed } from '../math/fixed.js';
import type { Routine } from './double.js';
import type { Facts } from './moves.js';

/** Fewer ticks forward than this are part of a motion, and a walk counts as leading to an attack for so many more. */
const WALK = { least: 2, lately: 8 };

/** Remembers how the enemy has gone about each attack: from where it stood, after walking up, or at what point of a jump. */
export class Routines {
  private readonly known = new Map<Facts, Routine>();
  private walked = 0;
  private sinceWalk = Number.POSITIVE_INFINITY;
  private rise = 0;

  of(attack: Facts | undefined): Routine | undefined {
    return attack && this.known.get(attack);
  }

  /** Call once a tick, after `note`. */
  watch(foe: Actor): void {
    const isWalking = foe.grounded && foe.control.ability && foe.vx * foe.facing > 0;
    this.walked = isWalking ? this.walked + 1 : 0;
    this.sinceWalk = this.walked >= WALK.least ? 0 : this.sinceWalk + 1;
    this.rise = foe.vz;
  }

  /** The enemy has begun an attack. */
  note(attack: Facts, me: Actor, foe: Actor): void {
    const action = actionsOf(attack.state.program).find(({ outcomes, only }) => !only && outcomes.has(attack.state));
    if (!action) return;
    const { presses, isCharge } = action;
    const range = toFixed(Math.abs(foe.x - me.x));
    const before = this.known.get(attack);
    const heading = foe.vx * foe.facing;
    const jump = Input.Up | (heading > 0 ? Input.Right : heading < 0 ? Input.Left : 0);
    if (this.rise !== 0) this.known.set(attack, { presses, approach: jump, range, rise: this.rise });
    else if (this.sinceWalk < WALK.lately) this.known.set(attack, { presses, approach: Input.Right, range });
    // One who walks up need not, when it is close enough already.
    else if (before?.approach !== Input.Right || range > before.range)
      this.known.set(attack, { presses, approach: isCharge ? Input.Down | Input.Left : 0, range });
  }
}
