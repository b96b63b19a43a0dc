import type { Animation, AnimationFrame } from '../define/animation.js';
import type { Sheet } from '../define/sheet.js';
import { pixelHashes, stampOf } from '../edits/stamps.js';
import { type Bitmap, colorAt, visibleRect } from './bitmap.js';
import type { Source } from './source.js';

/** The animations with a `picture` on each frame. A sprite's name only counts frames, so edits cannot follow that. */
export function stampFrames(
  { animations, pictures, scale }: Source,
  sprites: Sheet['sprites'],
): Map<string, Animation> {
  const hashes = new Map<Bitmap, string>();
  const hashesOf = (bitmap: Bitmap): string => {
    const { x: left, y: top, w, h } = visibleRect(bitmap);
    return pixelHashes(w, h, (x, y) => colorAt(bitmap, (top + y) * bitmap.width + left + x));
  };
  const stamped = (frame: AnimationFrame): AnimationFrame => {
    const bitmap = pictures.get(frame.sprite ?? '')?.bitmap;
    if (!bitmap) return frame;
    if (!hashes.has(bitmap)) hashes.set(bitmap, hashesOf(bitmap));
    return { ...frame, picture: `${stampOf({ sprites, scale }, frame)}#${hashes.get(bitmap)}` };
  };
  return new Map([...animations].map(([name, one]) => [name, { ...one, frames: one.frames.map(stamped) }]));
}
