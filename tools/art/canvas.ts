/** An index into a material's ramp of four colours. */
export const Tone = { light: 0, base: 1, shadow: 2, line: 3 } as const;

/** One pixel of a figure before it has a colour. */
export interface Dot {
  readonly material: string;
  tone: number;
  /** Larger is nearer to the viewer. */
  readonly depth: number;
  /** Dots of one part get no line between them. */
  readonly part: number;
  /** `drawn` dots keep their tone. `glow` dots also cast no shadow and get no outline. */
  readonly finish: 'lit' | 'drawn' | 'glow';
}

/** The canvas spans this far from the feet in every direction. */
const REACH = 170;

/** A depth-buffered picture. The dot at (0, 0) lies just above and in front of the feet. */
export class Canvas {
  private readonly dots = new Map<number, Dot>();
  private parts = 0;

  newPart(): number {
    return ++this.parts;
  }

  at(x: number, y: number): Dot | undefined {
    return this.dots.get((y + REACH) * 2 * REACH + x + REACH);
  }

  /** Keeps the dot unless a nearer one is there. */
  plot(x: number, y: number, dot: Dot): void {
    if (Math.abs(x) >= REACH || Math.abs(y) >= REACH) {
      throw new RangeError(`The drawing reaches (${x}, ${y}), more than ${REACH} pixels from the feet`);
    }
    if (!this.hides(x, y, dot.depth)) this.replace(x, y, dot);
  }

  replace(x: number, y: number, dot: Dot): void {
    this.dots.set((y + REACH) * 2 * REACH + x + REACH, dot);
  }

  hides(x: number, y: number, depth: number): boolean {
    return (this.at(x, y)?.depth ?? -Infinity) > depth;
  }

  /** Every dot as it is now; changes made while walking the list do not join it. */
  list(): [x: number, y: number, dot: Dot][] {
    return [...this.dots].map(([key, dot]) => [
      (key % (2 * REACH)) - REACH,
      Math.floor(key / (2 * REACH)) - REACH,
      dot,
    ]);
  }
}
