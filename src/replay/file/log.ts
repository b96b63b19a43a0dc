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
function slopeOf([a, b, c, d]: readonly number[]): [by: number, curve: number] {
  const by = b - a;
  const curve = c - b - by;
  const fits = curve === 0 || d - c === by + 2 * curve || (by * (c - b) > 0 && by * (d - c) > 0);
  return fits ? [by, curve] : [0, 0];
}

/** A field's first ticks as few changes. A walk or a jump takes one. */
export function changesOf({ ticks, items }: Log<Sight>, field: string, last: number): Change[] {
  const changes: Change[] = [];
  const isState = kindOf(field) === 'state';
  let change = restOf(field);
  for (let i = 0; ticks[i] <= last; i++) {
    const item = items[i];
    if (item === undefined) continue;
    const { id: value, name } = typeof item === 'object' ? item : { id: item, name: '' };
    const end = Math.min(ticks[i + 1] ?? Infinity, last + 1);
    for (let tick = ticks[i]; tick < end; tick++) {
      if (isState || valueOn(change, tick) !== value) {
        let at = i;
        const ahead = [0, 1, 2, 3].map((later) => {
          if (ticks[at + 1] <= tick + later) at++;
          return tick + later <= last && typeof items[at] === 'number' ? (items[at] as number) : Number.NaN;
        });
        const [by, curve] = slopeOf(ahead);
        change = { tick, value, by, curve, name };
        changes.push(change);
      }
      if (change.by === 0 && change.curve === 0) break;
    }
  }
  return changes;
}
