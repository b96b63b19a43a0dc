import { ImageSource, Texture } from 'pixi.js';
import type { Character } from 'statedef';
import type { Color } from './colors.js';
import type { Ui } from './ui.js';

/** The side of a portrait, in pixels. */
export const PORTRAIT = 30;
/** Cutting a portrait decodes a whole page, so a phone must not do twenty at once. */
const AT_ONCE = 3;

/** Cuts the head out of a character's first idle frame, going by its highest hurt box. */
async function cutPortrait({ options: { art, animations } }: Character): Promise<ImageBitmap | undefined> {
  const frame = animations.idle?.frames[0];
  const sprite = art?.sheet.sprites[frame?.sprite ?? ''];
  if (!art || !frame || !sprite) return undefined;
  const [left = 0, , right = 0] = frame.hurt?.toSorted((a, b) => b[3] - a[3])[0] ?? [];
  const scale = art.sheet.scale ?? 1;
  const side = Math.min(Math.round(PORTRAIT / scale), sprite.width, sprite.height);
  const centre = sprite.anchorX + (left + right) / 2 / scale;
  const x = sprite.x + Math.max(0, Math.min(sprite.width - side, Math.round(centre - side / 2)));
  const page = await (await fetch(art.pages[sprite.page])).blob();
  return createImageBitmap(page, x, sprite.y, side, side, { resizeWidth: PORTRAIT, resizeHeight: PORTRAIT });
}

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
      const resource = await cutPortrait(character);
      if (!resource || signal.aborted) resource?.close();
      else {
        const texture = new Texture({ source: new ImageSource({ resource, scaleMode: 'nearest' }) });
        textures.set(character, texture);
        signal.addEventListener('abort', () => texture.destroy(true));
      }
    } catch (error) {
      if (!signal.aborted) console.error(error);
    }
    this.loading--;
  }
}
