import type { CompiledState, Program } from '../../define/compile/program.js';
import type { Presses } from '../../replay/script/spelling.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { mayCommand, tookTurn } from '../control.js';
import type { Action } from './actions.js';
import type { Ring } from './ring.js';

/** One tick of a line, on which something else could be pressed. */
export class Moment {
  /** The match before the tick. */
  snapshot!: Snapshot;
  program!: Program;
  /** The player's state before the tick and after it, and a mask over `STANCES` of both. */
  from!: CompiledState;
  to!: CompiledState;
  stances = 0;
  /** Some command that needs control could fire, if only as a cancel. */
  open = false;
  frozen = false;
  /** While a throw can be broken: the id of the pattern that does it. */
  breaks = 0;

  get tick(): number {
    return this.snapshot.frame + 1;
  }

  /** Whether an action could take effect on this tick. Only playing it shows whether it does. */
  suits({ program, stances, only, needsControl, commands, breaks }: Action): boolean {
    if (program !== this.program) return false;
    if (breaks !== undefined) return breaks === this.breaks;
    if (commands.size === 0) return true;
    if (this.frozen || (stances & this.stances) === 0 || (needsControl && !this.open)) return false;
    return !only || only.has(this.from) || only.has(this.to);
  }
}

/** A way of waiting, such as guarding, walking or jumping, with a snapshot of each tick. It is filled again and again. */
export class Line {
  readonly moments: Moment[] = [];
  length = 0;
  /** From the question's tick to the line's first moment, and then one for each moment. */
  lead: Presses = [];
  presses: Presses = [];
  /** The first moment after the presses that began it. */
  first = 0;
  /** The names of what has been done so far. */
  after: readonly string[] = [];
  /** What it holds while nothing else is pressed. */
  held = 0;
  /** The ticks on which the enemy first and last touches the player, or 0. */
  firstTouch = 0;
  lastTouch = 0;
  /** What the player did about the first. */
  defence = '';

  /** Call before a step. Gives the snapshot of the match as it is. */
  open({ match, me }: Ring): Snapshot {
    this.moments[this.length] ??= new Moment();
    const moment = this.moments[this.length++];
    moment.snapshot = match.save(moment.snapshot);
    moment.program = me.program;
    moment.from = me.state;
    moment.stances = me.stanceBit;
    moment.open = mayCommand(me);
    moment.breaks = me.fighter.holder !== 0 && me.fighter.breakTicks > 0 ? me.fighter.breakPattern : 0;
    return moment.snapshot;
  }

  /** Call after it. */
  close({ me, touched, caught }: Ring): void {
    const moment = this.moments[this.length - 1];
    moment.to = me.state;
    moment.stances |= me.stanceBit;
    // A fighter who is touched on its first free tick shows no sign of that tick afterwards.
    moment.open ||= touched || mayCommand(me);
    moment.frozen = !tookTurn(me);
    if (!touched) return;
    if (this.firstTouch === 0) this.defence = caught ? 'Parry' : 'Guard';
    this.firstTouch ||= moment.tick;
    this.lastTouch = moment.tick;
  }

  /** All presses before a moment. */
  pressesBefore(index: number): number[] {
    return [...this.lead, ...this.presses.slice(0, index)];
  }
}
