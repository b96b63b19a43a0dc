import { BaseTexture, MIPMAP_MODES, Point, Rectangle, SCALE_MODES, Texture } from '@pixi/core';
import type { TextureMaker } from '../scene/sheet-textures.js';

/** Every page goes through a canvas, which Pixi 7 uploads at once and with the right alpha. */
function canvasOf(image: ImageBitmap, edit?: (pixels: Uint8ClampedArray) => void): HTMLCanvasElement {
  const { width, height } = image;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error(`The browser gave no ${width}x${height} canvas to prepare a texture on.`);
  context.drawImage(image, 0, 0);
  if (edit) {
    const pixels = context.getImageData(0, 0, width, height);
    edit(pixels.data);
    context.putImageData(pixels, 0, 0);
  }
  return canvas;
}

export const textureMaker: TextureMaker<ImageBitmap, Texture> = {
  blank: Texture.EMPTY,
  async fetch(url) {
    const response = await fetch(url, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const blob = await response.blob();
    return createImageBitmap(blob, { colorSpaceConversion: 'none' }).catch(() => {
      throw new Error(`it is not a readable image (${blob.type || 'unknown type'})`);
    });
  },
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
