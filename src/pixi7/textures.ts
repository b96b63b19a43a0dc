import { BaseTexture, MIPMAP_MODES, Point, Rectangle, SCALE_MODES, Texture } from '@pixi/core';
import { canvasOf, fetchImage } from '../files/page-images.js';
import type { TextureMaker } from '../scene/sheet-textures.js';

export const textureMaker: TextureMaker<ImageBitmap, Texture> = {
  blank: Texture.EMPTY,
  fetch: fetchImage,
  // Every page goes through a canvas, which Pixi 7 uploads at once and with the right alpha.
  page: (image, edit) =>
    new Texture(
      new BaseTexture(canvasOf(image, edit), {
        scaleMode: SCALE_MODES.NEAREST,
        mipmap: MIPMAP_MODES.OFF,
        resolution: 1,
      }),
    ),
  cut({ baseTexture }, { x, y, width, height, anchorX, anchorY }) {
    const anchor = new Point(anchorX / width, anchorY / height);
    return new Texture(baseTexture, new Rectangle(x, y, width, height), undefined, undefined, 0, anchor);
  },
  free: (texture, isPage) => texture.destroy(isPage),
};
