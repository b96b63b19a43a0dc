import { UNIT } from '../../math/fixed.js';

/** A whole number, a word such as `left`, or a name with its quotes. */
export type Value = number | string;

/** From this tick on a field has this value, which grows `by` so much `every` so many ticks, and `by` grows by `curve`. */
export interface Change {
  readonly tick: number;
  readonly value: Value;
  readonly by: number;
  readonly curve: number;
  readonly every: number;
  /** A state's name, for readers. It is never compared. */
  readonly name: string;
}

/** One thing that a player could see, through a whole match. Both names are spelt as in the file. */
export interface Track {
  /** `p1`, `round`, or what a fighter or the stage has spawned: `p1 "Ember"`, and `p1 "Ember" 2` while there are two. */
  readonly subject: string;
  /** A key of `FIELDS`. A gauge's label follows it: `gauge "Guard"`. */
  readonly field: string;
  /** In order of tick. A state that begins again is a change too. */
  readonly changes: readonly Change[];
}

/** The state of an actor that is not on the stage. Its place does not count meanwhile. */
export const GONE = 'gone';
/** The value of a field that a subject does not have. */
export const NONE = 'none';

/** What a replay checks, in the order of a line, each with its value before its first change. `Watcher` reads them. */
export const FIELDS = {
  state: GONE,
  form: NONE,
  role: 'point',
  facing: NONE,
  x: 0,
  z: 0,
  health: 0,
  meter: 0,
  combo: 0,
  gauge: NONE,
  number: 0,
  phase: NONE,
  timer: 0,
  wins: 0,
  winner: 0,
  reason: NONE,
} as const;

/** A field without its label. */
export const kindOf = (field: string): keyof typeof FIELDS => field.split(' ', 1)[0] as keyof typeof FIELDS;

/** Lengths and gauges are kept in thousandths. */
export const unitOf = (field: string): number => (/^([xz]$|gauge)/.test(field) ? UNIT : 1);

/** A value as the file and messages show it. */
export const shown = (field: string, value: Value): Value =>
  typeof value === 'number' ? value / unitOf(field) : value;

/** What a field has before its first change. */
export const restOf = (field: string): Change => ({
  tick: 0,
  value: FIELDS[kindOf(field)],
  by: 0,
  curve: 0,
  every: 1,
  name: '',
});

/** Equal for the same track in any letter case. */
export const keyOf = (subject: string, field: string): string => `${subject} ${field}`.toLowerCase();

/** The value that a change leads to on a later tick. */
export function valueOn({ tick, value, by, curve, every }: Change, later: number): Value {
  const steps = Math.floor((later - tick) / every);
  return typeof value === 'number' ? value + steps * by + (curve * steps * (steps - 1)) / 2 : value;
}

const PLACES = Object.keys(FIELDS);

/** Fighters, then what they have spawned, then the round. It does not depend on who appeared first. */
export function inOrder<Item extends Track>(tracks: readonly Item[]): Item[] {
  const rank = ({ subject, field }: Track): string =>
    keyOf(`${/^p\d+$/.test(subject) ? subject.padStart(3) : subject}\t${PLACES.indexOf(kindOf(field)) + 10}`, field);
  const ranked = tracks.map((track) => [rank(track), track] as const);
  return ranked.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, track]) => track);
}
