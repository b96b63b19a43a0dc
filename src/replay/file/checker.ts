import type { Match } from '../../sim/match.js';
import { checkpointReader } from './checkpoints.js';
import type { Sight } from './log.js';
import { CHECKED_FIELDS, type Checkpoint, checkpointOf, type Replay, sameName } from './replay.js';
import { type Change, GONE, inOrder, restOf, shown, type Track, type Value, valueOn } from './tracks.js';
import { Dial, Watcher } from './watcher.js';

/** One thing that a player could see, and that is not as it was recorded. */
export interface Discrepancy {
  /** As the file names it: `p1`, `round`, or a spawned actor such as `p1 "Ember"`. */
  readonly subject: string;
  /** As the file names it, such as `state`, `x`, `health` or `gauge "Guard"`. */
  readonly field: string;
  /** The two are equal where a state began again in only one of the runs. */
  readonly played: number | string;
  readonly recorded: number | string;
}

/** Where playback parted from the recording. */
export interface Divergence {
  /** The first tick that differs. In a file of format 1, it is that of the first checkpoint that does. */
  readonly tick: number;
  /** The index of the first fighter that differs, or whose projectile does. Undefined for the round and the stage. */
  readonly fighter: number | undefined;
  /** All that differs on that tick. */
  readonly differences: readonly Discrepancy[];
  /** That fighter, or else the first, in each of the two runs. */
  readonly recorded: Checkpoint;
  readonly played: Checkpoint;
  /** The tick, and each fighter and field that differs on it, as one line. */
  readonly message: string;
}

/** Compares the tick that was just played. Call it once for each tick, in order. */
type Check = () => Divergence | undefined;

/** The index of the fighter that a subject is, or was spawned by. */
export const fighterIn = (subject: string): number | undefined =>
  subject[0] === 'p' ? Number.parseInt(subject.slice(1), 10) - 1 : undefined;

function divergenceOf(match: Match, differences: Discrepancy[], recorded: (fighter: number) => Checkpoint): Divergence {
  const fighter = fighterIn(differences[0].subject);
  const parts = differences.map(({ subject, field, played, recorded }, i) => {
    const who = subject.replace(/^p(\d+)/, (_, n) => `fighter ${n} (${match.fighters[n - 1].name})`);
    const what = played === recorded ? `${played} began again in only one run` : `is ${played}, recorded ${recorded}`;
    return `${subject === differences[i - 1]?.subject ? '' : `${who}: `}${field} ${what}`;
  });
  return {
    tick: match.frame,
    fighter,
    differences,
    recorded: recorded(fighter ?? 0),
    played: checkpointOf(match, fighter ?? 0),
    message: `tick ${match.frame}, ${parts.join('; ')}`,
  };
}

/** Beyond every tick, and still a small integer. */
const NEVER = 2 ** 29;

class CheckedDial extends Dial {
  changes: readonly Change[] = [];
  expected = restOf(this.field).value;
  /** The tick of the next change. */
  due = 0;
  /** Until this tick it needs no look, for as long as it shows what it showed at the last. */
  calmUntil = 0;
  lastSight: Sight;
  private next = 0;
  /** The change in force, if its value moves. */
  private moving: Change | undefined;

  get played(): Value | undefined {
    return typeof this.sight === 'object' ? this.sight.id : this.sight;
  }

  /** Call it at least on each tick that is not calm. */
  agrees(tick: number): boolean {
    let isAgain = false;
    if (tick === this.due) {
      const change = this.changes[this.next++];
      isAgain = change.value === this.expected;
      this.expected = change.value;
      this.moving = change.by || change.curve ? change : undefined;
      this.due = this.changes[this.next]?.tick ?? 0;
      // A state that is another than before has begun, whatever the events say.
      this.entered &&= isAgain;
    } else if (this.moving) this.expected = valueOn(this.moving, tick);
    const { sight, expected } = this;
    this.lastSight = sight;
    this.calmUntil = this.moving ? 0 : this.due || NEVER;
    if (typeof sight === 'number') return typeof expected === 'number' && sight === expected;
    if (typeof sight === 'object') return sight.id === expected && this.entered === isAgain;
    return sight === undefined || (typeof expected === 'string' && sameName(sight, expected));
  }
}

function everyTick(tracks: readonly Track[], match: Match): Check {
  const watcher = new Watcher(match, CheckedDial);
  const { dials } = watcher;
  for (const { subject, field, changes } of tracks) {
    const dial = watcher.dial(subject, field);
    dial.changes = changes;
    dial.due = changes[0]?.tick ?? 0;
  }
  const differing: CheckedDial[] = [];

  function report(): Divergence {
    const isAbsent = ({ played, expected }: CheckedDial): boolean => played === GONE || expected === GONE;
    const absent = differing.filter(isAbsent).map(({ subject }) => subject);
    const telling = differing.filter((dial) => isAbsent(dial) || !absent.includes(dial.subject));
    const differences = inOrder(telling).map(({ subject, field, played = GONE, expected }) => {
      return { subject, field, played: shown(field, played), recorded: shown(field, expected) };
    });
    return divergenceOf(match, differences, (fighter) => checkpointReader(tracks, fighter)(match.frame));
  }

  return () => {
    const { frame } = match;
    watcher.look();
    for (let i = 0; i < dials.length; i++) {
      const dial = dials[i];
      if (frame < dial.calmUntil && dial.sight === dial.lastSight && dial.entered === false) continue;
      if (!dial.agrees(frame)) differing.push(dial);
    }
    return differing.length > 0 ? report() : undefined;
  };
}

function atCheckpoints(checkpoints: readonly Checkpoint[], match: Match): Check {
  let next = 0;
  return () => {
    const first = next;
    while (checkpoints[next]?.tick === match.frame) next++;
    if (next === first) return undefined;
    const due = checkpoints.slice(first, next);
    const differences = due.flatMap((recorded) => {
      const played = checkpointOf(match, recorded.fighter);
      // A checkpoint that was read off tracks knows no state or place for a fighter on the bench.
      const fields = CHECKED_FIELDS.slice(recorded.state < 0 ? 3 : 0).filter((key) => played[key] !== recorded[key]);
      const subject = `p${recorded.fighter + 1}`;
      return fields.map((field) => ({ subject, field, played: played[field], recorded: recorded[field] }));
    });
    const recordedOf = (fighter: number): Checkpoint => due.find((point) => point.fighter === fighter) ?? due[0];
    return differences.length > 0 ? divergenceOf(match, differences, recordedOf) : undefined;
  };
}

/** What holds a match to a replay: on every tick where it has tracks, and otherwise at its checkpoints. */
export function checkerOf(replay: Replay, match: Match): Check {
  const { tracks, checkpoints } = replay;
  return tracks ? everyTick(tracks, match) : atCheckpoints(checkpoints, match);
}
