import { Container, type DestroyOptions } from 'pixi.js';
import { holdAtlas, releaseAtlas } from '../sprites/atlas.js';
import { SpritePool } from '../sprites/sprite-pool.js';
import { Pen, type PixelTextStyle } from './pen.js';

/**
 * Text in the HUD's font, for menus; `\n` starts a line. The font has capitals, their common accents, digits, ASCII
 * punctuation, the eight arrows and `✕ ○ □ △`. A word with any other character is set in the browser's sans-serif font, with
 * the same outline and four times as fine, and shows wherever the player's system has a font for that script.
 */
export class PixelText extends Container {
  readonly #pen = new Pen(new SpritePool('glyphs'), holdAtlas());
  #style: PixelTextStyle;
  #text = '';

  constructor(text = '', style: PixelTextStyle = {}) {
    super();
    this.#style = style;
    this.addChild(this.#pen.pool.container);
    this.text = text;
  }

  /** What it says. To change its colour later, leave it white and set `tint`. */
  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    if (text === this.#text) return;
    this.#text = text;
    this.#write();
  }

  /** How it looks. Assign a whole new style to change it. */
  get style(): PixelTextStyle {
    return this.#style;
  }

  set style(style: PixelTextStyle) {
    this.#style = style;
    this.#write();
  }

  #write(): void {
    this.#pen.write(this.#text, 0, 0, this.#style);
    this.#pen.finish();
  }

  /** Frees its glyphs. The font's texture is shared, and goes with its last user whatever the options say. */
  override destroy(_options?: DestroyOptions): void {
    if (this.destroyed) return;
    super.destroy({ children: true });
    this.#pen.destroy();
    releaseAtlas();
  }
}
