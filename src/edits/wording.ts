import { partsOf } from './parts.js';
import type { Override, Review } from './review.js';

const NAMES: Readonly<Record<string, string | undefined>> = {
  hit: 'hit boxes',
  hurt: 'hurt boxes',
  reversal: 'reversal boxes',
  push: 'pushbox',
};

const listed = (indices: readonly number[]): string => `frame${indices.length > 1 ? 's' : ''} ${indices.join(', ')}`;
const spelt = (value: unknown): string => JSON.stringify(value).replaceAll(',', ', ');

/** What a part of a frame is called, such as `hit boxes`. */
export const nameOfPart = (part: string): string => NAMES[part] ?? part;

/** One side's value of an override, as the files have it. */
export function valueText(part: string, items: readonly unknown[]): string {
  if (part === 'order') return spelt(items);
  if (items.length === 0) return 'none';
  if (part === 'loop') return `to frame ${items[0]}`;
  const tagged = ([box, tag]: unknown[]): string => spelt(box) + (tag ? ` "${tag}"` : '');
  return items.map((item) => (part === 'hit' || part === 'hurt' ? tagged(item as unknown[]) : spelt(item))).join(' ');
}

/** A clause that gives both values. */
export function describeOverride({ part, from, frame, edited, drawn }: Override): string {
  if (part === 'dropped') return `the source has changed its frame ${from}, which the edits drop`;
  const what = `the ${nameOfPart(part)}${frame === undefined ? '' : ` of frame ${frame}`}`;
  return `for ${what}, the edit's ${valueText(part, edited)} hides the source's ${valueText(part, drawn)}`;
}

/** What has become of the pictures under some edits, if anything worth a look. */
export function describeArt({ added, redrawn, lost }: Review): string | undefined {
  const kinds = [...new Set(lost.flatMap((record) => partsOf(record.lost ?? {})))].map(nameOfPart);
  const clauses = [
    added.length > 0 && `the art's ${listed(added)} ${added.length > 1 ? 'are' : 'is'} new`,
    redrawn.length > 0 && `the art's ${listed(redrawn)} ${redrawn.length > 1 ? 'look' : 'looks'} different`,
    lost.length > 0 &&
      `${lost.length > 1 ? `${lost.length} edited frames are` : 'an edited frame is'} gone${kinds.length > 0 ? ` (${kinds.join(', ')})` : ''}`,
  ];
  return clauses.filter(Boolean).join('; ') || undefined;
}

/** Of more hidden values, only the count is given. */
const MOST_HIDDEN = 3;

/** All that a review leaves open, in one sentence without its full stop. */
export function describeReview(review: Review): string | undefined {
  const { hidden } = review;
  const more = hidden.length > MOST_HIDDEN ? [`${hidden.length - MOST_HIDDEN} more of its values are hidden`] : [];
  const clauses = [describeArt(review) ?? [], hidden.slice(0, MOST_HIDDEN).map(describeOverride), more].flat();
  return clauses.join('; ') || undefined;
}
