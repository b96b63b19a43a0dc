import type { Cause, MatchEvent, MatchEventType } from '../define/events.js';
import { fromFixed } from '../math/fixed.js';
import type { Entity } from './entity.js';

/** An event as the hot path writes it. Lengths are thousandths. */
export class Entry {
  type: MatchEventType = 'state';
  actor = -1;
  other = -1;
  name = '';
  value = 0;
  x = 0;
  z = 0;
  counter = false;
  hitBoxTag = '';
  from = -1;
  to = -1;
  cause: Cause = 'start';
}

/** Only a shake's value is a length. */
export const publishedValue = ({ type, value }: Entry): number => (type === 'shake' ? fromFixed(value) : value);

const NONE: readonly MatchEvent[] = Object.freeze([]);

/** The events since the last step began. Entries are reused, and become objects only when somebody reads them. */
export class EventLog {
  readonly entries: Entry[] = [];
  length = 0;
  private published = NONE;

  /** The entry is returned for the fields that only some types have. */
  add(type: MatchEventType, actor: Entity | undefined, other?: Entity, name = '', value = 0): Entry {
    if (this.length === this.entries.length) this.entries.push(new Entry());
    const entry = this.entries[this.length++];
    entry.type = type;
    entry.actor = actor ? actor.id : -1;
    entry.other = other ? other.id : -1;
    entry.name = name;
    entry.value = value;
    entry.x = actor ? actor.x : 0;
    entry.z = actor ? actor.z : 0;
    return entry;
  }

  truncate(length: number): void {
    this.length = length;
    this.published = NONE;
  }

  read(frame: number): readonly MatchEvent[] {
    if (this.published.length === this.length) return this.published;
    const repeats = new Map<string, number>();
    this.published = this.entries.slice(0, this.length).map((entry) => {
      const { type, actor, other, name, from, to, cause, counter, hitBoxTag } = entry;
      const key = `${frame}:${type}:${actor}:${other}:${type === 'state' ? to : name}`;
      const repeat = repeats.get(key) ?? 0;
      repeats.set(key, repeat + 1);
      const value = publishedValue(entry);
      const event = {
        id: `${key}:${repeat}`,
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
      return type === 'hit' ? Object.assign(event, { counter }, hitBoxTag && { hitBoxTag }) : event;
    });
    return this.published;
  }
}
