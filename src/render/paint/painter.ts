import type { Animation } from '../../define/animation.js';
import type { Art } from '../../define/sheet.js';

/** One frame of an animation with its anchor at `x`, `y`, in screen pixels with Y downward. */
export interface Picture {
  art: Art;
  palette: string | undefined;
  animation: Animation;
  frame: number;
  x: number;
  y: number;
  scaleX: number;
  scaleY: number;
  /** Pixi's skew, in radians. Unlike a rotation, it can also describe a turned sprite's flattened shadow. */
  skewX: number;
  skewY: number;
  tint: number;
  alpha: number;
  additive: boolean;
}

/** What a renderer must do to show a scene. Later calls cover earlier ones. */
export interface Painter {
  /** False when the art is not to be had, now or at all. */
  picture(picture: Picture): boolean;
  rectangle(x: number, y: number, width: number, height: number, color: number, alpha: number): void;
}

/** Whether art is filtered, as painted or high-resolution art must be. */
export const isSmooth = ({ sheet }: Art): boolean => sheet.smooth ?? (sheet.scale ?? 1) < 1;

/** The number in a `#rrggbb`. */
export function colorOf(text: string): number {
  return Number.parseInt(text.slice(1), 16) || 0;
}

/** The index of the frame that shows `tick` ticks into an animation, or -1 past the end of one that does not loop. */
export function frameAt({ frames, loop }: Animation, tick: number): number {
  const loopStart = loop === true ? 0 : typeof loop === 'number' ? loop : frames.length;
  let total = 0;
  let looped = 0;
  for (let i = 0; i < frames.length; i++) {
    total += frames[i].ticks;
    if (i >= loopStart) looped += frames[i].ticks;
  }
  let left = tick >= total && looped > 0 ? total - looped + ((tick - total) % looped) : tick;
  for (let i = 0; i < frames.length; i++) {
    left -= frames[i].ticks;
    if (left < 0) return i;
  }
  return -1;
}
