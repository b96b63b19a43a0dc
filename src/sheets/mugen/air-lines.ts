import type { AnimationFrame, Box } from '../../define/animation.js';
import { LIMITS } from '../limits.js';
import { ImportError, type Notes, quote } from '../notes.js';
import { tidy } from '../source.js';
import type { Line } from './ini.js';

type ElementLook = Pick<AnimationFrame, 'scaleX' | 'scaleY' | 'rotation' | 'tint' | 'alpha' | 'additive'>;

/** One line of an action. Lengths are in the character's own pixels, with Z upward. */
export interface Element {
  readonly place: string;
  /** `group,number`, or absent for a blank. */
  readonly sprite: string | undefined;
  readonly offset: readonly number[];
  /** Ticks, or −1 for ever. */
  readonly time: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly look: ElementLook;
  readonly hit: readonly Box[];
  readonly hurt: readonly Box[];
}

const MOST_SCALE = 100;

/** Reads `group, number, x, y, time, flip, blend, xscale, yscale, angle`, of which the first five must be there. */
export function readFrame(line: Line, notes: Notes): Omit<Element, 'hit' | 'hurt'> {
  const fields = line.text.split(',').map((field) => field.trim());
  const [group, number, x, y, written] = readNumbers(line, fields, ['group', 'number', 'x', 'y', 'time'], notes);
  const time = Math.trunc(written);
  const [flip = '', blend = ''] = fields.slice(5);
  const [scaleX = 1, scaleY = 1, angle = 0] = fields.slice(7).map(leadingNumber);
  const [width, height] = [scaleX, scaleY].map((scale) => tidy(Math.min(Math.abs(scale), MOST_SCALE)));
  const rotation = tidy(angle % 360);
  // Each letter flips once more, and so does a negative scale.
  const flips = (letter: string, scale: number) => (flip.split(letter).length % 2 === 0) !== scale < 0;
  return {
    place: line.place,
    sprite: group === -1 || number === -1 || !width || !height ? undefined : `${group & 0xffff},${number & 0xffff}`,
    offset: [x, -y],
    // Authors write 999999 and the like for "for ever". Below -1, a frame is passed over like one of time 0.
    time: time > LIMITS.magnitude ? -1 : time < -1 ? 0 : time,
    flipX: flips('h', scaleX),
    flipY: flips('v', scaleY),
    look: {
      ...(width !== 1 && width > 0 && { scaleX: width }),
      ...(height !== 1 && height > 0 && { scaleY: height }),
      ...(rotation ? { rotation } : {}),
      ...blendOf(blend, notes),
    },
  };
}

/** M.U.G.E.N adds a share of the sprite to a share of what is behind it. A view either adds or covers. */
export function blendOf(field: string, notes: Notes): ElementLook {
  const mode = field.replaceAll(' ', '').replace(/^[^as]*/, '');
  if (mode === '') return {};
  if (mode.startsWith('s')) {
    notes.assumed.add('Subtractive blending (S) is drawn as a shadow.');
    return { tint: '#000000', alpha: 0.5 };
  }
  const [, ofSprite = 256, ofBehind = mode === 'a1' ? 128 : mode.startsWith('as') ? 0 : 256] =
    /^as(\d+)(?:d(\d+))?/.exec(mode) ?? [];
  const [sprite, behind] = [ofSprite, ofBehind].map((share) => (Number(share) >= 255 ? 1 : Number(share) / 256));
  if (behind < 1 && Math.abs(sprite + behind - 1) > 0.02) {
    notes.assumed.add(`The blending ${mode.toUpperCase()} is drawn as the nearest of adding and covering.`);
  }
  const additive = behind === 1 || sprite + behind >= 1.5;
  return { ...(sprite < 1 && { alpha: tidy(sprite) }), ...(additive && { additive }) };
}

/** Reads `Clsn2[0] = x0, y0, x1, y1`. */
export function readBox(line: Line, notes: Notes): Box {
  const fields = line.text.slice(line.text.indexOf('=') + 1).split(',');
  const [x0, y0, x1, y1] = readNumbers(line, fields, ['x0', 'y0', 'x1', 'y1'], notes);
  return [Math.min(x0, x1), -Math.max(y0, y1), Math.max(x0, x1), -Math.min(y0, y1)];
}

function leadingNumber(field: string): number | undefined {
  const digits = /^[-+]?(?:\d+\.?\d*|\.\d+)/.exec(field)?.[0];
  return digits === undefined ? undefined : Number(digits);
}

/** As in Ikemen GO, a field counts as far as it is a number, and otherwise as 0. */
function readNumbers({ text, place }: Line, fields: readonly string[], names: readonly string[], notes: Notes) {
  return names.map((name, index) => {
    const flaw = (cause: string) => `expected ${names.join(', ')}, but ${name} ${cause} in ${quote(text)}`;
    const field = fields[index]?.trim();
    if (field === undefined) throw new ImportError(place, flaw('is no number'));
    const value = leadingNumber(field) ?? 0;
    if (name !== 'time' && Math.abs(value) > LIMITS.magnitude) throw new ImportError(place, flaw('is out of range'));
    if (Number(field) !== value) notes.warnings.add(`${place}: ${flaw('is no number')}; it counts as ${value}`);
    return value;
  });
}
