import type { AnimationFrame } from '../../define/animation.js';
import type { ImportOptions } from '../options.js';
import { type Canvas, type Picture, type Source, tidy } from '../source.js';
import { type Figure, median } from './figure.js';
import { mapShapes } from './transform.js';

type Origins = Pick<ImportOptions, 'origins'> & { readonly origin: readonly number[] };

const sizeOf = (canvas: Canvas | undefined): string => `${canvas?.width}x${canvas?.height}`;

/** Where the ground below the middle of the body is, in stage pixels from the present feet. */
export function stanceOffset(figure: Figure, frame: AnimationFrame | undefined): [x: number, z: number] | undefined {
  const dots = figure.dotsOf(frame);
  return dots.length > 0 ? [median(dots.map(({ x }) => x)), figure.span(dots, 'z', 0.05)[0]] : undefined;
}

function feetOnCanvas(figure: Figure, frame: AnimationFrame | undefined): number[] | undefined {
  const { canvas, anchorX = 0, anchorY = 0 } = figure.pictureOf(frame) ?? {};
  const [x, z] = stanceOffset(figure, frame)?.map((length) => length / figure.source.scale) ?? [];
  if (!canvas || x === undefined) return undefined;
  return [Math.floor(tidy(canvas.left + anchorX + x)), Math.round(canvas.top + anchorY - z)];
}

/** The stance, unless it was cut at its figure and has no frame: then the first pose that has one. */
function referenceOf(figure: Figure): AnimationFrame | undefined {
  const firsts = figure.roles.own.map((name) => figure.framesOf(name)[0]);
  return figure.stance && [figure.stance, ...firsts].find((frame) => figure.pictureOf(frame)?.canvas);
}

/** The feet in the idle animation's frames, and in each other size of frame that a whole animation has. */
export function findOrigins(figure: Figure): Origins | undefined {
  const reference = referenceOf(figure);
  const origin = feetOnCanvas(figure, reference);
  if (!origin) return undefined;
  const sizeAt = (frame: AnimationFrame | undefined) => sizeOf(figure.pictureOf(frame)?.canvas);
  const origins = new Map<string, number[]>();
  for (const name of figure.roles.own) {
    const frames = figure.framesOf(name);
    const size = sizeAt(frames[0]);
    if (size === sizeAt(reference) || origins.has(size) || frames.some((frame) => sizeAt(frame) !== size)) continue;
    const feet = feetOnCanvas(figure, frames[0]);
    if (feet) origins.set(size, feet);
  }
  return { origin, ...(origins.size > 0 && { origins: Object.fromEntries(origins) }) };
}

/** The same art standing on other feet. Boxes and sockets stay where they were drawn. */
export function withOrigins(figure: Figure, { origin, origins = {} }: Origins): Source {
  const { source } = figure;
  const [first] = source.pictures.values();
  const main = (figure.pictureOf(referenceOf(figure)) ?? first).canvas;
  const pictures = new Map<string, Picture>();
  for (const [name, picture] of source.pictures) {
    const { canvas } = picture;
    if (!canvas || !main) {
      pictures.set(name, picture);
      continue;
    }
    const [x, y] = origins[sizeOf(canvas)] ?? [
      origin[0] + (canvas.width - main.width) / 2,
      origin[1] + canvas.height - main.height,
    ];
    pictures.set(name, { ...picture, anchorX: x - canvas.left, anchorY: y - canvas.top });
  }
  const animations = mapShapes(source.animations, ([x, z], frame) => {
    const [before, after] = [figure.pictureOf(frame), pictures.get(frame.sprite ?? '')];
    if (!before || !after) return [x, z];
    return [x - (after.anchorX - before.anchorX) * source.scale, z + (after.anchorY - before.anchorY) * source.scale];
  });
  return { ...source, pictures, animations };
}
