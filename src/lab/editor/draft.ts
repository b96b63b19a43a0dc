import type { Animation, AnimationFrame, Point } from '../../define/animation.js';
import { applyEdits } from '../../edits/apply.js';
import type { AnimationEdits, FrameEdits } from '../../edits/edits.js';
import { isSame } from '../../edits/parts.js';
import { loopStartOf } from '../../edits/record.js';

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

const isEmpty = (record: object): boolean => Object.keys(record).length === 0;

/** `edits` go by position. */
export function draftOf(original: Animation, edits: AnimationEdits = {}, sharedOrigin?: Point): Draft {
  const animation = applyEdits(original, edits, sharedOrigin);
  const order = [...(edits.order ?? original.frames.keys())].map((from) => Math.min(from, original.frames.length - 1));
  return { frames: [...animation.frames], order, loop: loopStartOf(animation) };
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

function socketChanges(drawn: FrameEdits, wanted: FrameEdits): FrameEdits {
  const sockets = Object.keys({ ...drawn.sockets, ...wanted.sockets })
    .filter((name) => !isSame(drawn.sockets?.[name], wanted.sockets?.[name]))
    .map((name) => [name, wanted.sockets?.[name] ?? null]);
  return sockets.length > 0 ? { sockets: Object.fromEntries(sockets) } : {};
}

type Part = (typeof PARTS)[number];

const pick = (frame: FrameEdits, part: Part): FrameEdits =>
  Object.fromEntries(part.flatMap((key) => (frame[key] === undefined ? [] : [[key, frame[key]]])));

/**
 * The value of a part that stands for every frame, and so for one that the artist adds: the one that did before, while
 * it is still of use, or else what most frames have if all are edited.
 */
function sharedValue(wanted: FrameEdits[], drawn: FrameEdits[], before: FrameEdits): FrameEdits | undefined {
  const isEdited = wanted.map((value, i) => !isSame(value, drawn[i]));
  const users = (value: FrameEdits): number => wanted.filter((other, i) => isEdited[i] && isSame(other, value)).length;
  const commonest = wanted.find((value) => users(value) > Math.max(1, wanted.length / 2));
  const isAll = isEdited.every(Boolean);
  if (isAll && commonest && users(before) === 0) return commonest;
  return !isEmpty(before) && (isAll || users(before) > 0) ? before : undefined;
}

/** The least edits that turn the source into a draft, by position. `before` are those that the draft was made from. */
export function editsOf(original: Animation, draft: Draft, before: AnimationEdits = {}, sharedOrigin?: Point) {
  const { order, loop } = draft;
  const back = (before.origin ?? sharedOrigin ?? ZERO).map((value) => -value);
  const ordered = applyEdits(original, { order });
  const drawn = ordered.frames.map((frame) => spelt(frame, ZERO));
  const wanted = draft.frames.map((frame) => spelt(frame, back));
  const single = wanted.map((frame, i) => socketChanges(drawn[i], frame));
  const every: FrameEdits = {};
  for (const part of PARTS) {
    const [values, drawnValues] = [wanted, drawn].map((list) => list.map((frame) => pick(frame, part)));
    const shared = sharedValue(values, drawnValues, before[part[0]] === undefined ? {} : pick(before, part));
    Object.assign(every, shared);
    for (const [i, value] of values.entries())
      if (!isSame(value, shared ?? drawnValues[i])) Object.assign(single[i], value);
  }
  const frames = Object.fromEntries([...single.entries()].filter(([, edits]) => !isEmpty(edits)));
  const edits: AnimationEdits = {
    ...(!isSame(order, [...original.frames.keys()]) && { order }),
    ...(loop !== loopStartOf(ordered) && { loop: loop === undefined ? false : loop || true }),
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
