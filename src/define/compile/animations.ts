import { toFixed } from '../../math/fixed.js';
import { type Animation, type AnimationFrame, type Box, STANDARD_ANIMATIONS } from '../animation.js';

/** Boxes are flat runs of x0, z0, x1, z1 in thousandths. */
export interface CompiledFrame {
  readonly source: AnimationFrame;
  readonly ticks: number;
  /** The animation's time when it first shows. */
  readonly start: number;
  readonly hurt: readonly number[];
  readonly hit: readonly number[];
  readonly reversal: readonly number[];
  readonly push: readonly number[] | undefined;
}

export interface CompiledAnimation {
  readonly name: string;
  readonly source: Animation;
  readonly frames: readonly CompiledFrame[];
  /** Of one pass. */
  readonly duration: number;
  /** The frame that follows the last, or -1 where the last holds. */
  readonly loopTo: number;
}

function flatten(boxes: readonly Box[] = []): number[] {
  const words: number[] = [];
  for (const box of boxes) for (const edge of box) words.push(toFixed(edge));
  return words;
}

export function compileAnimation(name: string, source: Animation): CompiledAnimation {
  let duration = 0;
  const starts = source.frames.map(({ ticks }) => {
    duration += ticks;
    return duration - ticks;
  });
  const frames = source.frames.map((frame, i) => ({
    source: frame,
    ticks: frame.ticks,
    start: starts[i],
    hurt: flatten(frame.hurt),
    hit: flatten(frame.hit),
    reversal: flatten(frame.reversal ?? frame.hurt),
    push: frame.push && flatten([frame.push]),
  }));
  const loopTo = typeof source.loop === 'number' ? source.loop : source.loop ? 0 : -1;
  return { name, source, frames, duration, loopTo };
}

/** Positions by name. Each missing standard name gets its nearest stand-in, and `idle` the first animation. */
export function indexAnimations(names: readonly string[]): Map<string, number> {
  const positions = new Map(names.map((name, i) => [name, i]));
  if (!positions.has('idle')) positions.set('idle', 0);
  for (const [name, standIn] of Object.entries(STANDARD_ANIMATIONS)) {
    if (!positions.has(name)) positions.set(name, positions.get(standIn) ?? 0);
  }
  return positions;
}

/** The index of the frame that shows at a time. */
export function frameAt({ frames, duration, loopTo }: CompiledAnimation, time: number): number {
  if (time >= duration && loopTo < 0) return frames.length - 1;
  const loopStart = frames[Math.max(0, loopTo)].start;
  let rest = time < duration ? time : loopStart + ((time - duration) % (duration - loopStart));
  let index = 0;
  while (rest >= frames[index].ticks) rest -= frames[index++].ticks;
  return index;
}
