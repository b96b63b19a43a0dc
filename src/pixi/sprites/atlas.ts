import type { Texture } from 'pixi.js';
import { blankCanvas } from '../../render/textures/page-images.js';
import { MECHANIC_SPARKS } from '../effects/mechanic-art.js';
import { bitmapsOf, sparkBitmaps } from '../effects/spark-art.js';
import { FONT_SIZES, type FontSize, glyphBitmaps } from '../text/font.js';
import { type Bitmap, CLEAR } from './bitmap.js';
import { pageTexture, textureMaker } from './textures.js';

const WIDTH = 1024;

/** The font and the built-in sparks. */
export interface Atlas {
  readonly fonts: Readonly<Record<FontSize, Texture[]>>;
  /** Those of the mechanics are drawn when first asked for, as many games have none. */
  spark(name: string): Texture[] | undefined;
}

function pack(bitmaps: readonly Bitmap[]): { page: Texture; textures: Map<Bitmap, Texture> } {
  let [x, y, bottom] = [0, 0, 0];
  const places = bitmaps.map((bitmap) => {
    if (x + bitmap.width > WIDTH) [x, y] = [0, bottom + 1];
    const place = { ...bitmap, page: 0, x, y };
    x += bitmap.width + 1;
    bottom = Math.max(bottom, y + bitmap.height);
    return place;
  });
  const image = new ImageData(WIDTH, bottom);
  const bytes = new DataView(image.data.buffer);
  for (const { pixels, width, x, y } of places) {
    for (let i = 0; i < pixels.length; i++) {
      if (pixels[i] === CLEAR) continue;
      bytes.setInt32(((y + Math.floor(i / width)) * WIDTH + x + (i % width)) * 4, (pixels[i] << 8) | 255);
    }
  }
  const context = blankCanvas(WIDTH, bottom);
  context.putImageData(image, 0, 0);
  const page = pageTexture(context.canvas, false);
  return { page, textures: new Map(places.map((place, i) => [bitmaps[i], textureMaker.cut(page, place)])) };
}

function build(): { atlas: Atlas; free(): void } {
  const fonts = FONT_SIZES.map((size) => glyphBitmaps(size));
  const sparks = sparkBitmaps();
  const pages = [pack([...fonts, ...sparks.values()].flat())];
  const cut = (bitmaps: readonly Bitmap[]): Texture[] =>
    bitmaps.flatMap((bitmap) => pages[pages.length - 1].textures.get(bitmap) ?? []);
  const [small, medium, large] = fonts.map(cut);
  const known = new Map([...sparks].map(([name, bitmaps]) => [name, cut(bitmaps)]));
  return {
    atlas: {
      fonts: { small, medium, large },
      spark(name) {
        if (!known.has(name) && Object.hasOwn(MECHANIC_SPARKS, name)) {
          const bitmaps = bitmapsOf(MECHANIC_SPARKS[name]);
          pages.push(pack(bitmaps));
          known.set(name, cut(bitmaps));
        }
        return known.get(name);
      },
    },
    free() {
      for (const { page, textures } of pages) {
        for (const texture of textures.values()) texture.destroy();
        page.destroy(true);
      }
    },
  };
}

let shared: ReturnType<typeof build> | undefined;
let holders = 0;

/** The atlas is shared by all views and texts, and freed with the last. Pair each call with `releaseAtlas`. */
export function holdAtlas(): Atlas {
  shared ??= build();
  holders++;
  return shared.atlas;
}

export function releaseAtlas(): void {
  if (--holders > 0) return;
  shared?.free();
  shared = undefined;
}
