import { changeOn } from '../file/checkpoints.js';
import { type Change, GONE, keyOf, shown, type Track, type Value, valueOn } from '../file/tracks.js';

/** A state that somebody was in. */
export interface Stay {
  /** Undefined while it is not on the stage. */
  readonly id: number | undefined;
  /** Its name, or else `state 1100`. */
  readonly label: string;
  readonly since: number;
}

const stayOf = ({ tick, value, name }: Change): Stay => ({
  id: value === GONE ? undefined : Number(value),
  label: value === GONE ? 'absence' : name || `state ${value}`,
  since: tick,
});

/** Answers questions about one run of a match from its tracks, so a recorded and a present run are read alike. */
export class Run {
  /** Every fighter and spawned actor that was ever on the stage. */
  readonly actors: readonly string[];
  private readonly byKey: Map<string, Track>;

  constructor(tracks: readonly Track[]) {
    this.byKey = new Map(tracks.map((track) => [keyOf(track.subject, track.field), track]));
    this.actors = tracks.filter(({ field }) => field === 'state').map(({ subject }) => subject);
  }

  track(subject: string, field: string): Track {
    return this.byKey.get(keyOf(subject, field)) ?? { subject, field, changes: [] };
  }

  /** In the file's units, such as pixels. */
  value(subject: string, field: string, tick: number): Value {
    return shown(field, valueOn(changeOn(this.track(subject, field), tick), tick));
  }

  number(subject: string, field: string, tick: number): number {
    return Number(this.value(subject, field, tick));
  }

  /** How much a number grew on a tick. The first tick has nothing to go by. */
  gain(subject: string, field: string, tick: number): number {
    return tick > 1 ? this.number(subject, field, tick) - this.number(subject, field, tick - 1) : 0;
  }

  stay(subject: string, tick: number): Stay {
    return stayOf(changeOn(this.track(subject, 'state'), tick));
  }

  /** The first state that it entered on this tick or later. */
  nextStay(subject: string, tick: number): Stay | undefined {
    const change = this.track(subject, 'state').changes.find((one) => one.tick >= tick);
    return change && stayOf(change);
  }
}
