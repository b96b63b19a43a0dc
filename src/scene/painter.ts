import type { Animation } from '../define/animation.js';
import type { Art } from '../define/sheet.js';
import type { Scene } from './scene.js';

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

/** The screen in stage pixels, and where the stage's origin lies on it. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
}

export const SCREEN_WIDTH = 480;
export const SCREEN_HEIGHT = 270;
const GROUND_MARGIN = 30;

/** Rounds halves away from zero, so that a mirrored scene gives a mirrored picture. */
export function snap(value: number): number {
  return value < 0 ? 0 - Math.round(-value) : Math.round(value);
}

/** The viewport of a plane that moves `parallax` times as far as the ground. */
export function viewportOf(camera: Scene['camera'], parallax = 1): Viewport {
  const height = Math.round((camera.width * SCREEN_HEIGHT) / SCREEN_WIDTH);
  return {
    width: camera.width,
    height,
    // The camera is snapped first: otherwise planes would step on different ticks and shimmer against each other.
    x: Math.round(camera.width / 2) - snap(snap(camera.x) * parallax),
    y: height - Math.round((GROUND_MARGIN * camera.width) / SCREEN_WIDTH) + snap(snap(camera.z) * parallax),
  };
}

/** The scale and corner that centre a viewport in an area, as large as fits. */
export function fit(
  viewport: Pick<Viewport, 'width' | 'height'>,
  width: number,
  height: number,
): { scale: number; x: number; y: number } {
  const scale = Math.min(width / viewport.width, height / viewport.height);
  return {
    scale,
    x: Math.round((width - viewport.width * scale) / 2),
    y: Math.round((height - viewport.height * scale) / 2),
  };
}

/** Refuses a size that would silently draw nothing. */
export function checkSize(width: number, height: number): void {
  if (!(width >= 0 && height >= 0 && Number.isFinite(width + height))) {
    throw new RangeError(`view.resize needs a width and a height in pixels, but got ${width} and ${height}.`);
  }
}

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
