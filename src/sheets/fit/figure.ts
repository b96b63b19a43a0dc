import type { AnimationFrame } from '../../define/animation.js';
import { colorAt, visibleRect } from '../bitmap.js';
import { type Roles, rolesOf } from '../names/standard.js';
import type { Source } from '../source.js';

/** Fainter pixels are shadows and glows. */
const SOLID_ALPHA = 128;
/** Larger art is sampled, since no measure needs more rows than this. */
const MOST_ROWS = 128;
/** A frame with this many times the idle pose's amount of a rare colour uses it for an effect. */
const SMEAR = 3;

/** A solid pixel's centre, in stage pixels from the feet with Z upward. */
export interface Dot {
  readonly x: number;
  readonly z: number;
  readonly color: number;
}

/** From the lowest to the highest value. */
export type Span = readonly [low: number, high: number];

export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

/** Near colours share a key, so that painted art has a palette too. */
const colorKey = ({ color }: Dot): number => color & 0xe0e0e0;

function countColors(dots: readonly Dot[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const dot of dots) counts.set(colorKey(dot), (counts.get(colorKey(dot)) ?? 0) + 1);
  return counts;
}

/** A source's fighter as its pixels show it. */
export class Figure {
  /** The side of a dot, in stage pixels. */
  readonly grain: number;
  /** The first frame of the idle animation that shows anything, and its dots. Blank art has none. */
  readonly stance: AnimationFrame | undefined;
  readonly dots: readonly Dot[];
  private readonly colors: ReadonlyMap<number, number>;
  private readonly step: number = 1;

  constructor(
    readonly source: Source,
    readonly roles: Roles = rolesOf(source.animations, source.roles),
  ) {
    this.stance = this.framesOf(this.roles.standard.idle).find((frame) => this.dotsOf(frame).length > 0);
    const picture = this.pictureOf(this.stance);
    this.step = picture ? Math.ceil(visibleRect(picture.bitmap).h / MOST_ROWS) : 1;
    this.grain = this.step * source.scale;
    this.dots = this.dotsOf(this.stance);
    this.colors = countColors(this.dots);
  }

  /** Of the stance, in stage pixels. */
  get height(): number {
    const [low, high] = this.span(this.dots, 'z');
    return high - low;
  }

  framesOf(animation: string | undefined): readonly AnimationFrame[] {
    return (animation !== undefined && this.source.animations.get(animation)?.frames) || [];
  }

  pictureOf(frame: AnimationFrame | undefined) {
    return frame?.sprite === undefined ? undefined : this.source.pictures.get(frame.sprite);
  }

  dotsOf(frame: AnimationFrame | undefined): Dot[] {
    const picture = this.pictureOf(frame);
    if (!frame || !picture) return [];
    const { bitmap, anchorX, anchorY } = picture;
    const { offset: [offsetX, offsetZ] = [0, 0], flipX, flipY, scaleX = 1, scaleY = 1 } = frame;
    const across = this.source.scale * (flipX ? -scaleX : scaleX);
    const up = this.source.scale * (flipY ? -scaleY : scaleY);
    const { x: left, y: top, w, h } = visibleRect(bitmap);
    const { step } = this;
    const dots: Dot[] = [];
    // From the bottom, so that the soles are always among the samples.
    for (let y = top + h - 1; y >= top; y -= step) {
      for (let x = left; x < left + w; x += step) {
        const color = colorAt(bitmap, y * bitmap.width + x);
        if (color >>> 24 < SOLID_ALPHA) continue;
        dots.push({
          x: offsetX + (x + step / 2 - anchorX) * across,
          z: offsetZ + (anchorY - y - 1 + step / 2) * up,
          color,
        });
      }
    }
    return dots;
  }

  /** A frame's dots without its smears, whose colours the stance has little or none of. A body that flashes counts whole. */
  bodyAmong(dots: readonly Dot[]): readonly Dot[] {
    const counts = countColors(dots);
    const own = dots.filter((dot) => {
      const usual = this.colors.get(colorKey(dot)) ?? 0;
      return usual > this.dots.length / 10 || (counts.get(colorKey(dot)) ?? 0) <= SMEAR * usual;
    });
    return own.length >= this.dots.length / 4 ? own : dots;
  }

  /** From 0 to 1: how much of some dots' mix of colours is the stance's. */
  likenessOf(dots: readonly Dot[]): number {
    let shared = 0;
    for (const [key, count] of countColors(dots))
      shared += Math.min(count / dots.length, (this.colors.get(key) ?? 0) / this.dots.length);
    return shared;
  }

  /** How far dots extend along an axis. Lines with under `share` of the fullest line's dots, such as a blade's, do not count. */
  span(dots: readonly Dot[], axis: 'x' | 'z', share = 0): Span {
    const counts = new Map<number, number>();
    for (const dot of dots) counts.set(dot[axis], (counts.get(dot[axis]) ?? 0) + 1);
    const least = Math.max(...counts.values()) * share;
    const lines = [...counts].flatMap(([line, count]) => (count >= least ? line : []));
    return lines.length > 0 ? [Math.min(...lines) - this.grain / 2, Math.max(...lines) + this.grain / 2] : [0, 0];
  }
}
