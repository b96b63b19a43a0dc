import type { Animation } from '../define/animation.js';
import type { Art, SheetSprite } from '../define/sheet.js';
import { recolor } from './recolor.js';

/** A decoded page. */
export interface PageImage {
  readonly width: number;
  readonly height: number;
  close(): void;
}

/** How a renderer turns pages into its textures. */
export interface TextureMaker<Image extends PageImage, Texture> {
  /** Stands in for a frame without a sprite. */
  readonly blank: Texture;
  /** Rejects with the cause, as a phrase. */
  fetch(url: string): Promise<Image>;
  /** A texture of a whole page, with its pixels passed through `edit` if there is one. */
  page(image: Image, edit?: (pixels: Uint8ClampedArray) => void): Texture;
  cut(page: Texture, sprite: SheetSprite): Texture;
  free(texture: Texture, isPage: boolean): void;
}

interface Coloring<Texture> {
  readonly pages: (Texture | undefined)[];
  readonly sprites: Map<string, Texture>;
  readonly animations: WeakMap<Animation, Texture[] | undefined>;
}

/** A page's URL, short enough for a message. */
export function labelOf(art: Art, page: number): string {
  const url = art.pages[page];
  return url === undefined || /^(data|blob):/.test(url) ? (art.sheet.pages[page] ?? `page ${page}`) : url;
}

/** The textures of one loaded sheet. Each palette has pages of its own, made when first drawn. */
export class SheetTextures<Image extends PageImage, Texture> {
  private readonly colorings = new Map<string, Coloring<Texture>>();
  private readonly missing = new Set<string>();

  constructor(
    private readonly art: Art,
    private readonly images: readonly Image[],
    private readonly maker: TextureMaker<Image, Texture>,
    private readonly report: (message: string) => void,
  ) {}

  /** One texture for each frame, or nothing if a sprite is missing. */
  frames(animation: Animation, palette = 'default'): Texture[] | undefined {
    const coloring = this.colorings.get(palette) ?? this.addColoring(palette);
    const known = coloring.animations.get(animation);
    if (known || coloring.animations.has(animation)) return known;
    const frames = animation.frames.map(({ sprite }) =>
      sprite === undefined ? this.maker.blank : this.sprite(sprite, coloring, palette),
    );
    const whole = frames.every((frame) => frame !== undefined) ? (frames as Texture[]) : undefined;
    coloring.animations.set(animation, whole);
    return whole;
  }

  destroy(): void {
    for (const { pages, sprites } of this.colorings.values()) {
      for (const sprite of sprites.values()) this.maker.free(sprite, false);
      for (const page of pages) if (page) this.maker.free(page, true);
    }
    this.colorings.clear();
    for (const image of this.images) image.close();
  }

  private addColoring(palette: string): Coloring<Texture> {
    const known = Object.keys(this.art.sheet.palettes ?? {});
    if (palette !== 'default' && !(known.includes(palette) && known.includes('default'))) {
      const missing = known.includes(palette) ? 'default' : palette;
      this.report(
        `The sheet of ${labelOf(this.art, 0)} has no palette "${missing}". It has: ${known.join(', ') || 'none'}.`,
      );
    }
    const coloring: Coloring<Texture> = { pages: [], sprites: new Map(), animations: new WeakMap() };
    this.colorings.set(palette, coloring);
    return coloring;
  }

  private sprite(name: string, coloring: Coloring<Texture>, palette: string): Texture | undefined {
    const known = coloring.sprites.get(name);
    if (known) return known;
    const { sprites, palettes } = this.art.sheet;
    if (!Object.hasOwn(sprites, name)) {
      if (!this.missing.has(name)) this.report(`The sheet of ${labelOf(this.art, 0)} has no sprite "${name}".`);
      this.missing.add(name);
      return undefined;
    }
    const sprite = sprites[name];
    if (sprite.width <= 0 || sprite.height <= 0) return this.maker.blank;
    const from = palettes?.default;
    const to = palettes?.[palette];
    const edit = from && to && from !== to ? (pixels: Uint8ClampedArray) => recolor(pixels, from, to) : undefined;
    const page = coloring.pages[sprite.page] ?? this.maker.page(this.images[sprite.page], edit);
    coloring.pages[sprite.page] = page;
    const texture = this.maker.cut(page, sprite);
    coloring.sprites.set(name, texture);
    return texture;
  }
}
