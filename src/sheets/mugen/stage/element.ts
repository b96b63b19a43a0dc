import type { Animation, AnimationFrame } from '../../../define/animation.js';
import type { StageLayer } from '../../../define/sheet.js';
import { checkCount, LIMITS } from '../../limits.js';
import { ImportError, quote } from '../../notes.js';
import { freeName, type Job, type Picture, tidy } from '../../source.js';
import { blendOf } from '../air-lines.js';
import { unmasked } from '../sff.js';
import type { Fields } from './fields.js';
import { type Controller, playOut } from './motion.js';
import { tapered, tiled } from './pictures.js';
import { tilingsOf } from './tiles.js';

/** Tiles are joined into one sprite up to this size, which spares layers and leaves no seams. */
const JOINED_SIDE = 2048;

/** What all elements of a stage share. */
export interface Setting {
  readonly sprites: ReadonlyMap<string, Picture>;
  readonly actionOf: (number: number) => Animation | undefined;
  readonly controllers: readonly Controller[];
  /** Stage pixels for each pixel of a sprite, across and down. */
  readonly scale: readonly number[];
  /** What the files' `delta` is multiplied by. */
  readonly pace: number;
  /** In stage pixels: from the top of M.U.G.E.N's screen to the floor, and from its camera's zero to the stage's centre. */
  readonly floor: number;
  readonly centre: number;
  /** In stage pixels: how far a plane can show to the left and right, and below and above the floor. */
  seen(parallax: number, rise: number): readonly [left: number, right: number, bottom: number, top: number];
  /** Where elements put their art. */
  readonly pictures: Map<string, Picture>;
  readonly animations: Map<string, Animation>;
}

/** Where an element starts and how it moves, which the next one may be linked to. */
export interface Placement {
  readonly start: readonly number[];
  readonly delta: readonly number[];
  readonly velocity: readonly number[];
  readonly id: number;
}

/** With `positionlink`, an element lies relative to the one before, and moves with it. */
export function placementOf(fields: Fields, before: Placement | undefined): Placement {
  const start = fields.numbers('start', 0, 0);
  const id = fields.number('id', 0);
  if (before && fields.number('positionlink', 0))
    return { ...before, start: start.map((length, axis) => length + (before.start[axis] ?? 0)) };
  return { start, delta: fields.numbers('delta', 1, 1), velocity: fields.numbers('velocity', 0, 0).slice(0, 2), id };
}

function lookOf(fields: Fields, { scale }: Setting, { notes }: Job): Partial<AnimationFrame> {
  const [source, behind] = fields.numbers('alpha', 256, fields.word('trans') === 'addalpha' ? 0 : 256);
  const blend = `as${Math.max(0, Math.round(source))}d${Math.max(0, Math.round(behind))}`;
  const modes = new Map(Object.entries({ add: blend, addalpha: blend, add1: 'a1', sub: 's' }));
  const [wide, tall] = fields.numbers('scalestart', 1, 1);
  const squeeze = fields.word('type').startsWith('p') ? 100 / (fields.number('yscalestart', 100) || 100) : 1;
  const [scaleX, scaleY] = [wide, (tall * squeeze * scale[1]) / scale[0]].map((factor) => tidy(Math.abs(factor)) || 1);
  return {
    ...(scaleX !== 1 && { scaleX }),
    ...(scaleY !== 1 && { scaleY }),
    ...blendOf(modes.get(fields.word('trans')) ?? '', notes),
  };
}

/** A still element's sprite. Without `mask`, its first colour is drawn too. */
function stillOf(place: string, fields: Fields, { sprites }: Setting, { budget }: Job): Picture {
  const name = fields
    .numbers('spriteno', 0, 0)
    .map((part) => part & 0xffff)
    .slice(0, 2)
    .join();
  const picture = fields.has('spriteno') ? sprites.get(name) : undefined;
  if (!picture)
    throw new ImportError(place, fields.has('spriteno') ? `there is no sprite ${name}` : 'it has no spriteno');
  const isMasked = fields.number('mask', 0) !== 0 || /^(add|sub)/.test(fields.word('trans'));
  const shown = isMasked ? picture : { ...picture, bitmap: unmasked(picture.bitmap) };
  const [top, bottom] = fields.numbers('width', 0, 0);
  return fields.word('type').startsWith('p') && top > 0 && bottom > 0
    ? tapered(place, shown, top, bottom, budget)
    : shown;
}

/** The layers of one `[BG]` section: one, or one for each of its tiles. */
export function layersOf(fields: Fields, placement: Placement, setting: Setting, job: Job): StageLayer[] {
  const { title = '', place = '' } = fields.section ?? {};
  const { scale, pace, pictures, animations } = setting;
  const type = fields.word('type') || 'normal';
  if (!/^[nap]/.test(type)) throw new ImportError(place, `the type ${quote(type)} is unknown`);
  const isAnimated = type.startsWith('a') || (fields.has('actionno') && !fields.has('spriteno'));
  const action = isAnimated ? setting.actionOf(fields.number('actionno', -1)) : undefined;
  if (isAnimated && !action) throw new ImportError(place, `there is no action ${fields.word('actionno')}`);
  const first = action?.frames.find(({ sprite }) => sprite !== undefined)?.sprite;
  if (action && first === undefined) return [];
  let picture = setting.sprites.get(first ?? '') ?? stillOf(place, fields, setting, job);
  const look = lookOf(fields, setting, job);
  const stretch = [look.scaleX ?? 1, look.scaleY ?? 1].map((factor) => factor * scale[0]);

  const [parallax, rise] = placement.delta.map((delta) => delta * pace);
  const [top, bottom] = fields.numbers(fields.has('width') ? 'width' : 'xscale', 1, 1);
  const bottomParallax = type.startsWith('p') && top !== 0 ? (parallax * bottom) / top : parallax;
  const [x, z] = [
    placement.start[0] * scale[0] - setting.centre * parallax,
    setting.floor - placement.start[1] * scale[1],
  ];

  const [left, right, lowest, highest] = setting.seen(Math.max(Math.abs(parallax), Math.abs(bottomParallax)), rise);
  const seen = [
    [left - x, right - x],
    [z - highest, z - lowest],
  ].map((range, axis) => range.map((length) => length / stretch[axis]));
  const tiles = tilingsOf(fields, picture, action !== undefined, placement.velocity, seen);
  const [counts, steps] = [tiles.map(({ count }) => count), tiles.map(({ step }) => step)];
  const size = [picture.bitmap.width, picture.bitmap.height];
  const joins = !action && counts.every((count, axis) => size[axis] + (count - 1) * steps[axis] <= JOINED_SIDE);
  if (joins && counts[0] * counts[1] > 1) picture = tiled(place, picture, counts, steps, job.budget);
  const [columns, rows] = joins ? [1, 1] : counts;
  checkCount(place, columns * rows, LIMITS.placedLayers, 'layers');

  const sprite = freeName(title.replace(/^bg\s*/i, '') || 'BG', pictures);
  const drawn = action ?? { frames: [{ ticks: 1, sprite }], loop: true };
  const motion = {
    animation: drawn,
    velocity: placement.velocity,
    sways: ['sin.x', 'sin.y'].map((key) => fields.numbers(key, 0, 0, 0)),
    wraps: tiles.map(({ isEndless, step }, axis) => (isEndless ? (step * stretch[axis]) / scale[axis] : 0)),
    sights: tiles.map(({ sight }, axis) => sight?.map((length) => (length * stretch[axis]) / scale[axis])),
    controllers: setting.controllers.filter(({ ids }) => ids.length === 0 || ids.includes(placement.id)),
  };
  const played = playOut(place, motion, setting.actionOf, scale, job);
  pictures.set(sprite, picture);
  if (action || played !== drawn || Object.keys(look).length > 0) {
    job.budget.takeFrames(place, played.frames.length);
    const frames = played.frames.map(({ hurt: _, hit: __, ...frame }) =>
      frame.sprite ? { ...frame, ...look } : frame,
    );
    animations.set(sprite, { ...played, frames });
  }
  return Array.from({ length: columns * rows }, (_, index) => ({
    sprite,
    x: tidy(x + (tiles[0].first + (index % columns)) * steps[0] * stretch[0]),
    z: tidy(z - (tiles[1].first + Math.floor(index / columns)) * steps[1] * stretch[1]),
    parallax: tidy(parallax),
    ...(rise !== parallax && { parallaxZ: tidy(rise) }),
    ...(bottomParallax !== parallax && { bottomParallax: tidy(bottomParallax) }),
    ...(fields.number('layerno', 0) === 1 && { front: true }),
  }));
}
