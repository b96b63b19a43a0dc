import { ImageSource, Texture } from 'pixi.js';
import type { Character } from 'statedef';
import { Color, type Ui } from './ui.js';

/** The side of a portrait, in pixels. */
export const PORTRAIT = 30;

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

/** Small pictures of characters' heads, until the signal aborts. One without art shows its initial. */
export class Portraits {
  private readonly textures = new Map<Character, Texture>();

  constructor(characters: readonly Character[], signal: AbortSignal) {
    for (const character of new Set(characters)) {
      cutPortrait(character).then((resource) => {
        if (!resource || signal.aborted) return resource?.close();
        const texture = new Texture({ source: new ImageSource({ resource, scaleMode: 'nearest' }) });
        this.textures.set(character, texture);
        signal.addEventListener('abort', () => {
          texture.destroy(true);
          resource.close();
        });
      }, console.error);
    }
  }

  draw(ui: Ui, character: Character, x: number, y: number, rim: number, tint: number = Color.white): void {
    ui.rect(x - 3, y - 3, PORTRAIT + 6, PORTRAIT + 6, Color.ink);
    ui.rect(x - 2, y - 2, PORTRAIT + 4, PORTRAIT + 4, rim);
    ui.rect(x, y, PORTRAIT, PORTRAIT, Color.panel);
    const texture = this.textures.get(character);
    if (texture) ui.picture(texture, x, y, tint);
    else ui.text([...character.name][0], x + PORTRAIT / 2, y + 8, { size: 'medium', align: 'center', color: tint });
  }
}
