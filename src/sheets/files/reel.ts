import type { Bitmap } from '../bitmap.js';
import { checkCount, LIMITS } from '../limits.js';
import type { Job } from '../source.js';
import { gifFrames, isGif, parseGif } from './gif.js';
import { decodeJpeg, isJpeg, jpegHeader } from './jpeg.js';
import { decodePng, pngProfile, pngSize } from './png.js';
import { noteProfile } from './profile.js';

/** Browsers show a GIF's frame this long if it states less than two hundredths of a second. */
const UNTIMED = 100;

/** The pictures of one file: one, or the frames of an animated GIF. */
export interface Reel {
  readonly width: number;
  readonly height: number;
  /** In milliseconds, for each frame of an animated GIF. */
  readonly durations?: readonly number[];
  /** Decodes them one by one. */
  frames(): Iterable<Bitmap>;
}

/** Opens a PNG, JPEG or GIF, whatever its name says, and checks its size against the limits. */
export function openReel(file: string, job: Job): Reel {
  const { notes, budget } = job;
  const bytes = job.inputs.read(file);
  const checked = (reel: Reel, pixels = reel.width * reel.height): Reel => {
    checkCount(file, reel.width * reel.height, LIMITS.imagePixels, `pixels (${reel.width}×${reel.height})`);
    budget.takePainting(file, pixels);
    return reel;
  };
  if (isJpeg(bytes)) {
    const { width, height, profile } = jpegHeader(bytes);
    noteProfile(profile, notes);
    return checked({ width, height, frames: () => [decodeJpeg(file, bytes)] });
  }
  if (!isGif(bytes)) {
    const size = pngSize(file, bytes);
    noteProfile(pngProfile(bytes), notes);
    return checked({ ...size, frames: () => [decodePng(file, bytes)] });
  }
  const gif = parseGif(file, bytes);
  const { width, height, patches } = gif;
  const durations = patches.map(({ hundredths }) => (hundredths < 2 ? UNTIMED : 10 * hundredths));
  return checked(
    { width, height, ...(patches.length > 1 && { durations }), frames: () => gifFrames(file, gif) },
    patches.reduce((sum, { area }) => sum + Math.max(width * height, area.w * area.h), 0),
  );
}
