import type { Animation, Look } from '../../define/animation.js';
import type { Art } from '../../define/sheet.js';
import { colorOf, type Picture } from './painter.js';

/** What decides how a pose looks. */
export interface Figure {
  readonly art: Art;
  readonly palette: string | undefined;
  readonly facing: number;
  /** Laid over each frame's own. */
  readonly look?: Look;
}

/** A frame of an animation. */
export interface Pose {
  readonly animation: Animation;
  readonly frame: number;
}

export const WHITE = 0xffffff;
const PLAIN: Look = {};
const RADIANS = Math.PI / 180;

/** One colour seen through another. */
export function multiply(a: number, b: number): number {
  const channel = (shift: number): number => Math.round((((a >> shift) & 255) * ((b >> shift) & 255)) / 255) << shift;
  return channel(16) | channel(8) | channel(0);
}

export const tintOf = ({ tint }: Look = PLAIN): number => (tint === undefined ? WHITE : colorOf(tint));

/**
 * A pose with its feet at `x`, `y`. The sprite is flipped and scaled, then turned, and last of all mirrored by its
 * facing. `stretch` then scales its height about the feet; -1 mirrors it in the floor.
 */
export function pictureOf(figure: Figure, { animation, frame }: Pose, x: number, y: number, stretch = 1): Picture {
  const { art, palette, facing, look = PLAIN } = figure;
  const own = animation.frames[frame];
  const { scaleX = 1, scaleY = 1, rotation = 0 } = look;
  const scale = art.sheet.scale ?? 1;
  const wide = scale * scaleX * (own.scaleX ?? 1) * (own.flipX ? -1 : 1);
  const tall = scale * scaleY * (own.scaleY ?? 1) * (own.flipY ? -1 : 1);
  // The figure's look works about the feet, so it carries the frame's offset along.
  const ahead = (own.offset?.[0] ?? 0) * scaleX;
  const up = (own.offset?.[1] ?? 0) * scaleY;
  const [turnCos, turnSin] = [Math.cos(rotation * RADIANS), Math.sin(rotation * RADIANS)];
  const picture: Picture = {
    art,
    palette,
    animation,
    frame,
    x: x + (ahead * turnCos - up * turnSin) * facing,
    y: y - (ahead * turnSin + up * turnCos) * stretch,
    scaleX: wide * facing,
    scaleY: tall * stretch,
    skewX: 0,
    skewY: 0,
    tint: multiply(tintOf(own), tintOf(look)),
    alpha: (own.alpha ?? 1) * (look.alpha ?? 1),
    additive: look.additive ?? own.additive ?? false,
  };
  const angle = (rotation + (own.rotation ?? 0)) * RADIANS;
  if (angle === 0) return picture;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  picture.scaleX = wide * Math.hypot(cos, stretch * sin);
  picture.scaleY = tall * Math.hypot(sin, stretch * cos);
  picture.skewX = Math.atan2(facing * sin, stretch * cos);
  picture.skewY = Math.atan2(-stretch * sin, facing * cos);
  return picture;
}

/** The same picture, made fainter. */
export function faded(picture: Picture, alpha: number): Picture {
  picture.alpha *= alpha;
  return picture;
}
