import { Base } from '../define/base-ids.js';
import type { Program } from '../define/compile/program.js';
import { fromFixed } from '../math/fixed.js';
import { factsOf } from './moves.js';

/** Ticks from holding up to leaving the ground. */
export const TAKE_OFF_TICKS = 4;

/** A character's forward jump, in pixels and ticks. */
export class Jump {
  readonly speed: number;
  private readonly lift: number;
  private readonly gravity: number;

  constructor(program: Program) {
    const { moveX, moveZ } = factsOf(program, Base.jumpForward)?.state.componentSets[0] ?? {};
    this.speed = fromFixed(moveX?.speed ?? 0);
    this.lift = fromFixed(moveZ?.speed ?? 0);
    this.gravity = fromFixed(program.gravity);
  }

  /** The first and last tick after take-off on which it is above a height, if it ever is. */
  above(height: number): readonly [from: number, to: number] | undefined {
    const { lift, gravity } = this;
    const spare = lift * lift - 2 * gravity * height;
    if (spare <= 0 || gravity <= 0) return undefined;
    return [(lift - Math.sqrt(spare)) / gravity, (lift + Math.sqrt(spare)) / gravity];
  }
}
