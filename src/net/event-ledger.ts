import type { MatchEvent } from '../define/events.js';

const NONE: readonly MatchEvent[] = Object.freeze([]);

const holds = (events: readonly MatchEvent[], { id }: MatchEvent): boolean => events.some((other) => other.id === id);

/** Turns events that are simulated many times into events that are shown once, and taken back if they were wrong. */
export class EventLedger {
  fresh = NONE;
  cancelled = NONE;
  /** Both hold only what a rollback can still reach: as now simulated, and as last published. */
  private simulated: MatchEvent[] = [];
  private shown = NONE;

  add(events: readonly MatchEvent[]): void {
    this.simulated.push(...events);
  }

  rewind(frame: number): void {
    this.simulated = this.simulated.filter((event) => event.frame <= frame);
  }

  publish(confirmedFrame: number): void {
    const { simulated, shown } = this;
    this.fresh = simulated.filter((event) => !holds(shown, event));
    this.cancelled = shown.filter((event) => !holds(simulated, event));
    this.simulated = simulated.filter((event) => event.frame > confirmedFrame);
    this.shown = [...this.simulated];
  }
}
