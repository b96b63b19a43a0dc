import type { Animation, AnimationFrame, Box, Point } from '../../define/animation.js';
import type { Bitmap } from '../bitmap.js';
import { type Picture, type Source, tidy } from '../source.js';

type Animations = Source['animations'];
type Move = (point: Point, frame: AnimationFrame) => Point;

function mapFrames(animations: Animations, change: (frame: AnimationFrame) => AnimationFrame): Animations {
  const changed = new Map<string, Animation>();
  for (const [name, animation] of animations) changed.set(name, { ...animation, frames: animation.frames.map(change) });
  return changed;
}

/** Moves every corner of a box, every socket and every offset. A box that rounds to nothing is dropped. */
export function mapShapes(animations: Animations, move: Move): Animations {
  return mapFrames(animations, (frame) => {
    const point = (at: Point) => move(at, frame).map(tidy);
    const boxes = (list: readonly Box[]) =>
      list.flatMap((box) => {
        const [[x0, z0], [x1, z1]] = [point(box.slice(0, 2)), point(box.slice(2))];
        return x0 !== x1 && z0 !== z1 ? [[Math.min(x0, x1), z0, Math.max(x0, x1), z1]] : [];
      });
    const sockets = Object.entries(frame.sockets ?? {}).map(([name, at]) => [name, at && point(at)] as const);
    return {
      ...frame,
      ...(frame.hurt && { hurt: boxes(frame.hurt) }),
      ...(frame.hit && { hit: boxes(frame.hit) }),
      ...(frame.offset && { offset: point(frame.offset) }),
      ...(frame.sockets && { sockets: Object.fromEntries(sockets) }),
    };
  });
}

/** The same art facing the other way. */
export function mirror(source: Source): Source {
  // Sprites may share pixels, which must turn once.
  const turned = new Set<Bitmap['pixels']>();
  const pictures = new Map<string, Picture>();
  for (const [name, { bitmap, anchorX, anchorY }] of source.pictures) {
    const { pixels, width, height } = bitmap;
    if (!turned.has(pixels)) for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
    turned.add(pixels);
    pictures.set(name, { bitmap, anchorX: width - anchorX, anchorY });
  }
  const animations = mapFrames(
    mapShapes(source.animations, ([x, z]) => [-x, z]),
    (frame) => (frame.rotation ? { ...frame, rotation: -frame.rotation } : frame),
  );
  return { ...source, pictures, animations };
}

/** The same art at another number of stage pixels per pixel. */
export function rescale(source: Source, scale: number): Source {
  const factor = scale / source.scale;
  if (factor === 1) return source;
  return { ...source, scale, animations: mapShapes(source.animations, ([x, z]) => [x * factor, z * factor]) };
}
