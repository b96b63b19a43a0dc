import { ImageSource, Rectangle, Texture } from 'pixi.js';
import type { TextureMaker } from '../../render/textures/sheet-textures.js';
import type { Lettering } from '../text/system-font.js';

/** A texture that is filtered if it is `smooth`, and otherwise scales without blur. */
export function pageTexture(resource: ImageBitmap | HTMLCanvasElement, smooth: boolean): Texture {
  const scaleMode = smooth ? 'linear' : 'nearest';
  return new Texture({ source: new ImageSource({ resource, scaleMode, autoGenerateMipmaps: smooth }) });
}

/** A texture that is anchored like a glyph, and shrinks smoothly. */
export function letteringTexture({ canvas, resolution, margin }: Lettering): Texture {
  const source = new ImageSource({ resource: canvas, resolution, autoGenerateMipmaps: true });
  return new Texture({ source, defaultAnchor: { x: margin / source.width, y: margin / source.height } });
}

/** The view owns its textures rather than sharing Pixi's `Assets` cache, so it can free and reload them at will. */
export const textureMaker: TextureMaker<Texture> = {
  blank: Texture.EMPTY,
  page: pageTexture,
  cut: ({ source }, { x, y, width, height, anchorX, anchorY }) =>
    new Texture({
      source,
      frame: new Rectangle(x, y, width, height),
      defaultAnchor: { x: anchorX / width, y: anchorY / height },
    }),
  free: (texture, isPage) => texture.destroy(isPage),
};
