import type { Animation } from '../../define/animation.js';
import { isPainted } from '../bitmap.js';
import { roundScale } from '../fit/size.js';
import { loopOf } from '../images/clips.js';
import type { Listed } from '../images/listing.js';
import { LIMITS } from '../limits.js';
import { some } from '../notes.js';
import { freeName, type Job, type Picture, type Source, tidy } from '../source.js';
import { backToFront } from './order.js';
import { repeatsSeamlessly, shrink } from './pixels.js';
import { readPlates } from './plates.js';
import { NARROWEST, SCREEN, sceneryOf } from './scenery.js';

/** In percent of a picture's height. */
const NOTICED_CROP = 5;

/** Reads a stage's picture, or a folder of its layers. Each becomes a sprite whose anchor is the middle of the floor. */
export function readStage(path: string, files: readonly Listed[], job: Job): Source {
  const { options, notes } = job;
  const plates = backToFront(readPlates(path, files, job), notes);
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...plates.map(({ bitmap }) => bitmap[side])),
  );
  const repeats = plates.length > 1 && plates.every(({ bitmap }) => repeatsSeamlessly(bitmap));
  const smooth = options.smooth ?? plates.some(({ bitmap }) => isPainted(bitmap));
  const least = Math.max(SCREEN.height / height, repeats ? 0 : NARROWEST / width);
  const enough = roundScale(least) >= least ? least : least * 1.0005;
  // A whole scale keeps pixel art even, if it does not crop much more.
  const filling = !smooth && Math.ceil(least) <= least * 1.25 ? Math.ceil(least) : enough;
  const scale = options.scale ?? roundScale(options.height ? options.height / height : filling);
  const [x, y] = typeof options.origin === 'object' ? options.origin : [width / 2, height - SCREEN.floor / scale];

  if (plates.length > 1)
    notes.assumed.add(`From back to front, the layers are ${some(plates.map(({ name }) => name))}.`);
  if (!options.scale && !options.height) {
    notes.assumed.add(`At a scale of ${scale} the picture covers the stage; --height or --scale changes that.`);
    const hidden = Math.round((100 * (y * scale - SCREEN.height + SCREEN.floor)) / (height * scale));
    if (hidden >= NOTICED_CROP) {
      const narrower = repeats ? '' : `, on a stage ${Math.round((width * SCREEN.height) / height)} pixels wide`;
      notes.assumed.add(
        `The top ${hidden}% of the picture is above the screen; --height ${SCREEN.height} shows all of it${narrower}.`,
      );
    }
  }
  if (typeof options.origin !== 'object') {
    notes.assumed.add(
      `The middle of the floor is at ${Math.round(x)},${Math.round(y)} in the picture; --origin X,Y moves it.`,
    );
  }
  const factor = Math.ceil(Math.max(width, height) / LIMITS.spriteSide);
  if (factor > 1) notes.assumed.add(`The picture is stored at 1/${factor} of its size, which every device can load.`);
  const pictures = new Map<string, Picture>();
  const later = new Map<string, Picture>();
  const animations = new Map<string, Animation>();
  for (const { name, bitmap, frames, durations } of plates) {
    const anchor = [x + (bitmap.width - width) / 2, y + bitmap.height - height];
    const [anchorX, anchorY] = anchor.map((length) => tidy(length / factor));
    const sprite = freeName(name, pictures);
    pictures.set(sprite, { bitmap: shrink(bitmap, factor), anchorX, anchorY });
    // A layer names its first frame, and the animation of that name plays in its place.
    const sprites = frames?.map((frame, index) => {
      if (index > 0) later.set(`${sprite}#${index}`, { bitmap: shrink(frame, factor), anchorX, anchorY });
      return index > 0 ? `${sprite}#${index}` : sprite;
    });
    if (sprites) animations.set(sprite, loopOf(path, sprites, durations, job));
  }
  const scenery = sceneryOf(pictures, scale * factor, repeats);
  const chosen = { scale, height: undefined, smooth };
  if (options.fps && animations.size === 0) notes.skipped.add('--fps: no layer is animated.');
  return {
    format: 'layers',
    pictures: new Map([...later, ...pictures]),
    animations,
    scale: scale * factor,
    scenery,
    chosen,
  };
}
