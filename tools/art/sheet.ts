import type { Animation } from '../../src/define/animation.js';
import { SHEET_VERSION, type Sheet } from '../../src/define/sheet.js';
import type { Bitmap } from '../../src/sheets/bitmap.js';
import { pack } from '../../src/sheets/pack.js';
import type { Picture } from '../../src/sheets/source.js';
import type { Figure } from './clip.js';
import { palettesOf, pictureOf } from './picture.js';
import { renderClip } from './render.js';

/** Draws every clip of a figure and packs the drawings on pages. */
export function buildSheet(place: string, figure: Figure): { sheet: Sheet; paintPage(index: number): Bitmap } {
  const palettes = palettesOf(figure);
  const pictures = new Map<string, Picture>();
  const animations: Record<string, Animation> = {};
  for (const [name, clip] of Object.entries(figure.clips)) {
    const frames = renderClip(figure, clip).map(({ canvas, frame: { ticks, ...rest } }, index) => {
      const sprite = `${name}.${index}`;
      pictures.set(sprite, pictureOf(canvas, figure, palettes.default));
      return { ticks, sprite, ...rest };
    });
    animations[name] = clip.loop === undefined ? { frames } : { frames, loop: clip.loop };
  }
  const { sprites, pages, paintPage } = pack(place, pictures);
  return { sheet: { version: SHEET_VERSION, pages, sprites, animations, palettes }, paintPage };
}
