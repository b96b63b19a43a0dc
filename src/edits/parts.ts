import { present } from './apply.js';
import type { FrameEdits } from './edits.js';

/** The values of a frame that an edit replaces as a whole. Each socket is one more, such as `socket hand`. */
export const PARTS = ['ticks', 'offset', 'hurt', 'hit', 'reversal', 'push'] as const;

const SOCKET = 'socket ';

/** Whether two pieces of JSON are equal. */
export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The parts that a frame or an edit has. */
export const partsOf = (frame: FrameEdits): string[] => [
  ...PARTS.filter((part) => frame[part] !== undefined),
  ...Object.keys(frame.sockets ?? {}).map((name) => SOCKET + name),
];

const isTagged = (part: string): part is 'hit' | 'hurt' => part === 'hit' || part === 'hurt';

/** A part as a list, which is empty for none. Each box comes with its tag, so that they are compared and moved together. */
export function itemsOf(frame: FrameEdits, part: string): unknown[] {
  if (isTagged(part)) return (frame[part] ?? []).map((box, i) => [box, frame[`${part}Tags`]?.[i] ?? '']);
  const value = part.startsWith(SOCKET) ? frame.sockets?.[part.slice(SOCKET.length)] : frame[part as 'push'];
  return value && !(part === 'offset' && isSame(value, [0, 0])) ? [value] : [];
}

/** The edits with a part set to a list like those of {@link itemsOf}. */
export function withItems(edits: FrameEdits, part: string, items: readonly unknown[]): FrameEdits {
  const [value = part === 'offset' ? [0, 0] : null] = items;
  if (part.startsWith(SOCKET))
    return { ...edits, sockets: { ...edits.sockets, [part.slice(SOCKET.length)]: value as number[] } };
  if (!isTagged(part)) return { ...edits, [part]: value };
  const [boxes, tags] = [0, 1].map((i) => items.map((item) => (item as unknown[])[i]));
  const { [`${part}Tags` as const]: _, ...rest } = edits;
  return { ...rest, ...present<FrameEdits>({ [part]: boxes, [`${part}Tags`]: tags.some(Boolean) ? tags : null }) };
}

/** Both sets of edits as one. The second wins. */
export const joined = (every: FrameEdits, own: FrameEdits = {}): FrameEdits =>
  partsOf(own).reduce((edits, part) => withItems(edits, part, itemsOf(own, part)), every);

/**
 * What an edit comes to now that the source has changed from `was`. Boxes that only one side touched are merged.
 * Undefined where both sides changed the same thing.
 */
export function merged(was: unknown[], edited: unknown[], now: unknown[]): unknown[] | undefined {
  if (isSame(was, now) || isSame(edited, now)) return edited;
  const lacking = (list: unknown[]) => (item: unknown) => !list.some((other) => isSame(item, other));
  const [removed, added] = [was.filter(lacking(now)), now.filter(lacking(was)).filter(lacking(edited))];
  if (removed.some(lacking(edited)) || (edited.length > was.length && added.length > removed.length)) return undefined;
  return [...edited.flatMap((item) => (lacking(removed)(item) ? [item] : added.splice(0, 1))), ...added];
}
