import type { AnimationFrame, Box } from '../../define/animation.js';
import type { AnimationEdits, FrameEdits } from '../../edits/edits.js';
import { type Dot, median } from '../fit/figure.js';
import { around, type Body, outward } from './body.js';

/** The most ticks that an attack takes before, during and after its hit boxes. */
export type Pace = readonly [startup: number, active: number, recovery: number];

/** The part of a frame that strikes, and how much that counts beside the other frames. */
interface Limb {
  readonly dots: readonly Dot[];
  readonly weight: number;
}

/** Frames beside the strongest are active too if they reach out this much, up to a number of frames. */
const [STILL_ACTIVE, MOST_ACTIVE] = [0.5, 3];
/** As shares of the fighter's height. */
const [LEAST_THICKNESS, LEAST_REACH, HIGHEST_START] = [0.14, 0.25, 0.7];

/** What each frame shows in front of the body that the idle pose does not. */
function outstretched(body: Body, frames: readonly AnimationFrame[]): Limb[] {
  const {
    figure,
    box: [, , front],
  } = body;
  const cell = 2 * figure.grain;
  const key = (x: number, z: number) => Math.floor(x / cell) * 65_536 + Math.floor(z / cell);
  const resting = new Set(figure.dots.map(({ x, z }) => key(x, z)));
  const trunk = median(figure.dots.map(({ x }) => x));
  return frames.map((frame) => {
    const all = figure.dotsOf(frame);
    // A body that has stepped forward takes its front along.
    const own = front + Math.max(0, median(figure.bodyAmong(all).map(({ x }) => x)) - trunk || 0);
    const dots = all.filter(({ x, z }) => x > own && !resting.has(key(x, z)));
    return { dots, weight: dots.reduce((sum, { x }) => sum + x - own, 0) };
  });
}

/** The same for a blow that goes upward: what rises above the head. */
function raised({ figure, height }: Body, frames: readonly AnimationFrame[]): Limb[] {
  return frames.map((frame) => {
    const dots = figure.dotsOf(frame).filter(({ x, z }) => z > height && x > 0);
    return { dots, weight: dots.length > 0 ? figure.span(dots, 'z')[1] - height : 0 };
  });
}

/** From the body to the tip, and as tall as the outer half: a lunge brings the trunk forward too, and that is no limb. */
function boxAround(body: Body, dots: readonly Dot[]): Box {
  const { figure, height, pushbox, box, hover } = body;
  const tip = dots.length > 0 ? figure.span(dots, 'x', 0.1)[1] : 0;
  const outer = dots.filter(({ x }) => (tip <= box[2] || x >= (box[2] + tip) / 2 - figure.grain) && x < tip);
  const [low, high] =
    outer.length > 0 ? figure.span(outer, 'z', 0.15) : [0.45, 0.75].map((share) => hover + share * (height - hover));
  const padding = Math.max(0, LEAST_THICKNESS * height - (high - low)) / 2;
  // It must get past both pushboxes and below an enemy's head, even if the art hardly does.
  const reach = Math.max(tip, Math.max(box[2], pushbox.width - body.front) + LEAST_REACH * height);
  return outward([
    Math.min(box[2], pushbox.width / 2),
    Math.min(low - padding, HIGHEST_START * height),
    reach,
    high + padding,
  ]);
}

/** The same, and around the raised fist too, which may be above the head and not before it. */
function boxAbove(body: Body, dots: readonly Dot[]): Box {
  const [[back, front], [, top]] = [body.figure.span(dots, 'x'), body.figure.span(dots, 'z')];
  return outward(around([boxAround(body, dots), [back, body.height, front, top]]));
}

/** A phase of an attack within `most` ticks: its frames are shortened alike, and where they are too many, some go. */
function quickened(indices: readonly number[], drawn: readonly AnimationFrame[], most: number) {
  const count = Math.min(indices.length, most);
  const order = Array.from(
    { length: count },
    (_, i) => indices[Math.round((i * (indices.length - 1)) / Math.max(1, count - 1))],
  );
  const total = order.reduce((sum, index) => sum + drawn[index].ticks, 0);
  const length = Math.min(
    most,
    indices.reduce((sum, index) => sum + drawn[index].ticks, 0),
  );
  let [elapsed, used] = [0, 0];
  const ticks = order.map((index, i) => {
    elapsed += (drawn[index].ticks * length) / total;
    const end = Math.min(Math.max(used + 1, Math.round(elapsed)), length - (count - 1 - i));
    const shortened = end - used;
    used = end;
    return shortened;
  });
  return { order, ticks };
}

/** The first and last active frame, or the middle one if no frame reaches out. */
function activeRange(reaching: readonly Limb[]): [first: number, last: number] {
  const weights = reaching.map(({ weight }) => weight);
  const most = weights.reduce((a, b) => Math.max(a, b));
  let first = most > 0 ? weights.indexOf(most) : reaching.length >> 1;
  let last = first;
  const isActive = (index: number) =>
    most > 0 && weights[index] >= STILL_ACTIVE * most && last - first + 1 < MOST_ACTIVE;
  while (first > 1 && isActive(first - 1)) first--;
  while (last < reaching.length - 2 && isActive(last + 1)) last++;
  return [first, last];
}

/** Gives an attack without hit boxes one on the frames that reach farthest, and the pace of a fighting game. */
export function strikeOf(
  body: Body,
  drawn: readonly AnimationFrame[],
  pace: Pace,
  rises: boolean,
): { edits: AnimationEdits; reaches: boolean } {
  const upward = rises ? raised(body, drawn) : [];
  const reaching = upward.some(({ weight }) => weight > LEAST_THICKNESS * body.height)
    ? upward
    : outstretched(body, drawn);
  const [first, last] = activeRange(reaching);
  const indices = [...drawn.keys()];
  // Without frames of its own, a phase holds the nearest one.
  const phases = [indices.slice(0, first), indices.slice(first, last + 1), indices.slice(last + 1)].map((phase, i) =>
    phase.length > 0 ? quickened(phase, drawn, pace[i]) : { order: [i === 0 ? first : last], ticks: [pace[i]] },
  );
  const order = phases.flatMap((phase) => phase.order);
  const frames = phases.flatMap((phase, i) =>
    phase.order.map(
      (index, at): FrameEdits => ({
        ticks: phase.ticks[at],
        ...(i === 1 && { hit: [(reaching === upward ? boxAbove : boxAround)(body, reaching[index].dots)] }),
      }),
    ),
  );
  const isAsDrawn = order.length === drawn.length && order.every((index, i) => index === i);
  const edits = { ...(!isAsDrawn && { order }), frames: Object.fromEntries(frames.entries()) };
  return { edits, reaches: reaching[first].dots.length > 0 };
}

/** For an attack that ends on a hit box, as one does whose state would have gone on: its last frame again, harmless. */
export function recoveryOf(drawn: readonly AnimationFrame[], [, active, recovery]: Pace): AnimationEdits {
  const last = drawn.length - 1;
  return {
    order: [...drawn.keys(), last],
    loop: false,
    frames: { [last]: { ticks: Math.max(drawn[last].ticks, active) }, [last + 1]: { ticks: recovery, hit: [] } },
  };
}
