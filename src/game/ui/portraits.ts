import type { Texture } from 'pixi.js';
import type { Character } from 'statedef';
import { loadPortrait } from 'statedef/pixi';
import type { Color } from './colors.js';
import type { Ui } from './ui.js';

/** The side of a portrait, in pixels. */
export const PORTRAIT = 30;
/** Cutting a portrait decodes a whole page, so a phone must not do twenty at once. */
const AT_ONCE = 3;

/** Small pictures of characters, loaded when first drawn and kept until the signal aborts. */
export class Portraits {
  private readonly textures = new Map<Character, Texture | undefined>();
  private loading = 0;

  constructor(private readonly signal: AbortSignal) {}

  /** One without art, or that is still loading, shows its initial. */
  draw(ui: Ui, character: Character, x: number, y: number, rim: Color, tint: Color = 0xffffff): void {
    if (!this.textures.has(character) && this.loading < AT_ONCE) void this.load(character);
    ui.rect(x - 3, y - 3, PORTRAIT + 6, PORTRAIT + 6, 'background');
    ui.rect(x - 2, y - 2, PORTRAIT + 4, PORTRAIT + 4, rim);
    ui.rect(x, y, PORTRAIT, PORTRAIT, 'panel');
    const texture = this.textures.get(character);
    if (texture) ui.picture(texture, x, y, tint).setSize(PORTRAIT);
    else ui.text([...character.name][0], x + PORTRAIT / 2, y + 8, { size: 'medium', align: 'center', color: tint });
  }

  private async load(character: Character): Promise<void> {
    const { signal, textures } = this;
    textures.set(character, undefined);
    this.loading++;
    try {
      textures.set(character, await loadPortrait(character, { size: PORTRAIT, signal }));
    } catch (error) {
      if (!signal.aborted) console.error(error);
    }
    this.loading--;
  }
}
