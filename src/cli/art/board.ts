import { GLYPHS } from '../../pixi/text/glyphs.js';
import type { Picture as Pose } from '../../render/paint/painter.js';
import { type Bitmap, colorAt, type Picture } from '../../sheets/index.js';

/** `0xAABBGGRR`, as a bitmap has them. */
export const INKS = {
  paper: 0xff4a3e3a,
  cell: 0xff6a5c56,
  floor: 0xff9a8c86,
  text: 0xffffffff,
  faint: 0xffd0c4c0,
  alert: 0xff50c8ff,
  hurt: 0xffffb450,
  hit: 0xff4040ff,
};

/** How a sprite is laid on the board. */
export type Placing = Pick<Pose, 'x' | 'y' | 'scaleX' | 'scaleY'> & Partial<Pick<Pose, 'skewX' | 'skewY' | 'tint'>>;

const shapesOf = (text: string): string[][] =>
  [...text.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase()].map((letter) =>
    (GLYPHS[letter] ?? GLYPHS['?']).split(' '),
  );

/** The width of a text whose strokes are `size` pixels thick. It is seven times that tall. */
export const widthOf = (text: string, size: number): number =>
  shapesOf(text).reduce((width, [row]) => width + (row.length + 1) * size, 0);

function matrixOf({ scaleX, scaleY, skewX = 0, skewY = 0 }: Placing): number[] {
  return [Math.cos(skewY) * scaleX, Math.sin(skewY) * scaleX, Math.sin(skewX) * scaleY, Math.cos(skewX) * scaleY];
}

/** The left, top, right and bottom edge of a placed sprite. */
export function boundsOf({ bitmap, anchorX, anchorY }: Picture, placing: Placing): number[] {
  const [a, b, c, d] = matrixOf(placing);
  const corners = [-anchorX, bitmap.width - anchorX].flatMap((u) =>
    [-anchorY, bitmap.height - anchorY].map((v) => [u, v]),
  );
  const [xs, ys] = [
    corners.map(([u, v]) => placing.x + a * u + c * v),
    corners.map(([u, v]) => placing.y + b * u + d * v),
  ];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** A picture for people to look at. Nothing is drawn outside `clip`. */
export class Board implements Bitmap {
  readonly pixels: Uint32Array;
  /** The left, top, right and bottom edge. */
  clip: readonly number[];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint32Array(width * height).fill(INKS.paper);
    this.clip = [0, 0, width, height];
  }

  private clipped([left, top, right, bottom]: readonly number[]): number[] {
    const { clip } = this;
    return [
      Math.max(left, clip[0], 0),
      Math.max(top, clip[1], 0),
      Math.min(right, clip[2], this.width),
      Math.min(bottom, clip[3], this.height),
    ].map(Math.round);
  }

  fill(x: number, y: number, width: number, height: number, ink: number): void {
    const [left, top, right, bottom] = this.clipped([x, y, x + width, y + height]);
    for (let row = top; row < bottom && left < right; row++)
      this.pixels.fill(ink, row * this.width + left, row * this.width + right);
  }

  outline(x: number, y: number, width: number, height: number, ink: number): void {
    const stroke = ink === INKS.hit ? 2 : 1;
    for (const top of [y, y + height - stroke]) this.fill(x, top, width, stroke, ink);
    for (const left of [x, x + width - stroke]) this.fill(left, y, stroke, height, ink);
  }

  write(text: string, x: number, y: number, size: number, ink: number): void {
    let left = x;
    for (const rows of shapesOf(text)) {
      for (const [line, row] of rows.entries()) {
        for (const [column, mark] of [...row].entries())
          if (mark === '#') this.fill(left + column * size, y + line * size, size, size, ink);
      }
      left += (rows[0].length + 1) * size;
    }
  }

  draw(picture: Picture, placing: Placing): void {
    const { bitmap, anchorX, anchorY } = picture;
    const { tint = 0xffffff } = placing;
    const [a, b, c, d] = matrixOf(placing);
    const [left, top, right, bottom] = this.clipped(boundsOf(picture, placing));
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const [across, down] = [x + 0.5 - placing.x, y + 0.5 - placing.y];
        const u = Math.floor(anchorX + (d * across - c * down) / (a * d - b * c));
        const v = Math.floor(anchorY + (a * down - b * across) / (a * d - b * c));
        if (!(u >= 0 && u < bitmap.width && v >= 0 && v < bitmap.height)) continue;
        const [over, under] = [colorAt(bitmap, v * bitmap.width + u), this.pixels[y * this.width + x]];
        const share = (over >>> 24) / 255;
        let mixed = 0xff000000;
        for (let shift = 0; shift < 24; shift += 8) {
          const own = (((over >> shift) & 255) * ((tint >> (16 - shift)) & 255)) / 255;
          mixed |= Math.round(own * share + ((under >> shift) & 255) * (1 - share)) << shift;
        }
        this.pixels[y * this.width + x] = mixed;
      }
    }
  }
}
