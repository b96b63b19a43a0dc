import { blend, clamp, dither } from './color.js';

/** A colour, or one for each pixel; `undefined` leaves the pixel alone. */
export type Paint = number | ((x: number, z: number) => number | undefined);

/** A picture in stage coordinates, Z upward, whose anchor is the origin. Upper bounds are exclusive. */
export class Plate {
  readonly width: number;
  readonly height: number;
  /** RGBA, top row first. */
  readonly data: Uint8Array;

  constructor(
    readonly left: number,
    readonly bottom: number,
    readonly right: number,
    readonly top: number,
  ) {
    this.width = right - left;
    this.height = top - bottom;
    this.data = new Uint8Array(this.width * this.height * 4);
  }

  at(x: number, z: number): number | undefined {
    const i = this.indexOf(x, z);
    return i < 0 || this.data[i + 3] === 0
      ? undefined
      : (this.data[i] << 16) | (this.data[i + 1] << 8) | this.data[i + 2];
  }

  dot(atX: number, atZ: number, paint: Paint, alpha = 1): void {
    const [x, z] = [Math.floor(atX), Math.floor(atZ)];
    const i = this.indexOf(x, z);
    const color = i < 0 ? undefined : typeof paint === 'number' ? paint : paint(x, z);
    if (color !== undefined && alpha > 0)
      this.data.set([color >> 16, (color >> 8) & 255, color & 255, Math.round(alpha * 255)], i);
  }

  each(visit: (x: number, z: number) => void): this {
    for (let z = this.bottom; z < this.top; z++) for (let x = this.left; x < this.right; x++) visit(x, z);
    return this;
  }

  fill(paint: Paint): this {
    return this.each((x, z) => this.dot(x, z, paint));
  }

  box(x: number, z: number, width: number, height: number, paint: Paint): void {
    for (let row = 0; row < height; row++)
      for (let column = 0; column < width; column++) this.dot(x + column, z + row, paint);
  }

  /** A box with a lit top and left edge and a dark bottom and right edge. `tones` run dark, base, light. */
  slab(x: number, z: number, width: number, height: number, [dark, base, light]: readonly number[]): void {
    this.box(x, z, width, height, dark);
    this.box(x, z + 1, width - 1, height - 1, light);
    this.box(x + 1, z + 1, width - 2, height - 2, base);
  }

  oval(x: number, z: number, radiusX: number, radiusZ: number, paint: Paint): void {
    for (let row = Math.floor(z - radiusZ); row <= z + radiusZ; row++) {
      for (let column = Math.floor(x - radiusX); column <= x + radiusX; column++) {
        if (Math.hypot((column + 0.5 - x) / radiusX, (row + 0.5 - z) / radiusZ) <= 1) this.dot(column, row, paint);
      }
    }
  }

  /** `sag` lets it hang like a rope. */
  line(x0: number, z0: number, x1: number, z1: number, paint: Paint, thickness = 1, sag = 0): void {
    const length = Math.ceil(Math.max(Math.abs(x1 - x0), Math.abs(z1 - z0) + 4 * Math.abs(sag), 1));
    for (let i = 0; i <= length; i++) {
      const part = i / length;
      const x = Math.round(x0 + (x1 - x0) * part);
      const z = Math.round(z0 + (z1 - z0) * part - 4 * sag * part * (1 - part));
      if (thickness > 2) this.oval(x, z, thickness / 2, thickness / 2, paint);
      else this.box(x, z, thickness, thickness, paint);
    }
  }

  /** `corners` lists x, z, x, z and so on. */
  polygon(corners: readonly number[], paint: Paint): void {
    for (let z = this.bottom; z < this.top; z++) {
      const crossings: number[] = [];
      for (let i = 0; i < corners.length; i += 2) {
        const [x0, z0, x1, z1] = [0, 1, 2, 3].map((k) => corners[(i + k) % corners.length]);
        if (z0 > z + 0.5 !== z1 > z + 0.5) crossings.push(Math.round(x0 + ((z + 0.5 - z0) / (z1 - z0)) * (x1 - x0)));
      }
      crossings.sort((a, b) => a - b);
      for (let i = 0; i < crossings.length; i += 2)
        this.box(crossings[i], z, crossings[i + 1] - crossings[i], 1, paint);
    }
  }

  /** Pulls what is there toward a colour in dithered steps, for light, shade and haze. */
  wash(color: number, amount: (x: number, z: number) => number, levels = 10): this {
    return this.fill((x, z) => {
      const under = this.at(x, z);
      return under === undefined ? undefined : blend(under, color, dither(clamp(amount(x, z)) * levels, x, z) / levels);
    });
  }

  /** Recolours the pixels that have nothing beside them in a direction: a rim of light. */
  rim(dx: number, dz: number, color: number, part = 1): this {
    return this.fill((x, z) => {
      const under = this.at(x, z);
      const exposed = this.indexOf(x + dx, z + dz) >= 0 && this.at(x + dx, z + dz) === undefined;
      return under !== undefined && exposed ? blend(under, color, part) : undefined;
    });
  }

  private indexOf(x: number, z: number): number {
    if (x < this.left || x >= this.right || z < this.bottom || z >= this.top) return -1;
    return ((this.top - 1 - z) * this.width + x - this.left) * 4;
  }
}

/** A plate that fills the screen from wall to wall of a 900-pixel stage, shaken or not. */
export function backdrop(parallax: number, bottom: number, top: number): Plate {
  const half = Math.ceil(248 + 210 * parallax);
  return new Plate(-half, bottom, half, top);
}
