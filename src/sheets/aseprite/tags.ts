import type { Json } from '../files/json.js';
import { checkCount, LIMITS } from '../limits.js';
import { type Notes, quote } from '../notes.js';

/** In the order of their numbers in an Aseprite file. */
export const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

/** A named range of frames. `from` and `to` count within the tag's source file. */
export interface Tag {
  readonly name: string;
  readonly place: string;
  readonly from: number;
  readonly to: number;
  readonly direction: string;
  /** The number of passes, or 0 to loop for ever. */
  readonly repeat: number;
}

export function readTags(list: Json, notes: Notes): Tag[] {
  const items = list.items();
  checkCount(list.place, items.length, LIMITS.tags, 'tags');
  return items.flatMap((json) => notes.tolerate('the tag is left out', () => readTag(json)) ?? []);
}

function readTag(json: Json): Tag {
  const name = json.get('name').string();
  const [from, to] = [json.get('from').integer(), json.get('to').integer()];
  if (from < 0 || to < from) json.fail(`the tag ${quote(name)} runs from frame ${from} to ${to}, which is no range`);
  const direction = json.get('direction').optional?.string() ?? 'forward';
  if (!DIRECTIONS.includes(direction)) {
    json.get('direction').fail(`expected ${DIRECTIONS.join(', ')}, found ${quote(direction)}`);
  }
  return { name, place: json.place, from, to, direction, repeat: json.get('repeat').optional?.integer(0) ?? 0 };
}

/** The frames that a tag shows, in order: all its passes, or one cycle if it loops. */
export function playOrder({ from, to, direction, repeat, place }: Tag): number[] {
  const count = to - from + 1;
  checkCount(place, count * repeat, LIMITS.frames, 'animation frames');
  const first = Array.from({ length: count }, (_, i) => (direction.endsWith('reverse') ? to - i : from + i));
  const back = first.toReversed();
  const bounces = direction.startsWith('pingpong') && count > 1;
  if (repeat === 0) return bounces ? [...first, ...back.slice(1, -1)] : first;
  // As in Aseprite, each way of a ping-pong is one pass, and the frame it turns on shows once.
  const pass = (index: number) => (bounces && index > 0 ? (index % 2 ? back : first).slice(1) : first);
  return Array.from({ length: repeat }, (_, index) => pass(index)).flat();
}
