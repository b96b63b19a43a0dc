import { directionBits, numpadOf } from '../../input/bits.js';
import type { Pattern } from '../../input/pattern.js';
import { type Move, pathOf } from './moves.js';

/** The mask of a command that works only while crouching. */
const CROUCHING = 2;

/** The weakest buttons that make up a pattern's chord. */
export function buttonsOf({ groups }: Pattern): number {
  let buttons = 0;
  for (const { mask, count } of groups) {
    for (let i = 0, rest = mask; i < count; i++, rest &= rest - 1) buttons |= rest & -rest;
  }
  return buttons;
}

/** Turns intentions into one input word a tick. An entry is a numpad digit, in the bits that directions leave free. */
export class Hands {
  queue: number[] = [];
  private last = 0;
  /** For each direction bit, how long it has been held. */
  private readonly held = [0, 0, 0, 0];

  hold(entry: number, ticks = 1): void {
    for (let i = 0; i < ticks; i++) this.queue.push(entry);
  }

  perform({ command: { pattern, stances } }: Move, facing: number): void {
    const buttons = buttonsOf(pattern);
    const path = [...pathOf(pattern)];
    // Crouching normals are done from down-back, which keeps both charges.
    const final = path.pop() ?? (stances === CROUCHING ? 1 : 5);
    const stick = numpadOf(this.last, facing);
    if (this.last & buttons || (stances === CROUCHING && stick > 3)) this.hold(path[0] ?? final);
    this.queue = [...this.queue, ...path, final | buttons, final > 6 ? 5 : final];
  }

  hasCharge({ charge }: Pattern, facing: number, ticks: number): boolean {
    const wanted = charge && directionBits(charge, facing);
    return this.held.every((time, bit) => !(wanted & (1 << bit)) || time >= ticks);
  }

  /** The next word: from the queue, or else this stick position. */
  play(stick: number, facing: number): number {
    const entry = this.queue.shift() ?? stick;
    this.last = (entry & ~15) | directionBits(entry & 15, facing);
    for (let bit = 0; bit < 4; bit++) this.held[bit] = this.last & (1 << bit) ? this.held[bit] + 1 : 0;
    return this.last;
  }
}
