import type { Shape } from './shape.js';

/** An array laid out like the world memory, with cached views so that copying its used part allocates nothing. */
export class Image {
  readonly words: Int32Array;
  private readonly views: Int32Array[] = [];

  constructor(
    private readonly shape: Shape,
    readonly maxSlots: number,
  ) {
    this.words = new Int32Array(shape.startOf(maxSlots));
  }

  /** The head and the first `slots` slots. */
  upTo(slots: number): Int32Array {
    while (this.views.length <= slots) this.views.push(this.words.subarray(0, this.shape.startOf(this.views.length)));
    return this.views[slots];
  }
}
