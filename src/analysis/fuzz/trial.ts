import { inputFacing } from '../../input/bits.js';
import { type Arrangement, arrangeMatch, SyncError, SyncTest } from '../../replay/index.js';
import { fighterOf } from '../../replay/script/seat.js';
import { twinOf } from '../../replay/twin.js';
import { StateError } from '../../sim/machine/state-error.js';
import type { Match } from '../../sim/match.js';
import { HookWatch, type Invariant, InvariantWatch, type Violation } from '../invariants/index.js';
import { placeOf } from '../invariants/violation.js';
import { type Exits, findStuck, PATIENCE } from './stuck.js';

/** Both players' presses on one tick, relative to facing, so that a shrunk run still means what it did. */
export type Pair = readonly [number, number];
const REST: Pair = [0, 0];

/** Something that went wrong. */
export interface Fault {
  readonly kind: 'error' | 'stuck' | 'desync' | Invariant;
  readonly message: string;
  /** Equal for the same fault met again. */
  readonly key: string;
  /** The keys of other faults that it may be a sign of. */
  readonly alike?: readonly string[];
  /** What leads to it. */
  readonly inputs: readonly Pair[];
}

export const resting = (ticks: number): Pair[] => Array.from({ length: Math.max(0, ticks) }, () => REST);

const broken = ({ rule, message, key }: Violation, inputs: readonly Pair[]): Fault => ({
  kind: rule,
  message,
  key,
  inputs,
});

export const absolute = (pair: Pair, match: Match): number[] =>
  pair.map((press, player) => inputFacing(press, fighterOf(match, player).facing));

function faultOf(error: unknown, inputs: readonly Pair[]): Fault {
  if (error instanceof SyncError) {
    const [key, ...alike] = error.suspects.map((suspect) => `desync ${suspect}`);
    return { kind: 'desync', message: error.message, key, alike, inputs };
  }
  if (!(error instanceof StateError)) throw error;
  const { message, character, state, tick } = error;
  return {
    kind: 'error',
    message,
    key: `error ${character} ${state}`,
    inputs: [...inputs, ...resting(tick - inputs.length)],
  };
}

/** One match that is watched for faults. */
export class Trial {
  readonly match: Match;
  private readonly stepper: Pick<Match, 'step'> | SyncTest;
  private readonly inputs: Pair[] = [];
  private readonly watch: InvariantWatch;
  private readonly hooks: HookWatch;

  constructor(
    arrangement: Arrangement,
    syncTest: boolean,
    private readonly exits: Exits,
  ) {
    this.match = arrangeMatch(arrangement);
    this.stepper = syncTest ? new SyncTest(this.match) : this.match;
    this.watch = new InvariantWatch(this.match);
    this.hooks = new HookWatch(this.match);
  }

  step(pair: Pair): Fault | undefined {
    this.inputs.push(pair);
    try {
      this.stepper.step(absolute(pair, this.match));
      const violation = this.watch.check() ?? this.hooks.check();
      return violation && broken(violation, this.inputs);
    } catch (error) {
      return faultOf(error, this.inputs);
    }
  }

  /** Looks, in a copy, at what would happen if both players let go now. In play, a hit soon hides a dead end. */
  probe(): Fault | undefined {
    try {
      const stuck = findStuck(twinOf(this.match), this.exits);
      if (!stuck) return this.settle();
      const place = placeOf(stuck.state);
      const message = `${place}: p${stuck.fighter + 1} is not free after ${PATIENCE} ticks, and no input gets it out`;
      return { kind: 'stuck', message, key: `stuck ${place}`, inputs: this.inputs };
    } catch (error) {
      return faultOf(error, this.inputs);
    }
  }

  /** Most invariants are broken only by what lasts, and a player who keeps moving would hide that. */
  private settle(): Fault | undefined {
    const twin = twinOf(this.match);
    const watch = new InvariantWatch(twin);
    for (let ticks = 1; ticks <= 2 * PATIENCE; ticks++) {
      twin.step(REST);
      const violation = watch.check();
      if (violation) return broken(violation, [...this.inputs, ...resting(ticks)]);
      if (!watch.undecided) break;
    }
    return undefined;
  }

  play(inputs: readonly Pair[]): Fault | undefined {
    for (const pair of inputs) {
      const fault = this.step(pair);
      if (fault) return fault;
    }
    return this.probe();
  }
}
