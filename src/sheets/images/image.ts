import { type Bitmap, blank, cut, overlap, type Rect, visibleRect } from '../bitmap.js';
import { type Job, type Picture, standing } from '../source.js';
import { clearBackdrop, clearRules } from './backdrop.js';
import type { Listed } from './listing.js';
import { readEach } from './read-each.js';

/** A still picture of frames. Only its visible part is kept, since most of a strip is usually clear. */
export interface Image extends Listed {
  readonly width: number;
  readonly height: number;
  readonly visible: Rect;
  /** The pixels of `visible`. */
  readonly bitmap: Bitmap;
}

/** The size of a frame. */
export type Size = readonly number[];

/** An animated GIF. */
export interface Film extends Listed {
  readonly pictures: readonly Picture[];
  readonly durations: readonly number[];
}

/** How many of a true-colour bitmap's pixels show. */
export function massOf({ pixels }: Bitmap): number {
  let mass = 0;
  for (let at = 0; at < pixels.length; at++) if (pixels[at] >>> 24 > 0) mass++;
  return mass;
}

/** Decodes the files, once all their headers have passed the limits. */
export function loadImages(files: readonly Listed[], job: Job): { images: Image[]; films: Film[] } {
  const { notes, budget } = job;
  const loaded = readEach(files, job, (entry, { width, height, durations, frames }): Image | Film => {
    const pictures: Picture[] = [];
    for (const whole of frames()) {
      clearBackdrop(whole, notes);
      if (!durations) clearRules(whole, notes);
      const visible = visibleRect(whole);
      budget.takeBytes(entry.file, visible.w * visible.h * 4);
      const bitmap = cut(whole, visible, false);
      if (!durations) return { ...entry, width: whole.width, height: whole.height, visible, bitmap };
      budget.takeSprite(entry.file, visible.w, visible.h, 0);
      pictures.push(standing(bitmap, { width, height, left: visible.x, top: visible.y }));
    }
    return { ...entry, pictures, durations: durations ?? [] };
  });
  return { images: loaded.filter((one) => 'bitmap' in one), films: loaded.filter((one) => 'pictures' in one) };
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
