import { BaseTexture, MIPMAP_MODES, Point, Rectangle, SCALE_MODES, Texture } from '@pixi/core';
import { canvasOf } from '../render/textures/page-images.js';
import type { TextureMaker } from '../render/textures/sheet-textures.js';

export const textureMaker: TextureMaker<Texture> = {
  blank: Texture.EMPTY,
  // Every page goes through a canvas, which Pixi 7 uploads at once and with the right alpha.
  page: (image, smooth) =>
    new Texture(
      new BaseTexture(image instanceof ImageBitmap ? canvasOf(image).canvas : image, {
        scaleMode: smooth ? SCALE_MODES.LINEAR : SCALE_MODES.NEAREST,
        mipmap: smooth ? MIPMAP_MODES.ON : MIPMAP_MODES.OFF,
        resolution: 1,
      }),
    ),
  cut({ baseTexture }, { x, y, width, height, anchorX, anchorY }) {
    const anchor = new Point(anchorX / width, anchorY / height);
    return new Texture(baseTexture, new Rectangle(x, y, width, height), undefined, undefined, 0, anchor);
  },
  free: (texture, isPage) => texture.destroy(isPage),
};
