import type { CompiledState, Program } from '../../define/compile/program.js';
import { Input } from '../../input/bits.js';
import { isFrozen } from '../../sim/body/time.js';
import { judge } from '../../sim/machine/commands.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { GROUND } from '../commands.js';
import { holdingsOf, isFree, mayCommand, tookTurn } from '../control.js';
import type { Action } from './actions.js';
import type { ComboBench } from './combo-bench.js';
import { LONGEST_LULL, LONGEST_WAIT } from './line.js';

/** The start of one tick of a lull between moves. */
export interface Moment {
  readonly snapshot: Snapshot;
  readonly program: Program;
  readonly state: CompiledState;
  readonly stanceBit: number;
  /** The attacker can move. */
  readonly free: boolean;
  /** Which commands could fire: any, those of some actions as cancels, or only those that need no control. */
  readonly open: boolean | readonly Action[];
  readonly airborne: boolean;
  readonly hits: number;
  /** The attacker does not get this tick. */
  frozen: boolean;
}

/** What happens after a line when the attacker only waits, or walks as soon as it can. */
export interface Lull {
  readonly moments: readonly Moment[];
  readonly presses: readonly number[];
  /** The first moment at which a move may begin. */
  readonly first: number;
  readonly walks: boolean;
  /** It ends because the combo does, so that a hit must come before. */
  readonly isDeadline: boolean;
  /** What the attacker has at its end. */
  readonly means: string;
}

/** The refusals that no input could change. A condition may be about the input itself. */
const CLOSED: readonly string[] = ['control', 'contact', 'stance', 'forbidden', 'meter'];

function mayCancelInto({ attacker }: ComboBench, { program, commands, presses }: Action): boolean {
  const crouching = (presses[presses.length - 1] & Input.Down) !== 0;
  try {
    return program === attacker.program && commands.some((one) => !CLOSED.includes(judge(attacker, one, crouching)));
  } catch {
    // The try reports it, with its place.
    return true;
  }
}

function allows(moment: Moment | undefined, action: Action): boolean {
  if (moment?.program !== action.program || (action.only && !action.only.has(moment.state))) return false;
  // On the ground the stick decides between standing and crouching.
  if ((action.stances & (moment.stanceBit & GROUND ? GROUND : moment.stanceBit)) === 0) return false;
  return !action.needsControl || moment.open === true || (moment.open !== false && moment.open.includes(action));
}

/** Whether an action could begin on a moment's tick: by how the tick begins, or by how it ends. */
export const mayBegin = ({ moments }: Lull, index: number, action: Action): boolean =>
  !moments[index].frozen && (allows(moments[index], action) || allows(moments[index + 1], action));

/** Plays lulls. Each uses the snapshots of the one before. */
export class Lulls {
  private readonly snapshots: Snapshot[] = [];

  constructor(
    private readonly bench: ComboBench,
    private readonly waiting: number,
  ) {}

  still(end: Snapshot, actions: readonly Action[]): Lull {
    this.bench.match.load(end);
    return { ...this.play([], [], this.waiting, actions), first: 0, walks: false };
  }

  /** The same as a still one up to a moment, from which it walks forward. */
  walking({ moments, presses }: Lull, from: number, actions: readonly Action[]): Lull {
    this.bench.match.load(moments[from].snapshot);
    const played = this.play(moments.slice(0, from), presses.slice(0, from), Input.Right, actions);
    return { ...played, first: from + 1, walks: true };
  }

  private play(moments: Moment[], presses: number[], held: number, actions: readonly Action[]) {
    const { bench, snapshots } = this;
    const { attacker, victim, match } = bench;
    let isDeadline = false;
    for (let tick = moments.length, turns = 0; turns < LONGEST_LULL && tick < LONGEST_WAIT && !isDeadline; tick++) {
      snapshots[tick] = match.save(snapshots[tick]);
      const mayCancel = !isFree(attacker) && attacker.hitstop === 0 && mayCommand(attacker);
      const moment = {
        snapshot: snapshots[tick],
        program: attacker.program,
        state: attacker.state,
        stanceBit: attacker.stanceBit,
        free: attacker.canMove,
        open: mayCancel ? actions.filter((action) => mayCancelInto(bench, action)) : isFree(attacker),
        airborne: !attacker.grounded || !victim.grounded,
        hits: victim.fighter.comboHits,
        frozen: false,
      };
      moments.push(moment);
      presses.push(held);
      // Before the first hit there is nothing to wait for, once the attacker stands free.
      if (moment.hits === 0 && attacker.state.neutral && !isFrozen(attacker)) break;
      isDeadline = !bench.goesOn(presses[tick]);
      moment.frozen = !tookTurn(attacker);
      if (tookTurn(victim)) turns++;
    }
    return { moments, presses, isDeadline, means: holdingsOf(attacker) };
  }
}
