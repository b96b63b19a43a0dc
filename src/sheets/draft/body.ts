import type { AnimationFrame, Box } from '../../define/animation.js';
import type { AnimationEdits } from '../../edits/edits.js';
import { type Figure, median } from '../fit/figure.js';
import type { AttackName } from '../names/attacks.js';

/** For art without any visible sprite: the engine's default pushbox. */
const PLAIN_BODY: Box = [-15, 0, 15, 80];
/** A quarter of the screen, so that even a giant has room to walk. */
const WIDEST_PUSHBOX = 120;
/** Columns and rows that are thinner than these shares of the fullest are blades, hair and trailing cloth. */
const [THIN_COLUMN, THIN_ROW] = [0.25, 0.15];
/** Boxes that differ by less than this share of the height are the same pose, breathing. */
const SAME_POSE = 0.12;

/** Whole pixels, around all of a box. */
export function outward([x0, z0, x1, z1]: Box): Box {
  const [down, up] = [
    (length: number) => Math.floor(length + 0.01) + 0,
    (length: number) => Math.ceil(length - 0.01) + 0,
  ];
  return [down(x0), down(z0), Math.max(up(x1), down(x0) + 1), Math.max(up(z1), down(z0) + 1)];
}

/** The box around several. */
export function around(boxes: readonly Box[]): Box {
  return [0, 1, 2, 3].map((edge) => (edge < 2 ? Math.min : Math.max)(...boxes.map((box) => box[edge])));
}

/** Tells a fighter's body from its blade and its smears, frame by frame. */
export class Body {
  /** Around the idle pose, down to the floor. */
  readonly box: Box;
  /** How far above the floor the idle pose begins. */
  readonly hover: number;
  /** The idle pose's front edge, which is behind the feet if the origin was put ahead of the art. */
  readonly front: number;
  private readonly isDrawn: boolean;

  constructor(readonly figure: Figure) {
    const drawn = figure.framesOf(figure.roles.standard.idle).find(({ hurt }) => hurt?.length)?.hurt;
    const [x0, bottom, x1, top] = outward((drawn && around(drawn)) ?? this.boxOf(figure.stance) ?? PLAIN_BODY);
    this.box = [Math.min(x0, -1), 0, Math.max(x1, 1), Math.max(top, 2)];
    this.hover = Math.max(bottom, 0);
    this.front = x1;
    this.isDrawn = drawn !== undefined;
  }

  get height(): number {
    return this.box[3];
  }

  /** As wide as an artist's hurt boxes, which lie within the outline, and narrower than the outline itself. */
  get pushbox(): { width: number; height: number } {
    const width = (this.box[2] - this.box[0]) * (this.isDrawn ? 1 : 0.8);
    return { width: Math.min(WIDEST_PUSHBOX, Math.round(width)), height: this.height };
  }

  /** Undefined for a frame that shows little or nothing. */
  boxOf(frame: AnimationFrame | undefined): Box | undefined {
    const { figure } = this;
    const dots = figure.bodyAmong(figure.dotsOf(frame));
    if (dots.length === 0 || dots.length < figure.dots.length / 10) return undefined;
    const [x0, x1] = figure.span(dots, 'x', THIN_COLUMN);
    const [z0, z1] = figure.span(
      dots.filter(({ x }) => x > x0 && x < x1),
      'z',
      THIN_ROW,
    );
    return outward([x0, z0 < figure.height / 3 ? 0 : z0, x1, Math.max(z1, 2)]);
  }

  /** What stays exposed during an attack, however its art sways or ducks: otherwise attacking would be a dodge. */
  exposedIn(stance: AttackName['stance']): Box {
    const [x0, , x1, top] = this.box;
    const share = (part: number) => this.hover + part * (top - this.hover);
    return outward([x0, share(stance === 'air' ? 0.4 : 0), x1, share(stance === 'standing' ? 1 : 0.6)]);
  }

  /** One hurt box for a whole animation, and others for the frames whose pose differs. Each covers `least`. */
  hurtOf(frames: readonly AnimationFrame[], least?: Box): AnimationEdits {
    const boxes = frames.map((frame) => this.boxOf(frame)).map((box) => (box && least ? around([box, least]) : box));
    const found = boxes.filter((box) => box !== undefined);
    const usual =
      found.length > 0 ? outward([0, 1, 2, 3].map((edge) => median(found.map((box) => box[edge])))) : this.box;
    const differs = (box: Box) => box.some((edge, i) => Math.abs(edge - usual[i]) > SAME_POSE * this.height);
    const others = boxes.flatMap((box, index) => (box && differs(box) ? [[index, { hurt: [box] }]] : []));
    return { hurt: [usual], ...(others.length > 0 && { frames: Object.fromEntries(others) }) };
  }
}
