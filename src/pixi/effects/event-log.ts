import type { MatchEvent, MatchEventType } from '../../define/events.js';

const PRESENTED = new Set<MatchEventType>(['spark', 'sound', 'shake', 'flash', 'superFreeze', 'hit', 'throwBreak']);
/** No effect outlasts this many ticks. */
const MEMORY = 300;
/** Bounds the log while nothing is drawn, as in a hidden tab. */
const CAPACITY = 512;

/** An event that may still show. */
export interface LoggedEvent {
  readonly event: MatchEvent;
  /** Its actor's facing when it was first drawn; 0 until then. */
  facing: number;
}

/** The recent events. An effect is a function of its event's age, so pausing and seeking need nothing special. */
export class EventLog {
  private readonly entries = new Map<string, LoggedEvent>();

  add(events: Iterable<MatchEvent>): void {
    for (const event of events) {
      if (!PRESENTED.has(event.type) || this.entries.has(event.id)) continue;
      this.entries.set(event.id, { event, facing: 0 });
    }
    for (const id of this.entries.keys()) {
      if (this.entries.size <= CAPACITY) break;
      this.entries.delete(id);
    }
  }

  remove(id: string): void {
    this.entries.delete(id);
  }

  clear(): void {
    this.entries.clear();
  }

  /** The events up to `frame`. Later ones are forgotten: time went back, and they will be played again if they recur. */
  at(frame: number): LoggedEvent[] {
    const current: LoggedEvent[] = [];
    for (const entry of this.entries.values()) {
      const age = frame - entry.event.frame;
      if (age < 0 || age > MEMORY) this.entries.delete(entry.event.id);
      else current.push(entry);
    }
    return current;
  }
}
