import type { Animation } from '../../define/animation.js';
import type { Job } from '../source.js';

const TICKS_PER_MILLISECOND = 60 / 1000;
const DEFAULT_FPS = 12;

/** Orders names as people count: `run2` before `run10`. */
export const naturally = new Intl.Collator('en', { numeric: true }).compare;

/**
 * Ticks for consecutive frames. Each frame ends on the tick nearest its true end, so rounding never adds up.
 * A frame gets at least one tick, which later frames pay back.
 */
export function toTicks(milliseconds: readonly number[]): number[] {
  let elapsed = 0;
  let used = 0;
  return milliseconds.map((duration) => {
    elapsed += duration;
    const ticks = Math.max(1, Math.round(elapsed * TICKS_PER_MILLISECOND) - used);
    used += ticks;
    return ticks;
  });
}

/** A loop of sprites for art without timing of its own. An absent sprite is a blank frame. */
export function evenLoop(place: string, sprites: readonly (string | undefined)[], job: Job): Animation {
  const { fps = DEFAULT_FPS } = job.options;
  if (!job.options.fps) job.notes.assumed.add(`Animations loop at ${fps} frames a second; --fps sets the rate.`);
  job.budget.takeFrames(place, sprites.length);
  const frames = toTicks(sprites.map(() => 1000 / fps)).map((ticks, index) => {
    const sprite = sprites[index];
    return sprite === undefined ? { ticks } : { ticks, sprite };
  });
  return { frames, loop: true };
}

/** Splits a frame's name, such as `run/left_07.png` or `hero 3.aseprite`, into its stem and its number. */
export function splitName(name: string): { stem: string; number: number | undefined } {
  const bare = name.replace(/\.(?:png|gif|jpe?g|webp|bmp|tga|psd|svg|ase|aseprite)$/i, '');
  const match = /[\s_\-:./#(]{0,3}(\d{1,9})\)?$/.exec(bare);
  return match ? { stem: bare.slice(0, match.index), number: Number(match[1]) } : { stem: bare, number: undefined };
}

/** Orders frames' names by the numbers that they end in. */
export const byNumber = (a: string, b: string): number => (splitName(a).number ?? -1) - (splitName(b).number ?? -1);

/** Frames' names in order, by the stem that they share. With `digits`, only that many at the end count frames. */
export function numberedSequences(names: readonly string[], fallback: string, digits?: number): Map<string, string[]> {
  const sequences = new Map<string, string[]>();
  for (const name of names) {
    const stem = (digits ? name.slice(0, -digits).replace(/[\s_\-./]$/, '') : splitName(name).stem) || fallback;
    const sequence = sequences.get(stem) ?? [];
    sequences.set(stem, sequence);
    sequence.push(name);
  }
  for (const sequence of sequences.values()) sequence.sort(byNumber);
  return sequences;
}
