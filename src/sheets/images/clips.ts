import type { Animation } from '../../define/animation.js';
import { evenLoop, toTicks } from '../atlas/sequence.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError, quote } from '../notes.js';
import { freeName, type Job, type Picture, placesFeet, type Source } from '../source.js';

/** An animation's name, its frames, and the milliseconds of each if its file states them. */
export type Clip = readonly [name: string, pictures: readonly Picture[], durations?: readonly number[]];

/** Names each frame's sprite after its animation. */
export function fromClips(place: string, clips: readonly Clip[], job: Job): Source {
  const pictures = new Map<string, Picture>();
  const animations = new Map<string, Animation>();
  let portrait: string | undefined;
  for (const [wanted, frames, durations] of clips) {
    if (frames.length === 0) {
      job.notes.warnings.add(`${place}: ${quote(wanted)} shows nothing, and is left out`);
      continue;
    }
    checkCount(place, pictures.size + frames.length, LIMITS.sprites, 'sprites');
    const name = freeName(wanted, animations);
    const sprites = frames.map((picture, index) => {
      const sprite = freeName(`${name} ${index}`, pictures);
      pictures.set(sprite, picture);
      return sprite;
    });
    if (clips.length > 1 && /^portrait$/i.test(name)) portrait = sprites[0];
    else animations.set(name, loopOf(place, sprites, durations, job));
  }
  if (animations.size === 0) throw new ImportError(place, 'every frame is empty');
  if (!placesFeet(job) && [...pictures.values()].some(({ canvas }) => canvas))
    job.notes.assumed.add('A frame stands on its bottom centre.');
  return { format: 'images', pictures, animations, scale: 1, portrait };
}

/** A loop of sprites at their file's own pace, unless it has none or the options set one. */
export function loopOf(
  place: string,
  sprites: readonly string[],
  durations: readonly number[] | undefined,
  job: Job,
): Animation {
  if (!durations || job.options.fps) return evenLoop(place, sprites, job);
  job.budget.takeFrames(place, sprites.length);
  return { frames: toTicks(durations).map((ticks, index) => ({ ticks, sprite: sprites[index] })), loop: true };
}
