import type { MatchEvent } from '../../define/events.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { Replay } from '../file/replay.js';
import { type Combo, combosOf, lastExchange, type Visit, visitsOf } from './measure.js';
import { type Tabled, type TableOptions, tableOf } from './table.js';
import type { Refusal, Sample, Tick } from './tick.js';

/** What one fighter did in a run. */
export class FighterTrace {
  /** @internal */
  constructor(
    readonly trace: Trace,
    /** Its index in `match.fighters`. */
    readonly index: number,
  ) {}

  /** The fighter after a tick; 0 is the start. */
  at(tick: number): Sample {
    const { ticks } = this.trace;
    const found = ticks[tick - ticks[0].tick];
    if (found) return found.fighters[this.index];
    const bound =
      tick < ticks[0].tick ? `began on tick ${ticks[0].tick}` : `ended on tick ${ticks[ticks.length - 1].tick}`;
    throw new RangeError(`there is no tick ${tick}: the run ${bound}`);
  }

  /** The fighter when the run ended. */
  get end(): Sample {
    return this.trace.ticks[this.trace.ticks.length - 1].fighters[this.index];
  }

  /** Every state that it was in, in order. */
  get states(): readonly Visit[] {
    const { fighters, states } = worldOf(this.trace.match);
    // In a throw, it passes through states of the holder's.
    const known = [...states, ...fighters[this.index].program.states];
    return visitsOf(this.trace.ticks, this.index, (id) => known.findLast((state) => state.id === id)?.name ?? '');
  }

  /** The combos that it began, single hits included. */
  get combos(): readonly Combo[] {
    return combosOf(this.trace.ticks, teamsOf(this.trace)).filter(({ attacker }) => attacker === this.index);
  }

  /** How many ticks before its enemy it could act, after their last contact. Undefined if either never could. */
  get advantage(): number | undefined {
    const { own, enemy } = lastExchange(this.trace.ticks, teamsOf(this.trace), this.index) ?? {};
    return own === undefined || enemy === undefined ? undefined : enemy - own;
  }

  /** Its commands that did not come out, and why. */
  get refusals(): readonly Refusal[] {
    return this.trace.refusals.filter(({ fighter }) => fighter === this.index);
  }
}

export const teamsOf = ({ match }: Trace): number[] => match.fighters.map(({ team }) => team);

/** Everything that happened in a run. */
export class Trace implements Tabled {
  /** In team order. */
  readonly fighters: readonly FighterTrace[];
  /** The player of each fighter, from 0. */
  readonly players: readonly number[];

  /** @internal */
  constructor(
    /** The match as the run left it. */
    readonly match: Match,
    /** The start, then each step. */
    readonly ticks: readonly Tick[],
    /** The commands that did not come out, in order. */
    readonly refusals: readonly Refusal[],
    /** The run as a replay, for `formatReplay`. */
    readonly replay: () => Replay,
  ) {
    this.fighters = match.fighters.map((_, index) => new FighterTrace(this, index));
    this.players = worldOf(match).setup.members.map(({ player }) => player);
  }

  /** The first player's fighter; in a tag match, the one who started. */
  get p1(): FighterTrace {
    return this.fighters[0];
  }

  /** The second player's. */
  get p2(): FighterTrace {
    const fighter = this.fighters[this.players.indexOf(1)];
    if (fighter) return fighter;
    throw new RangeError('there is no p2: the match has one player');
  }

  /** The events of all ticks. */
  get events(): readonly MatchEvent[] {
    return this.ticks.flatMap(({ events }) => events);
  }

  /** Inputs, states, positions, health, contacts and refused commands, as text. */
  table(options?: TableOptions): string {
    return tableOf(this, options);
  }
}
