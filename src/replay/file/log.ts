import { type Change, kindOf, restOf, type Value, valueOn } from './tracks.js';

/** The values that something has had, each with the tick from which it had it. */
export class Log<Item> {
  readonly ticks: number[] = [];
  readonly items: Item[] = [];

  add(tick: number, item: Item): void {
    this.ticks.push(tick);
    this.items.push(item);
  }

  /** Forgets this tick and all later ones. */
  rewind(tick: number): void {
    while (this.ticks.length > 0 && this.ticks[this.ticks.length - 1] >= tick) {
      this.ticks.pop();
      this.items.pop();
    }
  }
}

/** A state as it is seen: its id is compared, and its name is for readers. */
export interface SeenState {
  readonly id: number;
  readonly name: string;
}

/** What a field shows on a tick. Undefined while it cannot be seen. */
export type Sight = Value | SeenState | undefined;

/** The `by` and `curve` that fit four values in a row. Where none fits all, one that fits three still saves two lines. */
function slopeOf([a, b, c, d]: readonly number[]): Pick<Change, 'by' | 'curve'> {
  const by = b - a;
  const curve = c - b - by;
  const fits = curve === 0 || d - c === by + 2 * curve || (by * (c - b) > 0 && by * (d - c) > 0);
  return fits ? { by, curve } : { by: 0, curve: 0 };
}

/** How a value goes on from a tick, on which the log's entry `i` holds. */
function courseOf({ ticks, items }: Log<Sight>, i: number, tick: number, last: number) {
  const numberAt = (at: number, on: number): number =>
    on <= last && typeof items[at] === 'number' ? items[at] : Number.NaN;
  // A gauge that fills in steps, or slowed time, changes by the same amount every few ticks.
  const every = ticks[i + 1] - tick;
  const isStepped = every > 1 && [2, 3].every((step) => ticks[i + step] === tick + step * every);
  const [first, ...steps] = [0, 1, 2, 3].map((step) => numberAt(i + step, ticks[i + step]));
  const by = steps[0] - first;
  if (isStepped && steps.every((value, step) => value === first + (step + 1) * by)) return { by, curve: 0, every };
  let at = i;
  const ahead = [0, 1, 2, 3].map((later) => numberAt(ticks[at + 1] <= tick + later ? ++at : at, tick + later));
  return { ...slopeOf(ahead), every: 1 };
}

/** A field's first ticks as few changes. A walk or a jump takes one. */
export function changesOf(log: Log<Sight>, field: string, last: number): Change[] {
  const { ticks, items } = log;
  const changes: Change[] = [];
  const isState = kindOf(field) === 'state';
  let change = restOf(field);
  for (let i = 0; ticks[i] <= last; i++) {
    const item = items[i];
    if (item === undefined) continue;
    const value = typeof item === 'object' ? item.id : item;
    const end = Math.min(ticks[i + 1] ?? Infinity, last + 1);
    for (let tick = ticks[i]; tick < end; tick++) {
      if (isState || valueOn(change, tick) !== value) {
        change = { tick, value, ...courseOf(log, i, tick, last), name: typeof item === 'object' ? item.name : '' };
        changes.push(change);
      }
      if (change.by === 0 && change.curve === 0) break;
    }
  }
  return changes;
}
