import type { Match } from '../../sim/match.js';
import { fighterOf } from '../script/seat.js';
import { tokenOf } from '../script/write.js';
import { RefusalWatch } from './refusals.js';
import { type Refusal, samplesOf, type Tick, usedControl } from './tick.js';

/** Steps a match, and keeps what happened on each tick. */
export class Tracer {
  readonly ticks: Tick[] = [];
  private readonly watch: RefusalWatch;

  constructor(
    private readonly match: Match,
    /** What does the stepping: the match, or a sync test of it. */
    private readonly stepper: { step(inputs: readonly number[]): unknown } = match,
  ) {
    this.watch = new RefusalWatch(match);
    this.keep(Array.from({ length: match.playerCount }, () => ''));
  }

  get refusals(): readonly Refusal[] {
    return this.watch.refusals;
  }

  step(inputs: readonly number[]): void {
    const { match } = this;
    const tokens = inputs.map((word, player) => tokenOf(word, fighterOf(match, player).facing, match.buttons));
    const { frame } = match;
    this.watch.beforeStep();
    try {
      this.stepper.step(inputs);
    } finally {
      // A tick that fails the sync test has happened, and belongs in the table.
      if (match.frame > frame) this.keep(tokens);
    }
    this.watch.afterStep(inputs);
  }

  private keep(inputs: readonly string[]): void {
    const { match } = this;
    const before = this.ticks.at(-1)?.fighters ?? [];
    const acted = before.flatMap(({ control }, fighter) => (usedControl(match, fighter, control) ? fighter : []));
    const tick = { tick: match.frame, inputs, fighters: samplesOf(match), events: match.events };
    this.ticks.push(acted.length > 0 ? { ...tick, acted } : tick);
  }
}
