/** Fetches a file, revalidating it so that a hot reload sees the new one. Rejects with the cause as a phrase. */
export async function download(url: string): Promise<Response> {
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

export async function fetchImage(url: string): Promise<ImageBitmap> {
  const blob = await (await download(url)).blob();
  // Colour management would shift the exact values that palettes match.
  return createImageBitmap(blob, { colorSpaceConversion: 'none' }).catch(() => {
    throw new Error(`it is not a readable image (${blob.type || 'unknown type'})`);
  });
}

/** A blank canvas to put pixels on. */
export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error(`The browser gave no ${width}x${height} canvas to prepare a texture on.`);
  return context;
}

/** A copy of an image, with its pixels passed through `edit` if there is one. */
export function canvasOf(image: ImageBitmap, edit?: (pixels: Uint8ClampedArray) => void): HTMLCanvasElement {
  const context = blankCanvas(image.width, image.height);
  context.drawImage(image, 0, 0);
  if (edit) {
    const pixels = context.getImageData(0, 0, image.width, image.height);
    edit(pixels.data);
    context.putImageData(pixels, 0, 0);
  }
  return context.canvas;
}
