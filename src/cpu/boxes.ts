import type { Program } from '../define/compile/program.js';
import { fromFixed } from '../math/fixed.js';

/** A box in pixels from its owner's feet, without its back edge. */
export interface Extent {
  readonly front: number;
  readonly bottom: number;
  readonly top: number;
}

export type Frames = Program['animations'][number]['frames'];

export const framesOf = ({ animations, animationByName }: Program, animation: string): Frames =>
  animations[animationByName.get(animation) ?? 0]?.frames ?? [];

/** Reads a frame's boxes, which are four numbers each, moved ahead by `travel` thousandths. */
export function extentsOf(boxes: ArrayLike<number>, travel = 0): Extent[] {
  return Array.from({ length: boxes.length / 4 }, (_, i) => ({
    bottom: fromFixed(boxes[i * 4 + 1]),
    front: fromFixed(boxes[i * 4 + 2] + travel),
    top: fromFixed(boxes[i * 4 + 3]),
  }));
}

/** The hurt boxes on a tick of an animation; past its end, the last ones. */
export function hurtAt(frames: Frames, tick: number): Extent[] {
  let end = 0;
  for (const frame of frames) {
    end += frame.ticks;
    if (tick < end) return extentsOf(frame.hurt);
  }
  return extentsOf(frames.at(-1)?.hurt ?? []);
}

/** Whether any boxes meet, of two who face each other on the ground. */
export const meet = (ours: readonly Extent[], theirs: readonly Extent[], distance: number): boolean =>
  ours.some((a) => theirs.some((b) => a.front + b.front > distance && a.bottom < b.top && b.bottom < a.top));
