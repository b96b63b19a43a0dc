import { CHECKED_FIELDS, type Checkpoint } from './replay.js';
import { type Change, restOf, shown, type Track, valueOn } from './tracks.js';

/** One second with two fighters, and less often with more. */
const TICKS_PER_FIGHTER = 30;

/** The change that is in force on a tick. */
export function changeOn({ field, changes }: Track, tick: number): Change {
  let [low, high] = [0, changes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (changes[middle].tick <= tick) low = middle + 1;
    else high = middle;
  }
  return changes[low - 1] ?? restOf(field);
}

/** Reads a fighter's checkpoint of any tick off the tracks. Off the stage, its state is -1 and its place 0. */
export function checkpointReader(tracks: readonly Track[], fighter: number): (tick: number) => Checkpoint {
  const subject = `p${fighter + 1}`;
  const own = CHECKED_FIELDS.map(
    (field) => tracks.find((one) => one.subject === subject && one.field === field) ?? { subject, field, changes: [] },
  );
  return (tick) => {
    const [state, x, z, health, meter] = own.map((track) => +shown(track.field, valueOn(changeOn(track, tick), tick)));
    return state >= 0
      ? { tick, fighter, state, x, z, health, meter }
      : { tick, fighter, state: -1, x: 0, z: 0, health, meter };
  };
}

/** The fighters at regular ticks, and at the end. */
export function checkpointsOf(tracks: readonly Track[], fighters: number, ticks: number): Checkpoint[] {
  const interval = TICKS_PER_FIGHTER * Math.max(2, fighters);
  const readers = Array.from({ length: fighters }, (_, fighter) => checkpointReader(tracks, fighter));
  const checked = Array.from({ length: Math.ceil(ticks / interval) }, (_, i) => Math.min((i + 1) * interval, ticks));
  return checked.flatMap((tick) => readers.map((read) => read(tick)));
}
