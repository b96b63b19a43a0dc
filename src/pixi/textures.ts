import { ImageSource, Rectangle, Texture } from 'pixi.js';
import type { TextureMaker } from '../scene/sheet-textures.js';

/** Fetches a file, revalidating it so that a hot reload sees the new one. Rejects with the cause as a phrase. */
export async function download(url: string): Promise<Response> {
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/** A blank canvas to put pixels on. */
export function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error(`The browser gave no ${width}x${height} canvas to prepare a texture on.`);
  return context;
}

/** A texture that scales without blur. */
export function crispTexture(resource: ImageBitmap | HTMLCanvasElement): Texture {
  return new Texture({ source: new ImageSource({ resource, scaleMode: 'nearest' }) });
}

/** The view owns its textures rather than sharing Pixi's `Assets` cache, so it can free and reload them at will. */
export const textureMaker: TextureMaker<ImageBitmap, Texture> = {
  blank: Texture.EMPTY,
  async fetch(url) {
    const blob = await (await download(url)).blob();
    // Colour management would shift the exact values that palettes match.
    return createImageBitmap(blob, { colorSpaceConversion: 'none' }).catch(() => {
      throw new Error(`it is not a readable image (${blob.type || 'unknown type'})`);
    });
  },
  page(image, edit) {
    if (!edit) return crispTexture(image);
    const context = canvasOf(image.width, image.height);
    context.drawImage(image, 0, 0);
    const pixels = context.getImageData(0, 0, image.width, image.height);
    edit(pixels.data);
    context.putImageData(pixels, 0, 0);
    return crispTexture(context.canvas);
  },
  cut: ({ source }, { x, y, width, height, anchorX, anchorY }) =>
    new Texture({
      source,
      frame: new Rectangle(x, y, width, height),
      defaultAnchor: { x: anchorX / width, y: anchorY / height },
    }),
  free: (texture, isPage) => texture.destroy(isPage),
};
