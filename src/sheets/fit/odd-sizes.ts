import type { AnimationFrame } from '../../define/animation.js';
import { type Bitmap, colorAt } from '../bitmap.js';
import type { Budget } from '../limits.js';
import { quote } from '../notes.js';
import type { Picture, Source } from '../source.js';
import { meanOf } from '../stage/pixels.js';
import type { Figure } from './figure.js';
import { mapShapes } from './transform.js';

/** No pose makes a body this many times as large or as small all through an animation. */
const ODD = 1.6;
/** With less of the stance's colours, what is large or small is an effect. */
const SAME_FIGHTER = 0.6;
const ROUND_RATIOS = [1.5, 2, 3, 4, 5, 6, 8];
const MOST_FRAMES = 12;

/**
 * By how much an animation must be scaled to show the fighter at the stance's size, if that is much. The number of
 * its pixels tells, since lying down or stretching changes a body's outline but hardly its area.
 */
export function oddSizeOf(figure: Figure, frames: readonly AnimationFrame[]): number | undefined {
  const stride = Math.ceil(frames.length / MOST_FRAMES);
  const ratios: number[] = [];
  for (const { sprite } of frames.filter((_, index) => index % stride === 0)) {
    const dots = figure.dotsOf({ ticks: 1, sprite });
    if (dots.length === 0 || figure.likenessOf(dots) < SAME_FIGHTER) continue;
    const ratio = Math.sqrt(dots.length / figure.dots.length);
    if (ratio < ODD && ratio > 1 / ODD) return undefined;
    ratios.push(ratio);
  }
  const isLarge = ratios.every((ratio) => ratio > 1);
  if (ratios.length === 0 || !(isLarge || ratios.every((ratio) => ratio < 1))) return undefined;
  const times = isLarge ? Math.min(...ratios) : 1 / Math.max(...ratios);
  const [nearest] = ROUND_RATIOS.toSorted((a, b) => Math.abs(Math.log(a / times)) - Math.abs(Math.log(b / times)));
  const round = Math.abs(nearest / times - 1) < 0.15 ? nearest : Math.min(20, times);
  return Number((isLarge ? 1 / round : round).toPrecision(4));
}

/** The fighter's own animations that are drawn at another size than its stance, with the factor that mends each. */
export function oddSizesOf(figure: Figure): Map<string, number> {
  const { standard, attacks } = figure.roles;
  const names =
    figure.source.format === 'mugen' ? [] : [...Object.values(standard), ...attacks.map(({ animation }) => animation)];
  return new Map(
    [...new Set(names)].flatMap((name) => {
      const factor = oddSizeOf(figure, figure.framesOf(name));
      return factor ? [[name, factor] as const] : [];
    }),
  );
}

/** What a factor says of an animation, for a message. */
export const describeSize = (name: string, factor: number): string =>
  `${quote(name)} is drawn at ${Number((1 / factor).toPrecision(2))} times the size of the idle pose`;

/** Pixels are sampled on the canvas's grid, so pixel art that was enlarged by a whole factor comes back exactly. */
function resample(
  place: string,
  { bitmap, anchorX, anchorY, canvas }: Picture,
  factor: number,
  budget: Budget,
): Picture {
  const { left = 0, top = 0 } = canvas ?? {};
  const snapped = (length: number, round: (value: number) => number) => round(Number((length * factor).toFixed(1)));
  const [x0, y0] = [left, top].map((length) => snapped(length, Math.floor));
  const [width, height] = [
    snapped(left + bitmap.width, Math.ceil) - x0 || 1,
    snapped(top + bitmap.height, Math.ceil) - y0 || 1,
  ];
  budget.takeSprite(place, width, height, 4);
  const edge = (line: number, start: number, size: number) =>
    Math.max(0, Math.min(size, Math.round(line / factor - start)));
  const pixels = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const [from, to] = [y, y + 1].map((line) => edge(y0 + line, top, bitmap.height));
    for (let x = 0; x < width; x++) {
      const [first, end] = [x, x + 1].map((line) => edge(x0 + line, left, bitmap.width));
      pixels[y * width + x] =
        factor < 1
          ? meanOf(bitmap, first, from, end, to)
          : nearest(bitmap, (x0 + x + 0.5) / factor - left, (y0 + y + 0.5) / factor - top);
    }
  }
  return {
    bitmap: { width, height, pixels },
    anchorX: (anchorX + left) * factor - x0,
    anchorY: (anchorY + top) * factor - y0,
    canvas: canvas && {
      width: Math.round(canvas.width * factor),
      height: Math.round(canvas.height * factor),
      left: x0,
      top: y0,
    },
  };
}

function nearest(bitmap: Bitmap, x: number, y: number): number {
  const isInside = x >= 0 && x < bitmap.width && y >= 0 && y < bitmap.height;
  return isInside ? colorAt(bitmap, Math.floor(y) * bitmap.width + Math.floor(x)) : 0;
}

/** The same art with some animations' sprites and boxes scaled. A sprite that two of them show is scaled once. */
export function resized(source: Source, factors: Readonly<Record<string, number>>, budget: Budget): Source {
  const pictures = new Map(source.pictures);
  const scaled = new Map<string, number>();
  for (const [name, factor] of Object.entries(factors)) {
    for (const { sprite = '' } of factor === 1 ? [] : (source.animations.get(name)?.frames ?? [])) {
      const picture = source.pictures.get(sprite);
      if (!picture || scaled.has(sprite)) continue;
      scaled.set(sprite, factor);
      pictures.set(sprite, resample(name, picture, factor, budget));
    }
  }
  const animations = mapShapes(source.animations, (point, { sprite = '' }) =>
    point.map((length) => length * (scaled.get(sprite) ?? 1)),
  );
  return { ...source, pictures, animations };
}
