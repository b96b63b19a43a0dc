import { SCREEN_WIDTH } from '../../render/paint/viewport.js';
import type { FontSize } from '../text/font.js';
import type { Pen } from '../text/pen.js';
import type { HudColors } from './colors.js';

/** From the screen's edge to the HUD. */
export const MARGIN = 14;
/** Of a leader's health. */
export const BAR_WIDTH = 200;

/** A bar's place: `x` is measured from its side's edge of the screen. */
export interface Bar {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Draws on one half of the HUD in the left half's coordinates, mirroring them for the right. */
export class HudSide {
  constructor(
    private readonly pen: Pen,
    private readonly right: boolean,
    readonly colors: HudColors,
  ) {}

  rectangle(x: number, y: number, width: number, height: number, color: number, alpha = 1): void {
    this.pen.pool.rectangle(this.right ? SCREEN_WIDTH - x - width : x, y, width, height, color, alpha);
  }

  /** Returns the text's width. */
  write(text: string, x: number, y: number, color: number, size: FontSize = 'small', room = Infinity): number {
    const align = this.right ? 'right' : 'left';
    return this.pen.write(text, this.right ? SCREEN_WIDTH - x : x, y, { size, color, align, maxWidth: room });
  }

  /** An empty bar. Tall ones get a bright rim. */
  frame({ x, y, width, height }: Bar): void {
    const { ink, rim, panel } = this.colors;
    if (height > 4) {
      this.rectangle(x - 3, y - 2, width + 6, height + 4, ink);
      this.rectangle(x - 2, y - 3, width + 4, height + 6, ink);
      this.rectangle(x - 2, y - 2, width + 4, height + 4, rim);
    }
    this.rectangle(x - 1, y - 1, width + 2, height + 2, ink);
    this.rectangle(x, y, width, height, panel);
  }

  /** Fills a part of a bar from its inner or outer end. Anything above zero shows, and only a full bar looks full. */
  fill({ x, y, width, height }: Bar, part: number, color: number, from: 'inner' | 'outer'): void {
    if (!(part > 0)) return;
    const length = part >= 1 ? width : Math.max(1, Math.floor(width * part));
    const start = from === 'inner' ? x + width - length : x;
    this.rectangle(start, y, length, height, color);
    if (height <= 4) return;
    this.rectangle(start, y + 1, length, 1, 0xffffff, 0.6);
    this.rectangle(start, y + height - (height >> 2) - 1, length, (height >> 2) + 1, 0x601000, 0.25);
  }
}
