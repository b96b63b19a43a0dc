import { UNIT } from '../../math/fixed.js';
import type { CompiledAnimation } from './animations.js';

const retimings = new WeakMap<CompiledAnimation, Map<number, CompiledAnimation>>();

function retime(clip: CompiledAnimation, speed: number): CompiledAnimation {
  let duration = 0;
  const frames = clip.frames.map((frame) => {
    const start = duration;
    duration = Math.max(start + 1, Math.round(((frame.start + frame.ticks) * UNIT) / speed));
    const { source, hurt, hit, reversal, push } = frame;
    return { source, ticks: duration - start, start, hurt, hit, reversal, push };
  });
  return { name: clip.name, source: clip.source, frames, duration, loopTo: clip.loopTo };
}

/**
 * An animation at a speed in thousandths, where 0 is its own. Each frame ends on the nearest tick and lasts at least one,
 * so all that reads an animation sees whole ticks, and no hit box is skipped.
 */
export function retimed(clip: CompiledAnimation, speed: number): CompiledAnimation {
  if (speed === 0) return clip;
  const bySpeed = retimings.get(clip) ?? new Map<number, CompiledAnimation>();
  const known = bySpeed.get(speed);
  if (known) return known;
  const made = retime(clip, speed);
  retimings.set(clip, bySpeed.set(speed, made));
  return made;
}
