import type { Animation, AnimationFrame, Point } from '../define/animation.js';
import type { AnimationEdits, FrameEdits } from './edits.js';

/** The record without its members that are null or undefined. */
export const present = <Value>(record: object): Value =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== null && value !== undefined)) as Value;

function overlay(frame: AnimationFrame, edits: FrameEdits = {}): AnimationFrame {
  return present({
    ...frame,
    // Tags go by position, so the art's would land on other boxes.
    ...(edits.hit && { hitTags: null }),
    ...(edits.hurt && { hurtTags: null }),
    ...edits,
    ...(edits.sockets && { sockets: present({ ...frame.sockets, ...edits.sockets }) }),
  });
}

/** Measures x, z, x, z and so on from another origin, to the thousandth that the simulation keeps. */
export const measuredFrom = (origin: Point, numbers: readonly number[]): number[] =>
  numbers.map((value, i) => Math.round((value - origin[i % 2]) * 1000) / 1000 + 0);

function recentred(frame: AnimationFrame, origin: Point): AnimationFrame {
  const move = (numbers?: readonly number[] | null) => numbers && measuredFrom(origin, numbers);
  const { offset = [0, 0], hurt, hit, reversal, push, sockets }: FrameEdits = frame;
  return present({
    ...frame,
    offset: move(offset),
    hurt: hurt?.map(move),
    hit: hit?.map(move),
    reversal: reversal?.map(move),
    push: move(push),
    sockets: sockets && Object.fromEntries(Object.entries(sockets).map(([name, point]) => [name, move(point)])),
  });
}

/** A new animation, with the edits laid over it by position. An edit of a frame that is not there is left out, and `order` repeats the last frame for it. */
export function applyEdits(animation: Animation, edits: AnimationEdits = {}, sharedOrigin?: Point): Animation {
  const { order, frames: single = {}, loop: ownLoop, origin = sharedOrigin, art: _, source: __, ...every } = edits;
  const drawn = animation.frames;
  const frames = (order?.map((index) => drawn[index] ?? drawn[drawn.length - 1]) ?? drawn)
    .map((frame, i) => overlay(overlay(frame, every), single[i]))
    .map((frame) => (origin ? recentred(frame, origin) : frame));
  const { loop: drawnLoop } = animation;
  const followed = order && typeof drawnLoop === 'number' ? Math.max(0, order.indexOf(drawnLoop)) : drawnLoop;
  const loop = ownLoop ?? followed;
  return present({ ...animation, frames, loop: typeof loop === 'number' ? Math.min(loop, frames.length - 1) : loop });
}
