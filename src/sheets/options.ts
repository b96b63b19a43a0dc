import {
  expecting,
  flag,
  listOf,
  number,
  oneOf,
  orType,
  problemsWith,
  type Rule,
  recordOf,
  shape,
  whole,
} from '../define/validate/schema.js';
import { LIMITS } from './limits.js';
import { ROLES } from './names/roles.js';
import { ImportError } from './notes.js';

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
  /** Atlases and pictures: frames per second, from 0.1 to 60. Default 12, or a GIF's own. */
  readonly fps?: number;
  /** PNG files: the `[width, height]` of a frame. By default it is worked out. */
  readonly frame?: readonly number[];
  /**
   * A sheet of rows: the animation of each, from the top. `-` leaves a row out, and a repeated name continues.
   * `walk=3` takes row 3, and `walk=3:5-9` its frames 5 to 9.
   */
  readonly rows?: readonly string[];
  /** Aseprite and TexturePacker: puts the feet at each frame's bottom centre, whatever the file says. */
  readonly ignorePivots?: boolean;
  /**
   * What animations are to a fighter, where their names and pixels mislead: a standard animation, several joined by
   * `+`, `attack`, `standAttack`, `crouchAttack`, `airAttack`, `special` or `none`. `'*': 'none'` says that those
   * without a role need none.
   */
  readonly roles?: Readonly<Record<string, string>>;
  /** By animation: the factor that brings it to the size of the rest. */
  readonly resize?: Readonly<Record<string, number>>;
  /** The art is a stage's: one picture, or a folder of layers. */
  readonly stage?: boolean;
}

const pair =
  (description: string, member: Rule): Rule =>
  (value, place) =>
    Array.isArray(value) && value.length === 2 ? listOf(member)(value, place) : place.error(`must be ${description}`);
const coordinate = number(-LIMITS.magnitude, LIMITS.magnitude);
const names = listOf(expecting('a name', (value) => typeof value === 'string'));
const role: Rule = (value, place) => {
  for (const part of typeof value === 'string' ? value.split('+') : [value]) oneOf(ROLES)(part, place);
};

const RULES: Readonly<Record<keyof ImportOptions, Rule>> = {
  facing: oneOf(['left', 'right']),
  scale: number(0.01, 100),
  height: number(8, 2000),
  origin: orType('string', pair('X,Y or feet', coordinate), oneOf(['feet'])),
  origins: recordOf(pair('X,Y', coordinate)),
  smooth: flag,
  holdHits: flag,
  skipLayers: names,
  fps: number(0.1, 60),
  frame: pair('a width and a height', whole(1, LIMITS.spriteSide)),
  rows: names,
  ignorePivots: flag,
  roles: recordOf(role),
  resize: recordOf(number(0.05, 20)),
  stage: flag,
};

/** Options from a caller or from a sheet, in one order and without those that are undefined. Throws for a bad one. */
export function checkedOptions(given: object, place = ''): ImportOptions {
  const values = new Map<string, unknown>(Object.entries(given).filter(([, value]) => value !== undefined));
  const [problem] = problemsWith(shape(RULES), Object.fromEntries(values));
  if (problem) {
    const [field, ...cause] = problem.split(': ');
    throw new ImportError(place + field, cause.join(': '));
  }
  if (values.has('scale') && values.has('height')) {
    throw new ImportError(`${place}height`, 'it sets the scale, so give only one of the two');
  }
  return Object.fromEntries(Object.keys(RULES).flatMap((key) => (values.has(key) ? [[key, values.get(key)]] : [])));
}
