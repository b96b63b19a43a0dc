import { Container, Sprite, Texture } from 'pixi.js';
import { type FontSize, measureText, PixelText } from 'statedef/pixi';
import type { Color, Palette } from './colors.js';
import { wrap } from './wrap.js';

export const WIDTH = 480;
export const HEIGHT = 270;

/** A key that a click can stand in for. */
export type Key = 'confirm' | 'back' | 'Up' | 'Down' | 'Left' | 'Right';

/** What a click or a tap does. */
export type Press = Key | (() => void);

/** A part of the screen that takes the mouse. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly press: Press;
  readonly hover?: () => unknown;
}

/** How `Ui.text` writes. */
export interface TextStyle {
  /** Default `small`. */
  readonly size?: FontSize;
  /** Default `text`. */
  readonly color?: Color;
  /** Default `left`. */
  readonly align?: 'left' | 'center' | 'right';
  /** A wider line is set smaller, then squeezed, then cut short. Default: the screen's width. */
  readonly maxWidth?: number;
  /** Default 1. */
  readonly scale?: number;
}

const SIZES: readonly FontSize[] = ['large', 'medium', 'small'];
const CAPITALS = { large: 28, medium: 14, small: 7 };
/** A text that would have to be narrower than this is set in a smaller size. */
const GENTLE_SQUEEZE = 0.75;
/** A slab leans by one pixel for this many rows, like the large font. */
const SLANT = 4;
/** Screens lay the same texts out on every frame, so the latest results are kept. */
const MOST_REMEMBERED = 256;

class Pool<Item extends Container> {
  private readonly items: Item[] = [];
  private used = 0;

  constructor(private readonly make: () => Item) {}

  take(): Item {
    this.items[this.used] ??= this.make();
    return this.items[this.used++];
  }

  finish(): void {
    for (const [i, item] of this.items.entries()) item.visible = i < this.used;
    this.used = 0;
  }
}

function remembered<Value>(known: Map<string, Value>, key: string, find: () => Value): Value {
  if (known.size > MOST_REMEMBERED) known.clear();
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as Value;
}

/** A layer of 480 by 270 pixels that is drawn anew for each frame. Its text lies above its shapes. */
export class Ui extends Container {
  /** @internal Those of the last finished frame. */
  areas: readonly Area[] = [];
  private nextAreas: Area[] = [];
  private readonly shapes = this.addChild(new Container());
  private readonly sprites = new Pool(() => this.shapes.addChild(new Sprite()));
  private readonly texts = new Pool(() => this.addChild(new PixelText()));
  private readonly widths = new Map<string, number>();
  private readonly wrapped = new Map<string, string[]>();

  /** @internal */
  constructor(private readonly palette: Palette) {
    super();
  }

  /** Draws a texture from its top left corner. The sprite is yours to change until the next frame. */
  picture(texture: Texture, x: number, y: number, tint: Color = 0xffffff): Sprite {
    const sprite = Object.assign(this.sprites.take(), { texture, x, y, tint: this.rgb(tint), alpha: 1 });
    sprite.scale.set(1);
    return sprite;
  }

  /** Fills a rectangle. */
  rect(x: number, y: number, width: number, height: number, color: Color, alpha = 1): void {
    if (alpha <= 0 || width <= 0 || height <= 0) return;
    const sprite = this.picture(Texture.WHITE, Math.round(x), Math.round(y), color);
    sprite.scale.set(Math.round(width), height);
    sprite.alpha = alpha;
  }

  /** Fills a rectangle that leans forward. */
  slab(x: number, y: number, width: number, height: number, color: Color, alpha = 1): void {
    for (let row = 0; row < height; row += SLANT) {
      const lean = Math.round((height / 2 - row) / SLANT);
      this.rect(x + lean, y + row, width, Math.min(SLANT, height - row), color, alpha);
    }
  }

  /** Draws a dark box with a rim. */
  panel(x: number, y: number, width: number, height: number, rim: Color = 'faint'): void {
    this.rect(x, y, width, height, 'background', 0.9);
    for (const edge of [y - 1, y + height]) this.rect(x, edge, width, 1, rim);
    for (const edge of [x - 1, x + width]) this.rect(edge, y, 1, height, rim);
  }

  /** Darkens the whole screen. */
  shade(alpha: number): void {
    this.rect(0, 0, WIDTH, HEIGHT, 'background', alpha);
  }

  /** Writes in any script, with the top of the capitals at `y`. Returns the width. */
  text(text: string, x: number, y: number, style: TextStyle = {}): number {
    const { size: wanted = 'small', align = 'left', color = 'text', maxWidth = WIDTH - 8, scale = 1 } = style;
    const smaller = SIZES.slice(SIZES.indexOf(wanted));
    const size = smaller.find((one) => this.measure(text, one) * GENTLE_SQUEEZE <= maxWidth) ?? 'small';
    const item = this.texts.take();
    const old = item.style;
    if (old.size !== size || old.align !== align || old.maxWidth !== maxWidth) item.style = { size, align, maxWidth };
    const top = Math.round(y + (scale * (CAPITALS[wanted] - CAPITALS[size])) / 2);
    Object.assign(item, { text, x: Math.round(x), y: top, tint: this.rgb(color) }).scale.set(scale);
    return Math.min(maxWidth, this.measure(text, size)) * scale;
  }

  /** The width that a text would have without a limit. */
  measure(text: string, size: FontSize = 'small'): number {
    return remembered(this.widths, size + text, () => measureText(text, { size }).width);
  }

  /** Breaks a text into lines no wider than `width`. The last of `most` lines takes all the rest. */
  wrap(text: string, width: number, size: FontSize = 'small', most = Infinity): readonly string[] {
    const fits = (line: string): boolean => measureText(line, { size }).width <= width;
    return remembered(this.wrapped, `${width} ${size} ${most} ${text}`, () => wrap(text, fits, most));
  }

  /**
   * Lets a rectangle be clicked or tapped. That stands in for one of the first player's keys, or calls a function.
   * `hover` is called first, and whenever the mouse moves over it. If it returns true, a tap does no more than that.
   */
  area(x: number, y: number, width: number, height: number, press: Press, hover?: () => unknown): void {
    this.nextAreas.push({ x, y, width, height, press, hover });
  }

  /** @internal Ends a frame: hides what was not drawn. */
  finish(): void {
    this.areas = this.nextAreas;
    this.nextAreas = [];
    this.sprites.finish();
    this.texts.finish();
  }

  private rgb(color: Color): number {
    return typeof color === 'number' ? color : this.palette[color];
  }
}
