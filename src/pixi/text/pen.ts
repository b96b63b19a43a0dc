import type { Texture } from 'pixi.js';
import type { Atlas } from '../sprites/atlas.js';
import type { SpritePool } from '../sprites/sprite-pool.js';
import { letteringTexture } from '../sprites/textures.js';
import { CUTS, type FontSize, ROWS } from './font.js';
import { letteringOf } from './system-font.js';
import { type Line, typeset } from './typeset.js';

/** How a text looks. */
export interface PixelTextStyle {
  /** Default `small`. */
  readonly size?: FontSize;
  /** `0xrrggbb`. Default white. */
  readonly color?: number;
  /** Which part of each line lies at the text's position. Default `left`. */
  readonly align?: 'left' | 'center' | 'right';
  /** A line that is wider than this many pixels is squeezed, and then cut short with an ellipsis. */
  readonly maxWidth?: number;
}

const ALIGNMENT = { left: 0, center: 0.5, right: 1 };

/** The room that a text takes, in pixels: from the top of its first line's capitals to the foot of its last line's. */
export function measureText(text: string, style: PixelTextStyle = {}): { width: number; height: number } {
  const { size = 'small', maxWidth } = style;
  const widths = text.split(/\r?\n/).map((line) => typeset(line, size, maxWidth).width);
  return { width: Math.max(...widths), height: (widths.length - 1) * CUTS[size].line + ROWS * CUTS[size].scale };
}

/** A line that is on show. `textures` holds, by piece, those made for it from the browser's font. */
interface WrittenLine extends Line {
  readonly textures: readonly (Texture[] | undefined)[];
  used: boolean;
}

/** Writes text into a pool. A line is laid out once, and kept for as long as each frame writes it again. */
export class Pen {
  private readonly lines = new Map<string, WrittenLine>();

  constructor(
    readonly pool: SpritePool,
    private readonly atlas: Atlas,
  ) {}

  /** `y` is the top of the capitals. Returns the widest line's width. */
  write(text: string, x: number, y: number, style: PixelTextStyle = {}): number {
    const { size = 'small', color = 0xffffff, align = 'left', maxWidth: room = Infinity } = style;
    let widest = 0;
    let top = y;
    for (const words of text.split(/\r?\n/)) {
      const { pieces, textures, width, squeeze } = this.lineOf(words, size, room);
      const left = Math.round(x - width * ALIGNMENT[align]);
      for (const [index, piece] of pieces.entries()) {
        const frame = typeof piece.content === 'number' ? piece.content : 0;
        this.pool.stamp(
          textures[index] ?? this.atlas.fonts[size],
          frame,
          left + piece.x * squeeze,
          top + piece.y,
          color,
          squeeze,
        );
      }
      widest = Math.max(widest, width);
      top += CUTS[size].line;
    }
    return widest;
  }

  /** Ends the pool's frame, and frees the lines that it did not show. */
  finish(): void {
    this.pool.finish();
    this.sweep();
  }

  /** Frees every line. Call it once the pool's sprites are gone. */
  destroy(): void {
    for (const line of this.lines.values()) line.used = false;
    this.sweep();
  }

  private sweep(): void {
    for (const [key, line] of this.lines) {
      if (!line.used) {
        for (const own of line.textures) own?.[0].destroy(true);
        this.lines.delete(key);
      }
      line.used = false;
    }
  }

  private lineOf(text: string, size: FontSize, room: number): WrittenLine {
    const key = `${size} ${room} ${text}`;
    let line = this.lines.get(key);
    if (!line) {
      const { pieces, width, squeeze } = typeset(text, size, room);
      const textures = pieces.map(({ content }) =>
        typeof content === 'string' ? [letteringTexture(letteringOf(content, size))] : undefined,
      );
      line = { pieces, width, squeeze, textures, used: true };
      this.lines.set(key, line);
    }
    line.used = true;
    return line;
  }
}
