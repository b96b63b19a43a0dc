import { directionBits, inputFacing, numpadOf } from '../input/bits.js';
import type { Pattern } from '../input/pattern.js';
import { isCrouchingOnly, type Move, pathOf } from './moves.js';

/** Positions of the stick, as numpad digits. */
export const Stick = { guardLow: 1, guardHigh: 4, neutral: 5, forward: 6, jumpIn: 9 } as const;

/** The bits of an input word that are directions. In the queue they hold a numpad digit. */
const STICK_BITS = 0b1111;

const isDown = (stick: number): boolean => stick <= 3;
const isUp = (stick: number): boolean => stick >= 7;

/** The weakest buttons that make up a pattern's chord. */
export function buttonsOf({ groups }: Pattern): number {
  let buttons = 0;
  for (const { mask, count } of groups) {
    for (let i = 0, rest = mask; i < count; i++, rest &= rest - 1) buttons |= rest & -rest;
  }
  return buttons;
}

/** Turns intentions into one input word a tick. An entry is a stick position, with any buttons added. */
export class Hands {
  private queue: number[] = [];
  private last = 0;
  private waitTicks = 0;
  private isHinted = false;
  /** For each direction bit, how long it has been held. */
  private readonly held = [0, 0, 0, 0];

  constructor(readonly chargeTicks: number) {}

  get isBusy(): boolean {
    return this.queue.length > 0;
  }

  /** What is queued has not begun, so dropping it costs nothing. */
  get isWaiting(): boolean {
    return this.waitTicks > 0;
  }

  get isFollowingHint(): boolean {
    return this.isHinted && this.isBusy;
  }

  /** Enters a pattern afresh, in place of whatever is queued, and holds its last direction for some ticks more. */
  followHint(pattern: Pattern, hold: number): void {
    const path = [...pathOf(pattern)];
    const buttons = buttonsOf(pattern);
    const final = path.pop() ?? Stick.guardLow;
    // Buttons alone are pressed in guard, as it may be blocking. A direction only counts as a press after a gap.
    const before = pathOf(pattern).length === 0 ? final : Stick.neutral;
    this.drop();
    this.enter(before, ...path, final | buttons, ...Array(hold + 1).fill(final));
    this.isHinted = true;
  }

  /** Queues an entry for each tick. */
  enter(...entries: number[]): void {
    this.queue.push(...entries);
    this.isHinted = false;
  }

  /** Queues a move's input, after crouching in guard for `wait` ticks. */
  perform(move: Move, facing: number, wait = 0): void {
    const { pattern } = move.command;
    const buttons = buttonsOf(pattern);
    const path = [...pathOf(pattern)];
    // Crouching normals are done from down-back, which keeps both charges.
    const final = path.pop() ?? (isCrouchingOnly(move) ? Stick.guardLow : Stick.neutral);
    const mustLetGo = (this.last & buttons) !== 0;
    const mustCrouch = isCrouchingOnly(move) && !isDown(numpadOf(this.last, facing));
    this.waitTicks = wait;
    if (mustLetGo || mustCrouch) this.enter(path[0] ?? final);
    this.enter(...path, final | buttons, isUp(final) ? Stick.neutral : final);
  }

  /** Enters presses that are given for a fighter who faces right, in place of whatever is queued. */
  recite(presses: readonly number[]): void {
    this.drop();
    this.enter(...presses.map((word) => (word & ~STICK_BITS) | numpadOf(word, 1)), Stick.neutral);
  }

  /** As a fighter who faces right would have given it. */
  lastPress(facing: number): number {
    return inputFacing(this.last, facing);
  }

  drop(): void {
    this.queue = [];
    this.waitTicks = 0;
  }

  hasCharge({ charge }: Pattern, facing: number): boolean {
    const wanted = charge && directionBits(charge, facing);
    return this.held.every((time, bit) => !(wanted & (1 << bit)) || time >= this.chargeTicks);
  }

  /** The next word: from the queue, or else this stick position. */
  play(stick: number, facing: number): number {
    const entry = this.next() ?? stick;
    this.last = (entry & ~STICK_BITS) | directionBits(entry & STICK_BITS, facing);
    for (const [bit, time] of this.held.entries()) this.held[bit] = this.last & (1 << bit) ? time + 1 : 0;
    return this.last;
  }

  private next(): number | undefined {
    if (!this.isWaiting) return this.queue.shift();
    this.waitTicks--;
    return Stick.guardLow;
  }
}
