/** A rectangle in pixels, with Y downward. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
}

/**
 * Rows of pixels. A colour is `0xAABBGGRR`, which lies in memory as PNG's R, G, B, A.
 * Indexed art stays at one byte a pixel until its page is painted.
 */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Colours, or indices if there is a `palette`. */
  readonly pixels: Uint32Array | Uint8Array;
  readonly palette?: Uint32Array;
}

export function color(red: number, green: number, blue: number, alpha = 255): number {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

/** One clear pixel, for a sprite that shows nothing. */
export function blank(): Bitmap {
  return { width: 1, height: 1, pixels: new Uint32Array(1) };
}

/** The colour of the pixel at an index of `pixels`. */
export function colorAt({ pixels, palette }: Bitmap, at: number): number {
  return palette ? palette[pixels[at]] : pixels[at];
}

/** `#rrggbb` */
export function hex(value: number): string {
  return `#${Buffer.from([value, value >> 8, value >> 16]).toString('hex')}`;
}

/** What two rectangles share, if anything. */
export function overlap(a: Rect, b: Rect): Rect | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [w, h] = [Math.min(a.x + a.w, b.x + b.w) - x, Math.min(a.y + a.h, b.y + b.h) - y];
  return w > 0 && h > 0 ? { x, y, w, h } : undefined;
}

/** The smallest rectangle that holds everything visible, or one pixel of an empty bitmap. */
export function visibleRect({ width, height, pixels, palette }: Bitmap): Rect {
  const clear = (at: number) => (palette ? palette[pixels[at]] : pixels[at]) >>> 24 === 0;
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let y = 0; y < height; y++) {
    let first = 0;
    while (first < width && clear(y * width + first)) first++;
    if (first === width) continue;
    let end = width;
    while (end > right && clear(y * width + end - 1)) end--;
    left = Math.min(left, first);
    right = Math.max(right, end);
    top = Math.min(top, y);
    bottom = y + 1;
  }
  return bottom === 0 ? { x: 0, y: 0, w: 1, h: 1 } : { x: left, y: top, w: right - left, h: bottom - top };
}

/** Copies `rect` of `from` to `x`, `y` of a true-colour bitmap. */
export function paint(from: Bitmap, rect: Rect, to: Bitmap, x: number, y: number): void {
  const { pixels, palette } = from;
  const target = to.pixels;
  for (let row = 0; row < rect.h; row++) {
    const read = (rect.y + row) * from.width + rect.x;
    const write = (y + row) * to.width + x;
    if (palette) for (let i = 0; i < rect.w; i++) target[write + i] = palette[pixels[read + i]];
    else target.set(pixels.subarray(read, read + rect.w), write);
  }
}

/** Cuts an upright `w`×`h` sprite from a true-colour image, where a `rotated` one lies a quarter turn clockwise. */
export function cut(image: Bitmap, rect: Rect, rotated: boolean): Bitmap {
  const sprite = { width: rect.w, height: rect.h, pixels: new Uint32Array(rect.w * rect.h) };
  if (!rotated) {
    paint(image, rect, sprite, 0, 0);
    return sprite;
  }
  for (let y = 0; y < rect.h; y++) {
    for (let x = 0; x < rect.w; x++) {
      sprite.pixels[y * rect.w + x] = image.pixels[(rect.y + x) * image.width + rect.x + rect.h - 1 - y];
    }
  }
  return sprite;
}

/** Whether art has more colours than a palette holds, as paintings and photographs do. */
export function isPainted(bitmap: Bitmap): boolean {
  const colors = new Set<number>();
  for (let at = 0; at < bitmap.pixels.length && colors.size <= 256; at++) colors.add(colorAt(bitmap, at));
  return colors.size > 256;
}
