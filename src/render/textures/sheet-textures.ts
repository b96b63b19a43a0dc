import type { Animation } from '../../define/animation.js';
import type { Art, SheetSprite } from '../../define/sheet.js';
import { isSmooth } from '../paint/painter.js';
import { inPalette } from './recolor.js';

/** How a renderer turns pages into its textures. */
export interface TextureMaker<Texture> {
  /** Stands in for a frame without a sprite. */
  readonly blank: Texture;
  /** A texture of a whole page, which is filtered if it is `smooth`. */
  page(image: ImageBitmap | HTMLCanvasElement, smooth: boolean): Texture;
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
export class SheetTextures<Texture> {
  private readonly colorings = new Map<string, Coloring<Texture>>();
  private readonly missing = new Set<string>();

  constructor(
    private readonly art: Art,
    private readonly images: readonly ImageBitmap[],
    private readonly maker: TextureMaker<Texture>,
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
    const { sheet } = this.art;
    const { sprites } = sheet;
    if (!Object.hasOwn(sprites, name)) {
      if (!this.missing.has(name)) this.report(`The sheet of ${labelOf(this.art, 0)} has no sprite "${name}".`);
      this.missing.add(name);
      return undefined;
    }
    const sprite = sprites[name];
    if (sprite.width <= 0 || sprite.height <= 0) return this.maker.blank;
    const page =
      coloring.pages[sprite.page] ??
      this.maker.page(inPalette(this.images[sprite.page], sheet, palette), isSmooth(this.art));
    coloring.pages[sprite.page] = page;
    const texture = this.maker.cut(page, sprite);
    coloring.sprites.set(name, texture);
    return texture;
  }
}
