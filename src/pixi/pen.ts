import type { Atlas } from './atlas.js';
import { advanceOf, type FontSize, glyphsOf, lineHeightOf, widthOf } from './font.js';
import type { SpritePool } from './sprite-pool.js';

/** How a text looks. */
export interface PixelTextStyle {
  /** Default `small`. */
  readonly size?: FontSize;
  /** `0xrrggbb`. Default white. */
  readonly color?: number;
  /** Which part of each line lies at the text's position. Default `left`. */
  readonly align?: 'left' | 'center' | 'right';
}

const ALIGNMENT = { left: 0, center: 0.5, right: 1 };

/** Writes text into a pool. */
export class Pen {
  constructor(
    readonly pool: SpritePool,
    private readonly atlas: Atlas,
  ) {}

  /** `y` is the top of the capitals. A line wider than `room` is cut short. Returns the widest line's width. */
  write(text: string, x: number, y: number, style: PixelTextStyle = {}, room = Infinity): number {
    const { size = 'small', color = 0xffffff, align = 'left' } = style;
    let widest = 0;
    let top = y;
    for (const line of text.split('\n')) {
      const glyphs = glyphsOf(line);
      let width = widthOf(glyphs, size);
      while (width > room && glyphs.length > 0) width -= advanceOf(glyphs.pop() ?? 0, size);
      let left = Math.round(x - width * ALIGNMENT[align]);
      for (const glyph of glyphs) {
        this.pool.stamp(this.atlas.fonts[size], glyph, left, top, color);
        left += advanceOf(glyph, size);
      }
      widest = Math.max(widest, width);
      top += lineHeightOf(size);
    }
    return widest;
  }
}
