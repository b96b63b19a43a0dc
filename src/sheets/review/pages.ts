import type { Sheet } from '../../define/sheet.js';
import { type Bitmap, cut, overlap } from '../bitmap.js';
import { Inputs } from '../files/inputs.js';
import { decodePng } from '../files/png.js';
import { ImportError, quote } from '../notes.js';
import type { Picture, Source } from '../source.js';

/** A sheet with its pixels, cut from the files of its pages. Throws an `ImportError` if they do not match it. */
export function artOfSheet(sheet: Sheet, files: readonly string[]): Source {
  const pictures = new Map<string, Picture>();
  const byPage = Object.entries(sheet.sprites).sort(([, a], [, b]) => a.page - b.page);
  let open: { page: number; bitmap: Bitmap } | undefined;
  for (const [name, { page, x, y, width: w, height: h, anchorX, anchorY }] of byPage) {
    if (open?.page !== page) open = { page, bitmap: decodePng(files[page], new Inputs().read(files[page])) };
    const inside = overlap({ x, y, w, h }, { x: 0, y: 0, w: open.bitmap.width, h: open.bitmap.height });
    if (inside?.w !== w || inside.h !== h)
      throw new ImportError(files[page], `the sprite ${quote(name)} lies outside it`);
    pictures.set(name, { bitmap: cut(open.bitmap, inside, false), anchorX, anchorY });
  }
  return { format: 'images', pictures, animations: new Map(Object.entries(sheet.animations)), scale: sheet.scale ?? 1 };
}
