import type { AnimationFrame } from '../../define/animation.js';
import { type Figure, median } from '../fit/figure.js';

/** Longer animations are sampled, since a posture lasts more than a frame of them. */
const MOST_FRAMES = 24;
/** A body lies if it is this much lower than the stance, and this many times as long for its height. */
const [FLAT, STRETCHED] = [0.6, 2.2];
/** As shares of the height: how much farther than the stance a blow reaches, and how far it is drawn back again. */
const [BLOW, RETURN] = [0.2, 0.12];

/** How a frame holds the body. Lengths are shares of the stance's height. */
export interface Posture {
  /** From its lowest to its highest point, without a raised blade or a lock of hair. */
  readonly height: number;
  readonly isFlat: boolean;
  /** How much farther than the stance it reaches out from its own trunk. */
  readonly reach: number;
}

function measure(figure: Figure, frame: AnimationFrame | undefined) {
  const all = figure.dotsOf(frame);
  const dots = figure.bodyAmong(all);
  if (dots.length === 0 || dots.length < figure.dots.length / 5) return undefined;
  const [[low, high], [back, front]] = [figure.span(dots, 'z', 0.15), figure.span(dots, 'x', 0.15)];
  const raised = all.filter(({ z }) => z > low + (high - low) / 10);
  const reach = figure.span(raised, 'x', 0.05)[1] - median(dots.map(({ x }) => x));
  return { height: high - low, length: front - back, reach };
}

/** Measures a fighter's frames against its stance. */
export class Postures {
  private readonly stance: ReturnType<typeof measure>;
  private readonly known = new Map<AnimationFrame, Posture | undefined>();

  constructor(private readonly figure: Figure) {
    this.stance = measure(figure, figure.stance);
  }

  /** Undefined for a frame that shows little or nothing of the fighter. */
  of(frame: AnimationFrame): Posture | undefined {
    if (this.known.has(frame)) return this.known.get(frame);
    const { stance } = this;
    const own = measure(this.figure, frame);
    const posture = own &&
      stance && {
        height: own.height / stance.height,
        isFlat:
          own.height < FLAT * stance.height && own.length / own.height > (STRETCHED * stance.length) / stance.height,
        reach: (own.reach - stance.reach) / stance.height,
      };
    this.known.set(frame, posture);
    return posture;
  }

  /** Through an animation, with its first and last frame. */
  through(animation: string | undefined): Posture[] {
    const frames = this.figure.framesOf(animation);
    const stride = Math.ceil(frames.length / MOST_FRAMES);
    return frames.flatMap(
      (frame, index) => ((index % stride === 0 || index === frames.length - 1) && this.of(frame)) || [],
    );
  }

  /** Whether the fighter is lying flat at some point of an animation. */
  topples(animation: string | undefined): boolean {
    return this.through(animation).some(({ isFlat }) => isFlat);
  }

  /** Whether a limb or a blade goes out in front, and is not just held there. */
  strikes(animation: string): boolean {
    const postures = this.through(animation);
    const reaches = postures.map(({ reach }) => reach);
    const farthest = Math.max(...reaches);
    const isBrief = reaches.length === 1 || farthest - Math.min(...reaches) > RETURN;
    return farthest > BLOW && isBrief && !postures.at(-1)?.isFlat;
  }
}
