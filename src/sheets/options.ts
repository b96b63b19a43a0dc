import { LIMITS } from './limits.js';
import { ImportError, quote } from './notes.js';

/** How to read art where its files leave a choice. */
export interface ImportOptions {
  /** The way the art faces. Default `right`. */
  readonly facing?: 'left' | 'right';
  /** Stage pixels per pixel of the art, in place of any scale that its files state. */
  readonly scale?: number;
  /** Instead of `scale`: the height in stage pixels of the first idle frame, or of a stage's picture. */
  readonly height?: number;
  /** The feet as `[x, y]` from a frame's top left corner, or `feet` to find them from the pixels. */
  readonly origin?: readonly number[] | 'feet';
  /** The feet in frames of other sizes than idle's, by `WxH`. Without one they keep their place from the bottom centre. */
  readonly origins?: Readonly<Record<string, readonly number[]>>;
  /** Whether to draw the art smoothly. By default it is when the art is shrunk, or painted and enlarged. */
  readonly smooth?: boolean;
  /** Aseprite: a hit slice holds until its next key, as other slices do. By default it acts on keyed frames only. */
  readonly holdHits?: boolean;
  /** Aseprite files: the names of layers or groups to leave out. */
  readonly skipLayers?: readonly string[];
  /** TexturePacker and PNG files: frames per second, from 0.1 to 60. Default 12. */
  readonly fps?: number;
  /** PNG files: the `[width, height]` of a frame. By default it is worked out. */
  readonly frame?: readonly number[];
  /** A grid: the animation of each row, from the top. `-` leaves a row out, and a repeated name continues. */
  readonly rows?: readonly string[];
  /** Aseprite and TexturePacker: puts the feet at each frame's bottom centre, whatever the file says. */
  readonly ignorePivots?: boolean;
  /** The art is a stage's: one picture, or a folder of layers. */
  readonly stage?: boolean;
}

type Check = readonly [expected: string, holds: (value: unknown) => boolean];

const between = (min: number, max: number): Check => [
  `a number from ${min} to ${max}`,
  (value) => typeof value === 'number' && value >= min && value <= max,
];
const isPair = (value: unknown, [, holds]: Check) => Array.isArray(value) && value.length === 2 && value.every(holds);
const isPoint = (value: unknown) => isPair(value, between(-LIMITS.magnitude, LIMITS.magnitude));
const flag: Check = ['true or false', (value) => typeof value === 'boolean'];
const names: Check = ['names', (value) => Array.isArray(value) && value.every((name) => typeof name === 'string')];

const CHECKS: Readonly<Record<keyof ImportOptions, Check>> = {
  facing: ['left or right', (value) => value === 'left' || value === 'right'],
  scale: between(0.01, 100),
  height: between(8, 2000),
  origin: ['X,Y or feet', (value) => value === 'feet' || isPoint(value)],
  origins: ['X,Y for each WxH', (value) => typeof value === 'object' && Object.values(value ?? [0]).every(isPoint)],
  smooth: flag,
  holdHits: flag,
  skipLayers: names,
  fps: between(0.1, 60),
  frame: [
    `a width and a height from 1 to ${LIMITS.spriteSide}`,
    (value) => isPair(value, between(1, LIMITS.spriteSide)) && (value as number[]).every(Number.isInteger),
  ],
  rows: names,
  ignorePivots: flag,
  stage: flag,
};

/** Options from a caller or from a sheet, in one order and without those that are undefined. Throws for a bad one. */
export function checkedOptions(given: object, place = ''): ImportOptions {
  const values = new Map<string, unknown>(Object.entries(given).filter(([, value]) => value !== undefined));
  for (const [key, value] of values) {
    if (!Object.hasOwn(CHECKS, key)) throw new ImportError(place + key, 'there is no such option');
    const [expected, holds] = CHECKS[key as keyof ImportOptions];
    if (!holds(value))
      throw new ImportError(
        place + key,
        `expected ${expected}, found ${typeof value === 'string' ? quote(value) : value}`,
      );
  }
  if (values.has('scale') && values.has('height')) {
    throw new ImportError(`${place}height`, 'it sets the scale, so give only one of the two');
  }
  return Object.fromEntries(Object.keys(CHECKS).flatMap((key) => (values.has(key) ? [[key, values.get(key)]] : [])));
}
