import { Base } from '../../define/base-ids.js';
import type { MatchEvent, MatchEventType } from '../../define/events.js';

/** These are many, and the scene already tells what they do. */
const UNSEEN = new Set<MatchEventType>(['state', 'command', 'spawn', 'remove', 'effectStart', 'effectStop']);
/** No effect outlasts this many ticks. */
const MEMORY = 300;
/** Bounds the log while nothing is drawn, as in a hidden tab. */
const CAPACITY = 512;

const sparkIdOf = (id: string): string => `${id}:spark`;

/** A quick rise is only a command that leads from one base state to another, so no hook is there to show it. */
function shownOf(event: MatchEvent): MatchEvent[] {
  if (event.cause !== 'command' || event.from !== Base.lying || event.to !== Base.getUp)
    return UNSEEN.has(event.type) ? [] : [event];
  const { id, frame, actor, x, z } = event;
  const cue = { frame, actor, other: -1, name: 'quickRise', value: 0, x, z };
  return [
    { ...cue, id, type: 'sound' },
    { ...cue, id: sparkIdOf(id), type: 'spark' },
  ];
}

/** An event that may still show. */
export interface LoggedEvent {
  readonly event: MatchEvent;
  /** True until it has been drawn once. */
  fresh: boolean;
}

/** The recent events. An effect is a function of its event's age, so pausing and seeking need nothing special. */
export class EventLog {
  private readonly entries = new Map<string, LoggedEvent>();

  add(events: Iterable<MatchEvent>): void {
    for (const event of [...events].flatMap(shownOf)) {
      if (!this.entries.has(event.id)) this.entries.set(event.id, { event, fresh: true });
    }
    for (const id of this.entries.keys()) {
      if (this.entries.size <= CAPACITY) break;
      this.entries.delete(id);
    }
  }

  remove(id: string): void {
    this.entries.delete(id);
    this.entries.delete(sparkIdOf(id));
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
