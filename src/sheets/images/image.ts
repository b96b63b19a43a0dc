import { type Bitmap, blank, cut, hex, overlap, type Rect, visibleRect } from '../bitmap.js';
import { decodePng, pngSize } from '../files/png.js';
import { checkCount, LIMITS } from '../limits.js';
import { type Job, type Picture, standing } from '../source.js';
import type { Listed } from './listing.js';

/** A PNG file of frames. Only its visible part is kept, since most of a strip is usually clear. */
export interface Image extends Listed {
  readonly width: number;
  readonly height: number;
  readonly visible: Rect;
  /** The pixels of `visible`. */
  readonly bitmap: Bitmap;
}

/** The size of a frame. */
export type Size = readonly number[];

/** Decodes the files, once all their headers have passed the limits. */
export function loadImages(files: readonly Listed[], job: Job): Image[] {
  for (const { file } of files) {
    const { width, height } = pngSize(file, job.inputs.read(file));
    checkCount(file, width * height, LIMITS.imagePixels, `pixels (${width}×${height})`);
    job.budget.takePainting(file, width * height);
  }
  return files.map((entry) => {
    const whole = decodePng(entry.file, job.inputs.read(entry.file));
    clearBackdrop(whole, job);
    const visible = visibleRect(whole);
    job.budget.takeBytes(entry.file, visible.w * visible.h * 4);
    return { ...entry, width: whole.width, height: whole.height, visible, bitmap: cut(whole, visible, false) };
  });
}

/** Older sheets have no transparency, and lie on a colour that stands for it. */
function clearBackdrop({ width, pixels }: Bitmap, { notes }: Job): void {
  const [key] = pixels;
  if ([width - 1, pixels.length - width, pixels.length - 1].some((corner) => pixels[corner] !== key)) return;
  let count = 0;
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] >>> 24 < 255) return;
    if (pixels[at] === key) count++;
  }
  if (count === pixels.length || count < pixels.length / 4) return;
  for (let at = 0; at < pixels.length; at++) if (pixels[at] === key) pixels[at] = 0;
  notes.assumed.add(`Where a picture has no transparency, its background ${hex(key)} is made clear.`);
}

/** The frames of one row of an image, without the empty ones at its end. */
export function cutRow(image: Image, [width, height]: Size, row: number, { budget }: Job): Picture[] {
  const { file, visible } = image;
  const pictures: Picture[] = [];
  let filled = 0;
  for (let x = 0; x < visible.x + visible.w; x += width) {
    const cell = { x, y: row * height, w: width, h: height };
    const part = overlap(cell, visible);
    budget.takeSprite(file, part?.w ?? 1, part?.h ?? 1, 0);
    const whole = part ? cut(image.bitmap, { ...part, x: part.x - visible.x, y: part.y - visible.y }, false) : blank();
    const trim = visibleRect(whole);
    budget.takeBytes(file, trim.w * trim.h * 4);
    const bitmap = cut(whole, trim, false);
    const [left, top] = [(part ?? cell).x - cell.x + trim.x, (part ?? cell).y - cell.y + trim.y];
    pictures.push(standing(bitmap, { width, height, left, top }));
    if (bitmap.pixels.some((color) => color >>> 24 > 0)) filled = pictures.length;
  }
  return pictures.slice(0, filled);
}
