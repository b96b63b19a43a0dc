import type { Animation } from '../define/animation.js';
import type { AnimationEdits, FrameEdits, SourceFrame } from './edits.js';
import { isSamePicture, pairFrames } from './pairing.js';
import { isSame, itemsOf, joined, merged, partsOf, withItems } from './parts.js';

/** An animation's edits, moved to where the source has their pictures now. */
export interface Followed {
  /** By position in the source as it is. */
  readonly edits: AnimationEdits;
  /** For each of the source's frames, what it was when it was edited. Nothing for a new one. */
  readonly was: readonly (SourceFrame | undefined)[];
  /** The frames that had edits and are gone. */
  readonly lost: readonly SourceFrame[];
  /** Where an edit hides a change of the source's: the index of a frame that plays, and the part of it. */
  readonly clashes: readonly (readonly [frame: number, part: string])[];
}

/** A frame that plays: its index in the source, its own edits, and where it was in the edited order. */
interface Played {
  readonly from: number;
  readonly own?: FrameEdits;
  readonly place?: number;
}

/** 1 if the numbers never fall, -1 if they never rise, and otherwise 0. */
export const directionOf = (order: readonly number[]): number =>
  [1, -1].find((way) => order.every((from, i) => i === 0 || (from - order[i - 1]) * way >= 0)) ?? 0;

/** What the edits were written for. Version 1 has only stamps, and without any the edits go by position. */
export const recordsOf = ({ source, art }: AnimationEdits): readonly SourceFrame[] | undefined =>
  source ?? art?.map((picture) => (picture === '-' ? {} : { picture }));

/** Edits that only drop, repeat or reverse frames take the source's new order. Any other order is their own. */
function sequence(kept: readonly Played[], added: readonly Played[], direction: number): Played[] {
  if (direction) return [...kept, ...added].sort((a, b) => (a.from - b.from) * direction);
  const played = [...kept];
  for (const one of added) {
    const before = Math.max(...played.map(({ from }) => (from <= one.from ? from : -1)));
    played.splice(played.findLastIndex(({ from }) => from === before) + 1, 0, one);
  }
  return played;
}

/** Moves edits to where their pictures are now, and merges them with what the source has changed since. */
export function follow({ frames: now }: Animation, edits: AnimationEdits = {}): Followed {
  const records = recordsOf(edits) ?? [];
  const { order: ownOrder, frames = {}, loop, origin, source, art: _, ...every } = edits;
  if (!source && !(records.some(({ picture }) => picture) && now.some(({ picture }) => picture)))
    return { edits, was: now.map((_, j) => records[j]), lost: [], clashes: [] };

  const old = records.filter(({ lost }) => !lost);
  const pairs = pairFrames(old, now);
  const was = pairs.map((i): SourceFrame | undefined => old[i]);
  const order = ownOrder ?? [...old.keys()];
  const places = order.map((i, place) => ({ from: i < old.length ? pairs.indexOf(i) : -1, own: frames[place], place }));
  const kept = places.filter(({ from }) => from >= 0);
  const lost = new Set(records.filter((record) => record.lost));
  // One picture out of many is a pose, such as the end of a fall, and has no use for more.
  const isPose = order.length === 1 && old.length > 2 && kept.length > 0;
  const added = now.flatMap((frame, from): Played[] => {
    if (was[from]) return [];
    const back = [...lost].filter((record) => isSamePicture(record, frame));
    for (const record of back) lost.delete(record);
    was[from] = back[0];
    return back.length > 0 ? back.map((record) => ({ from, own: record.lost })) : isPose ? [] : [{ from }];
  });
  for (const [place, own] of Object.entries(frames))
    if (!(places[Number(place)]?.from >= 0)) lost.add({ ...old[order[Number(place)]], lost: own });

  const played = sequence(kept, added, directionOf(order));
  if (played.length === 0) played.push({ from: 0 });
  const clashes: [number, string][] = [];
  const single = played.map(({ from, own = {} }, i) => {
    const record = was[from];
    const beside = played.slice(0, i).findLast((one) => was[one.from]) ?? played.find((one) => was[one.from]);
    // A new frame gets the shared edits, and hurt boxes at any rate, where the source treats it like its neighbour.
    const base = record ?? was[beside?.from ?? -1] ?? {};
    const hurt = record || every.hurt ? undefined : beside?.own?.hurt && itemsOf(beside.own, 'hurt');
    let result = hurt ? withItems(own, 'hurt', hurt) : own;
    const all = joined(every, result);
    for (const part of base.ticks ? partsOf(all) : []) {
      const [edited, drawn] = [itemsOf(all, part), itemsOf(now[from], part)];
      const items = merged(itemsOf(base, part), edited, drawn) ?? (record || drawn.length === 0 ? undefined : drawn);
      if (!items && record) clashes.push([i, part]);
      if (items && !isSame(items, edited)) result = withItems(result, part, items);
    }
    return result;
  });
  const next = typeof loop === 'number' ? played.findIndex(({ place }) => place === loop) : -1;
  return {
    edits: {
      ...every,
      origin,
      loop: loop && next >= 0 ? next : loop,
      order: played.map(({ from }) => from),
      frames: { ...single },
    },
    was,
    lost: [...lost],
    clashes,
  };
}
