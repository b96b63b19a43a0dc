import type { Animation, AnimationFrame } from '../define/animation.js';
import { present } from './apply.js';
import type { AnimationEdits, SourceFrame } from './edits.js';
import { directionOf, follow, recordsOf } from './follow.js';
import { isSame, itemsOf, joined, partsOf } from './parts.js';
import { loopStartOf, sourceOf } from './record.js';
import { isSameStamp } from './stamps.js';

/** Says what a frame looks like now. */
export type Stamp = (frame: AnimationFrame) => string;

/** A value that the source and an edit both set. The edit's is the one that plays. */
export interface Override {
  /** A part of a frame, or else `order`, `loop`, or `dropped` for a frame that the edits leave out. */
  readonly part: string;
  /** The index of the frame in the source, and among those that play. */
  readonly from: number;
  readonly frame?: number;
  readonly edited: readonly unknown[];
  readonly drawn: readonly unknown[];
}

/** How an animation's source has changed under its edits. */
export interface Review {
  /** By position in the source as it is. */
  readonly edits: AnimationEdits;
  /** Indices in the source. */
  readonly added: readonly number[];
  readonly redrawn: readonly number[];
  readonly lost: readonly SourceFrame[];
  /** Every value of a frame's that an edit replaces. */
  readonly overrides: readonly Override[];
  /** Those that hide a change of the source's, or for all that the file knows, may. */
  readonly hidden: readonly Override[];
}

/** `new` sets these over any art, so without a record of the source they are taken as meant. */
const USUAL_EDITS = ['ticks', 'hurt', 'offset'];

const orderOf = (original: Animation, { order }: AnimationEdits): number[] =>
  (order ?? [...original.frames.keys()]).map((from) => Math.min(from, original.frames.length - 1));

function overridesOf(original: Animation, edits: AnimationEdits): Override[] {
  return orderOf(original, edits).flatMap((from, frame) => {
    const all = joined(edits, edits.frames?.[frame]);
    return partsOf(all)
      .map((part) => ({ part, from, frame, edited: itemsOf(all, part), drawn: itemsOf(original.frames[from], part) }))
      .filter(({ edited, drawn }) => !isSame(edited, drawn));
  });
}

/** Edits that go by position, and whose position the source no longer has. */
function straysOf(original: Animation, edits: AnimationEdits): SourceFrame[] {
  const { length } = original.frames;
  const places = new Set([...Object.keys(edits.frames ?? {}).map(Number), ...(edits.order?.keys() ?? [])]);
  return [...places].flatMap((place) => {
    const from = edits.order ? edits.order[place] : place;
    return from >= 0 && from < length ? [] : { ...recordsOf(edits)?.[from], lost: edits.frames?.[place] ?? {} };
  });
}

/** Changes of the source's that no single value of an edit hides, but its order or its loop. */
function hiddenByCourse(original: Animation, stored: AnimationEdits, { edits, was }: ReturnType<typeof follow>) {
  const [order, records] = [orderOf(original, edits), stored.source ?? []];
  const isMarked = (part: string): boolean => records.some(({ review }) => review?.includes(part));
  const moved = was.flatMap((record) => (record && !record.lost ? records.indexOf(record) : []));
  const [loop, ownLoop] = [loopStartOf(original), loopStartOf(edits)];
  const oldLoop = records.findIndex((record) => record.loop && !record.lost);
  const keepsLoop = loop === undefined ? oldLoop < 0 : loop === 0 ? oldLoop === 0 : was[loop]?.loop;
  const hidden: Override[] = [];
  if (directionOf(order) === 0 && (directionOf(moved) !== 1 || isMarked('order')))
    hidden.push({ part: 'order', from: 0, edited: order, drawn: [...original.frames.keys()] });
  const played = ownLoop === undefined ? undefined : order[ownLoop];
  if (edits.loop !== undefined && played !== loop && (!keepsLoop || isMarked('loop')))
    hidden.push({ part: 'loop', from: 0, edited: [played ?? []].flat(), drawn: [loop ?? []].flat() });
  for (const [from, frame] of original.frames.entries()) {
    const record = was[from];
    if (order.includes(from) || !record?.ticks) continue;
    // A new speed for all of the art is not meant for the frames that were dropped.
    const parts = [...partsOf(record), ...partsOf(frame)].filter((part) => part !== 'ticks' || !frame.sprite);
    if (
      record.review?.includes('dropped') ||
      parts.some((part) => !isSame(itemsOf(record, part), itemsOf(frame, part)))
    )
      hidden.push({ part: 'dropped', from, edited: [], drawn: [] });
  }
  return hidden;
}

/** Compares an animation with the one that its edits were made for. */
export function reviewOf(original: Animation, stored: AnimationEdits, stamp: Stamp): Review {
  const followed = follow(original, stored);
  const { edits, was, clashes } = followed;
  const { frames } = original;
  const isMarked = (from: number, part: string): boolean => was[from]?.review?.includes(part) ?? false;
  const indices = (test: (from: number) => unknown): number[] => [...frames.keys()].filter(test);
  const hides = ({ part, from, frame, drawn, edited }: Override): boolean => {
    if (stored.source && was[from]?.ticks !== undefined)
      return isMarked(from, part) || clashes.some((clash) => isSame(clash, [frame, part]));
    if (stored.source || drawn.length === 0) return false;
    return frames[from].sprite === undefined || (edited.length > 0 && !USUAL_EDITS.includes(part));
  };
  const overrides = overridesOf(original, edits);
  // Who types a frame knows of it, and has given it its boxes.
  const isNew = (from: number) => !was[from] && recordsOf(stored) && (frames[from].sprite || !stored.source);
  const isRedrawn = (from: number, picture = was[from]?.picture) =>
    picture && !isSameStamp(picture, stamp(frames[from]));
  return {
    edits,
    added: indices((from) => isNew(from) || isMarked(from, 'new')),
    redrawn: indices((from) => isRedrawn(from) || isMarked(from, 'picture')),
    lost: edits === stored ? straysOf(original, stored) : followed.lost,
    overrides: overrides.filter(({ drawn }) => drawn.length > 0),
    hidden: [...(stored.source ? hiddenByCourse(original, stored, followed) : []), ...overrides.filter(hides)],
  };
}

/** What a {@link Review} leaves for the author to look at. */
export type Open = Pick<Review, 'added' | 'redrawn' | 'lost' | 'hidden'>;

/** Edits by position in the source as it is, in the form that is stored. What is still open is marked, so it stays so. */
export function recorded(original: Animation, edits: AnimationEdits, stamp: Stamp, open?: Open): AnimationEdits {
  const { added = [], redrawn = [], lost = [], hidden = [] } = open ?? {};
  const overrides = overridesOf(original, edits);
  // Who changes such a value again has seen both.
  const stillHides = ({ frame, ...old }: Override): boolean =>
    frame === undefined || overrides.some(({ frame: _, ...one }) => isSame(one, old));
  const source = sourceOf(original, stamp).map((record, from) => {
    const review = new Set([
      ...(added.includes(from) ? ['new'] : []),
      ...(redrawn.includes(from) ? ['picture'] : []),
      ...hidden.filter((one) => one.from === from && stillHides(one)).map(({ part }) => part),
    ]);
    return review.size > 0 ? { ...record, review: [...review] } : record;
  });
  return present({ ...edits, art: null, source: [...source, ...lost] });
}

/** Whether edits say anything, apart from what they were made for. */
export const hasEdits = ({ source, art: _, ...rest }: AnimationEdits): boolean =>
  Object.values(rest).some((value) => value !== undefined) || (source ?? []).some(({ lost }) => lost);
