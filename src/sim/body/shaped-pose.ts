import type { AnimationFrame } from '../../define/animation.js';
import type { CompiledFrame } from '../../define/compile/animations.js';
import { SHAPE_WORDS } from '../../define/compile/shapes.js';
import { times } from '../../math/fixed.js';

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** Boxes in lists of each length that has been needed, as a list that shrinks and grows again makes garbage. */
class Edges {
  private readonly lists: number[][] = [];

  private ofLength(length: number): number[] {
    this.lists[length >> 2] ??= Array.from({ length }, () => 0);
    return this.lists[length >> 2];
  }

  copied(words: Int32Array, start: number, length: number): number[] {
    const edges = this.ofLength(length);
    for (let i = 0; i < length; i++) edges[i] = words[start + i];
    return edges;
  }

  scaled(boxes: readonly number[], scale: number): number[] {
    const edges = this.ofLength(boxes.length);
    for (let i = 0; i < boxes.length; i++) edges[i] = times(boxes[i], scale);
    return edges;
  }
}

/** One actor's frame, with the boxes that its `boxes` addons have left in the memory. */
export class ShapedPose {
  private readonly hit = new Edges();
  private readonly hurt = new Edges();
  private readonly reversal = new Edges();
  /** Without `hit` and `hurt`, which only the frame has. */
  private readonly source: Writable<AnimationFrame> = { ticks: 1 };
  private readonly frame: Writable<CompiledFrame> = {
    source: this.source,
    ticks: 1,
    start: 0,
    hurt: [],
    hit: [],
    reversal: [],
    push: undefined,
  };

  of(plain: CompiledFrame, words: Int32Array): CompiledFrame {
    const { frame, source } = this;
    const scale = words[SHAPE_WORDS.scale];
    const hit = words[SHAPE_WORDS.hit] - 1;
    const hurt = words[SHAPE_WORDS.hurt] - 1;
    const hurtStart = SHAPE_WORDS.edges + Math.max(0, hit);
    frame.ticks = plain.ticks;
    frame.start = plain.start;
    frame.push = plain.push;
    frame.hit = hit < 0 ? this.hit.scaled(plain.hit, scale) : this.hit.copied(words, SHAPE_WORDS.edges, hit);
    frame.hurt = hurt < 0 ? this.hurt.scaled(plain.hurt, scale) : this.hurt.copied(words, hurtStart, hurt);
    frame.reversal = plain.source.reversal ? this.reversal.scaled(plain.reversal, scale) : frame.hurt;
    source.hitTags = hit < 0 ? plain.source.hitTags : undefined;
    source.hurtTags = hurt < 0 ? plain.source.hurtTags : undefined;
    source.reversal = plain.source.reversal;
    source.sockets = plain.source.sockets;
    return frame;
  }
}
