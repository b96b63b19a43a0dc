import type { Animation, AnimationFrame, Point } from '../../define/animation.js';
import { applyEdits } from '../../edits/apply.js';
import { strayFrames } from '../../edits/changes.js';
import type { AnimationEdits, FrameEdits } from '../../edits/edits.js';

/** An animation as it plays, in a form that can be changed. Positions are measured from its origin. */
export interface Draft {
  frames: AnimationFrame[];
  /** For each frame, the index of the art's frame that it shows. */
  order: number[];
  /** The frame that follows the last, or undefined where the last holds. */
  loop: number | undefined;
}

/** Tags go by position, so they are written together with their boxes. */
const PARTS = [['ticks'], ['offset'], ['hurt', 'hurtTags'], ['hit', 'hitTags'], ['reversal'], ['push']] as const;
const ZERO: Point = [0, 0];

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const isEmpty = (record: object): boolean => Object.keys(record).length === 0;
const loopStart = ({ loop }: Animation): number | undefined => (typeof loop === 'number' ? loop : loop ? 0 : undefined);

export function draftOf(original: Animation, edits: AnimationEdits = {}, sharedOrigin?: Point): Draft {
  const animation = applyEdits(original, edits, sharedOrigin);
  const order = [...(edits.order ?? original.frames.keys())];
  return { frames: [...animation.frames], order, loop: loopStart(animation) };
}

/** The frame measured from another point, rounded as the simulation would, with what it lacks spelt out. */
function spelt(frame: AnimationFrame, origin: Point): FrameEdits {
  const [moved] = applyEdits({ frames: [frame] }, { origin }).frames;
  const { ticks, offset, hurt = [], hit = [], reversal = null, push = null, sockets } = moved;
  const tags = (list?: readonly string[]) => (list?.some(Boolean) ? list : undefined);
  return {
    ticks,
    offset,
    hurt,
    hurtTags: tags(moved.hurtTags),
    hit,
    hitTags: tags(moved.hitTags),
    reversal,
    push,
    sockets,
  };
}

function difference(drawn: FrameEdits, wanted: FrameEdits): FrameEdits {
  const keys = PARTS.filter((part) => part.some((key) => !isSame(drawn[key], wanted[key]))).flat();
  const sockets = Object.keys({ ...drawn.sockets, ...wanted.sockets })
    .filter((name) => !isSame(drawn.sockets?.[name], wanted.sockets?.[name]))
    .map((name) => [name, wanted.sockets?.[name] ?? null]);
  return {
    ...Object.fromEntries(keys.filter((key) => wanted[key] !== undefined).map((key) => [key, wanted[key]])),
    ...(sockets.length > 0 && { sockets: Object.fromEntries(sockets) }),
  };
}

/** Takes out of the frames what most of them have in common. It then holds for a frame that the artist adds, too. */
function hoist(frames: Record<string, unknown>[]): FrameEdits {
  const every: Record<string, unknown> = {};
  for (const part of PARTS) {
    if (!frames.every((frame) => part[0] in frame)) continue;
    const texts = frames.map((frame) => JSON.stringify(part.map((key) => frame[key])));
    const commonest = texts.find((text) => texts.filter((other) => other === text).length > texts.length / 2);
    const sharing = frames.filter((_, i) => texts[i] === commonest);
    if (sharing.length < 2) continue;
    for (const key of part.filter((one) => one in sharing[0])) {
      every[key] = sharing[0][key];
      for (const frame of sharing) delete frame[key];
    }
  }
  return every;
}

/** The least edits that turn the art into a draft. Those of frames that the art has lost stay, behind the last frame. */
export function editsOf(original: Animation, draft: Draft, before: AnimationEdits = {}, sharedOrigin?: Point) {
  const { order, loop } = draft;
  const back = (before.origin ?? sharedOrigin ?? ZERO).map((value) => -value);
  const drawn = applyEdits(original, { order });
  const single = draft.frames.map((frame, i) => ({ ...difference(spelt(drawn.frames[i], ZERO), spelt(frame, back)) }));
  const every = hoist(single);
  const growth = order.length - (before.order ?? original.frames).length;
  const strays = strayFrames(before, original).map((index) => [index + growth, before.frames?.[index]]);
  const frames = Object.fromEntries([...[...single.entries()].filter(([, edits]) => !isEmpty(edits)), ...strays]);
  const edits: AnimationEdits = {
    ...(!isSame(order, [...original.frames.keys()]) && { order }),
    ...(loop !== loopStart(drawn) && { loop: loop === undefined ? false : loop || true }),
    ...(before.origin && { origin: before.origin }),
    ...every,
    ...(!isEmpty(frames) && { frames }),
  };
  return edits;
}

/** Plays these of the draft's frames, in this order. The loop stays on its frame, or goes to the next that is left. */
export function resequence(draft: Draft, indices: readonly number[]): void {
  const { frames, order, loop } = draft;
  draft.frames = indices.map((index) => frames[index]);
  draft.order = indices.map((index) => order[index]);
  // A loop of the whole animation stays one.
  if (loop) draft.loop = indices.includes(loop) ? indices.indexOf(loop) : Math.min(loop, indices.length - 1);
}
