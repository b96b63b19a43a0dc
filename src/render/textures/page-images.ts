/** Fetches a file, revalidating it so that a hot reload sees the new one. Rejects with the cause as a phrase. */
export async function download(url: string): Promise<Response> {
  // A bundler turns small files into these, and a strict Content-Security-Policy lets no page fetch them.
  const inline = /^data:([^,]*);base64,/.exec(url);
  if (inline) {
    const text = atob(url.slice(inline[0].length));
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return new Response(bytes, { headers: { 'content-type': inline[1] } });
  }
  const response = await fetch(url, { cache: 'no-cache' }).catch(() => {
    throw new Error("the network or the page's Content-Security-Policy refused the request");
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

export async function fetchImage(
  url: string,
  premultiplyAlpha: PremultiplyAlpha = 'premultiply',
): Promise<ImageBitmap> {
  const blob = await (await download(url)).blob();
  // Colour management would shift the exact values that palettes match.
  return createImageBitmap(blob, { colorSpaceConversion: 'none', premultiplyAlpha }).catch(() => {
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

/** A copy of an image on a canvas. */
export function canvasOf(image: ImageBitmap): CanvasRenderingContext2D {
  const context = blankCanvas(image.width, image.height);
  context.drawImage(image, 0, 0);
  return context;
}

/** A URL, short enough for a message. */
export const shortUrl = (url: string): string => (url.startsWith('data:') ? 'a data: URL' : url.slice(0, 200));
