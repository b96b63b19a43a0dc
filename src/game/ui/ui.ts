import { Container, Sprite, Texture } from 'pixi.js';
import { PixelText, type PixelTextStyle } from 'statedef/pixi';

export const WIDTH = 480;
export const HEIGHT = 270;

export const Color = {
  ink: 0x14101c,
  panel: 0x342c48,
  dim: 0xa8a0b8,
  faint: 0x6c6488,
  white: 0xffffff,
  gold: 0xffd040,
  red: 0xf0503c,
  crimson: 0xb02838,
  blue: 0x3f8cff,
  green: 0x78e058,
  ice: 0x70f0ff,
} as const;

/** By side, as in the HUD. */
export const SIDE_COLORS = [Color.blue, Color.red];

/** What a click can stand in for. */
export type Press = 'confirm' | 'back' | 'Up' | 'Down' | 'Left' | 'Right';

/** A part of the screen that takes the mouse. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly press: Press;
  /** Called when the mouse moves over it, and before a click. */
  hover?(): void;
}

/** A slab leans by one pixel for this many rows, like the large font. */
const SLANT = 4;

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

/** A layer that is drawn anew for each frame, with pooled objects. Its text lies above its shapes. */
export class Ui extends Container {
  /** Those of the last finished frame. */
  areas: readonly Area[] = [];
  private nextAreas: Area[] = [];
  private readonly shapes = this.addChild(new Container());
  private readonly sprites = new Pool(() => this.shapes.addChild(new Sprite()));
  private readonly texts = new Map<string, Pool<PixelText>>();

  picture(texture: Texture, x: number, y: number, tint: number = Color.white): Sprite {
    const sprite = Object.assign(this.sprites.take(), { texture, x, y, tint, alpha: 1 });
    sprite.scale.set(1);
    return sprite;
  }

  rect(x: number, y: number, width: number, height: number, color: number, alpha = 1): void {
    if (alpha <= 0 || width <= 0) return;
    const sprite = this.picture(Texture.WHITE, Math.round(x), Math.round(y), color);
    sprite.scale.set(Math.round(width), height);
    sprite.alpha = alpha;
  }

  /** A rectangle that leans forward. */
  slab(x: number, y: number, width: number, height: number, color: number, alpha = 1): void {
    for (let row = 0; row < height; row += SLANT) {
      const lean = Math.round((height / 2 - row) / SLANT);
      this.rect(x + lean, y + row, width, Math.min(SLANT, height - row), color, alpha);
    }
  }

  /** A dark box with a rim. */
  panel(x: number, y: number, width: number, height: number, rim: number = Color.faint): void {
    this.rect(x, y, width, height, Color.ink, 0.9);
    for (const edge of [y - 1, y + height]) this.rect(x, edge, width, 1, rim);
    for (const edge of [x - 1, x + width]) this.rect(edge, y, 1, height, rim);
  }

  /** Darkens the whole screen. */
  shade(alpha: number): void {
    this.rect(0, 0, WIDTH, HEIGHT, Color.ink, alpha);
  }

  /** `y` is the top of the capitals. */
  text(text: string, x: number, y: number, style: PixelTextStyle = {}, scale = 1): PixelText {
    const { size = 'small', align = 'left', color = Color.white } = style;
    const pool = this.texts.get(size + align) ?? new Pool(() => this.addChild(new PixelText('', { size, align })));
    this.texts.set(size + align, pool);
    const item = Object.assign(pool.take(), { text, x: Math.round(x), y: Math.round(y), tint: color });
    item.scale.set(scale);
    return item;
  }

  /** Lets a rectangle be clicked. A later one lies above an earlier. */
  area(x: number, y: number, width: number, height: number, press: Press, hover?: () => void): void {
    this.nextAreas.push({ x, y, width, height, press, hover });
  }

  /** Ends a frame: hides what was not drawn. */
  finish(): void {
    this.areas = this.nextAreas;
    this.nextAreas = [];
    this.sprites.finish();
    for (const pool of this.texts.values()) pool.finish();
  }
}

/** Breaks text into lines of at most this many characters. */
export function wrap(text: string, columns: number): string {
  return (text.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, 'g')) ?? []).join('\n');
}
