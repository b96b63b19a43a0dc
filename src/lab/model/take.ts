import type { MatchEvent } from '../../define/events.js';
import { fromFixed } from '../../math/fixed.js';
import type { Entry } from '../../sim/event-log.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { messageOf } from '../content/content.js';
import { CAN_ACT, type Sample, sampleOf } from './phases.js';

/** One word for each player, for each tick. Entry 0 leads from tick 0 to tick 1. */
export type Inputs = (readonly number[])[];

const KEYFRAME_TICKS = 60;

/** `match.events` spends a fifth of a re-simulation on ids that survive a rollback. Here a serial number will do. */
function eventOf(entry: Entry, frame: number, serial: number): MatchEvent {
  const { type, actor, other, name, counter, from, to, cause } = entry;
  const value = type === 'shake' ? fromFixed(entry.value) : entry.value;
  const event = {
    id: String(serial),
    type,
    frame,
    actor,
    other,
    name,
    value,
    x: fromFixed(entry.x),
    z: fromFixed(entry.z),
  };
  if (type === 'state') return Object.assign(event, { from, to, cause });
  return type === 'hit' ? Object.assign(event, { counter }) : event;
}

/**
 * One version of the content playing a recording: a match that can stand at any tick, and what happened on each tick
 * that it has reached. It begins at tick 0, or after a live swap where the match stands, and then knows what happened
 * before from the take that it goes on from.
 */
export class Take {
  readonly first: number;
  /** The last tick simulated so far. */
  reach: number;
  /** Why the tick after `reach` cannot be simulated. */
  fault: string | undefined;
  /** How many of the first ticks are the performance of a script. */
  scriptTicks = 0;
  /** Counts the times that ticks which had been simulated were dropped. */
  cuts = 0;
  private readonly keyframes: Snapshot[];
  private readonly samples: Sample[];
  private readonly events: MatchEvent[];
  /** For each tick, how many events there have been by its end. */
  private readonly eventCounts: number[];

  constructor(
    readonly match: Match,
    readonly inputs: Inputs,
    earlier?: Take,
  ) {
    const tick = match.frame;
    this.first = this.reach = tick;
    this.keyframes = [match.save()];
    this.samples =
      earlier?.samples.slice(0, (tick + 1) * match.fighters.length) ??
      match.fighters.map(({ control }) => (control.ability ? CAN_ACT : 0));
    this.events = earlier?.eventsIn(0, tick) ?? [...match.events];
    this.eventCounts = earlier?.eventCounts.slice(0, tick + 1) ?? [this.events.length];
    this.scriptTicks = earlier?.scriptTicks ?? 0;
  }

  get tick(): number {
    return this.match.frame;
  }

  get eventCount(): number {
    return this.events.length;
  }

  /** Goes as near to a tick as the recording, and any fault, allow. */
  seek(tick: number): void {
    const goal = Math.max(this.first, Math.min(tick, this.inputs.length));
    const keyframe = this.keyframeFor(goal);
    if (goal < this.tick || keyframe.frame > this.tick) this.match.load(keyframe);
    while (this.tick < goal && this.step());
  }

  /** The latest snapshot from which a tick can be reached. */
  keyframeFor(tick: number): Snapshot {
    return this.keyframes[Math.floor(Math.max(0, Math.min(tick, this.reach) - this.first) / KEYFRAME_TICKS)];
  }

  /** Ends the recording at the present tick. */
  cut(): void {
    this.forgetFuture();
    this.inputs.length = this.tick;
  }

  /** Plays a new tick at the end of the recording. Its inputs are kept even if a hook throws. */
  record(words: readonly number[]): void {
    this.inputs.push(words);
    this.step();
  }

  sampleAt(tick: number, fighter: number): Sample {
    return this.samples[tick * this.match.fighters.length + fighter];
  }

  /** The events of ticks `from` to `to`, as far as they have been reached. */
  eventsIn(from: number, to: number): MatchEvent[] {
    const countBy = (tick: number): number => this.eventCounts[Math.min(tick, this.reach)] ?? 0;
    return this.events.slice(countBy(from - 1), countBy(to));
  }

  /** Up to `count` of the events that pass a test, from the present tick back. */
  latest(count: number, test: (event: MatchEvent) => boolean): MatchEvent[] {
    const found: MatchEvent[] = [];
    for (let i = this.eventCounts[this.tick] - 1; i >= 0 && found.length < count; i--) {
      if (test(this.events[i])) found.push(this.events[i]);
    }
    return found;
  }

  private forgetFuture(): void {
    const { tick } = this;
    this.cuts++;
    this.reach = tick;
    this.fault = undefined;
    this.keyframes.length = Math.floor((tick - this.first) / KEYFRAME_TICKS) + 1;
    this.samples.length = (tick + 1) * this.match.fighters.length;
    this.eventCounts.length = tick + 1;
    this.events.length = this.eventCounts[tick];
  }

  private step(): boolean {
    const { match } = this;
    const world = worldOf(match);
    const superFrozen = world.head.superFreeze > 0;
    if (this.fault !== undefined && this.tick === this.reach) return false;
    try {
      match.step(this.inputs[this.tick]);
    } catch (error) {
      this.forgetFuture();
      this.fault = messageOf(error);
      return false;
    }
    if (this.tick <= this.reach) return true;
    this.reach = this.tick;
    for (const entity of world.fighters) {
      this.samples.push(sampleOf(entity, this.sampleAt(this.reach - 1, entity.id), superFrozen));
    }
    for (let i = 0; i < world.events.length; i++) {
      this.events.push(eventOf(world.events.entries[i], this.reach, this.events.length));
    }
    this.eventCounts.push(this.events.length);
    if ((this.reach - this.first) % KEYFRAME_TICKS === 0) this.keyframes.push(match.save());
    return true;
  }
}
