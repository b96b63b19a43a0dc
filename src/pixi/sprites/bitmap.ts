/** A small picture made in code. A pixel is `0xrrggbb`, or `CLEAR`. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly anchorX: number;
  readonly anchorY: number;
  readonly pixels: Int32Array;
}

export const CLEAR = -1;

/** Asks `shade` for every pixel, in coordinates from the anchor. */
export function bitmapOf(
  [width, height]: readonly number[],
  [anchorX, anchorY]: readonly number[],
  shade: (x: number, y: number) => number,
): Bitmap {
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) pixels[y * width + x] = shade(x - anchorX, y - anchorY);
  }
  return { width, height, anchorX, anchorY, pixels };
}
