import type { AnimationFrame } from '../../define/animation.js';
import type { Rect } from '../bitmap.js';
import type { Json } from '../files/json.js';
import { checkCount, LIMITS } from '../limits.js';
import { quote } from '../notes.js';
import { type Canvas, type Job, placesFeet, tidy } from '../source.js';
import { type Part, partNamedIn } from './parts.js';

/** A slice as it is on one frame. Bounds and pivot are on the canvas. */
export interface Mark extends Rect {
  readonly name: string;
  readonly role: 'hit' | 'hurt' | 'feet' | 'socket';
  readonly pivot: readonly [number, number] | undefined;
}

/** A slice's keys, by their frames. */
export interface SliceKeys {
  readonly name: string;
  readonly place: string;
  readonly keys: ReadonlyMap<number, Mark>;
}

interface Slice {
  readonly name: string;
  readonly json: Json;
}

/** The name that Aseprite gives a new slice. With a pivot, artists mean it as the sprite's origin. */
const UNNAMED = /^slice \d+$/i;

/** What a slice's name makes of it. */
export function roleOf(name: string): Mark['role'] {
  if (/^hit/i.test(name)) return 'hit';
  if (/^hurt/i.test(name)) return 'hurt';
  return /^(?:pivot|origin|feet|anchor)(?![a-z])/i.test(name) ? 'feet' : 'socket';
}

/** The slices in force on each frame. */
export function readMarks(list: Json, parts: readonly Part[], frameCount: number, job: Job): Mark[][] {
  const items = list.items();
  checkCount(list.place, items.length, LIMITS.slices, 'slices');
  const slices = items.flatMap(
    (json) => job.notes.tolerate('the slice is left out', () => ({ name: json.get('name').string(), json })) ?? [],
  );
  const marks = Array.from({ length: frameCount }, (): Mark[] => []);
  for (const slice of slices) {
    job.notes.tolerate('the slice is left out', () => {
      const part = ownerOf(slice, slices, parts);
      spread(readKeys(slice, part, job), part, marks, job);
    });
  }
  return marks;
}

function ownerOf(slice: Slice, slices: readonly Slice[], parts: readonly Part[]): Part {
  if (parts.length === 1) return parts[0];
  const namesakes = slices.filter(({ name }) => name === slice.name);
  if (namesakes.length === parts.length) return parts[namesakes.indexOf(slice)];
  // A file may well be called "hit" or "hurt", so the word that gives the role names no file.
  const label = `${slice.name.replace(/^(?:hit|hurt)/i, '')} ${slice.json.get('data').optional?.string() ?? ''}`;
  return (
    partNamedIn(label, parts) ??
    slice.json.fail(
      `the atlas merges ${parts.length} files and does not say which has ${quote(slice.name)}; ` +
        "put the file's title in the slice's name or user data",
    )
  );
}

function readKeys({ name, json }: Slice, part: Part, { notes }: Job): SliceKeys {
  const keys = new Map<number, Mark>();
  for (const key of json.get('keys').items()) {
    notes.tolerate('the key is left out', () => {
      const frame = key.get('frame').integer();
      if (frame < 0 || frame >= part.count) {
        key.fail(`the slice ${quote(name)} has a key on frame ${frame}, outside frames 0–${part.count - 1}`);
      }
      keys.set(frame, readMark(name, key));
    });
  }
  return { name, place: json.place, keys };
}

/** Adds a slice to the `marks` of each frame on which it is in force. */
export function spread({ name, place, keys }: SliceKeys, part: Part, marks: Mark[][], { options, notes }: Job): void {
  const holds = roleOf(name) !== 'hit' || options.holdHits;
  if (!holds)
    notes.assumed.add('Hit slices act on their keyed frames only; --hold-hits holds them until the next key.');
  let mark: Mark | undefined;
  for (let frame = 0; frame < part.count; frame++) {
    mark = keys.get(frame) ?? (holds ? mark : undefined);
    // A key without area is how Aseprite ends a slice.
    if (!mark || mark.w === 0 || mark.h === 0) continue;
    checkCount(place, marks[part.start + frame].push(mark), LIMITS.boxesPerFrame, 'slices on one frame');
  }
}

function readMark(name: string, key: Json): Mark {
  const bounds = key.get('bounds');
  const [x, y] = [bounds.get('x').number(), bounds.get('y').number()];
  const [w, h] = [bounds.get('w').number(0), bounds.get('h').number(0)];
  const pivot = key.get('pivot').optional;
  return {
    name,
    role: roleOf(name),
    x,
    y,
    w,
    h,
    pivot: pivot && [x + pivot.get('x').number(), y + pivot.get('y').number()],
  };
}

/** The slice that says where a frame's feet are. */
export function feetMark(marks: readonly Mark[], { options }: Job): Mark | undefined {
  if (options.ignorePivots) return undefined;
  return (
    marks.find(({ role }) => role === 'feet') ??
    marks.find(({ role, name, pivot }) => pivot && (role === 'hurt' || UNNAMED.test(name)))
  );
}

/** Where a frame's feet are on its canvas. */
export function feetOf(canvas: Canvas, marks: readonly Mark[], job: Job): readonly [number, number] {
  const mark = feetMark(marks, job);
  if (mark) return mark.pivot ?? [mark.x + mark.w / 2, mark.y + mark.h];
  if (!job.options.ignorePivots && !placesFeet(job))
    job.notes.assumed.add('A frame without a pivot slice stands on the bottom centre of its canvas.');
  return [canvas.width / 2, canvas.height];
}

/** A frame's boxes and sockets, measured from its feet. */
export function shapesOf(marks: readonly Mark[], [feetX, feetY]: readonly number[]): Omit<AnimationFrame, 'ticks'> {
  const point = (x: number, y: number) => [tidy(x - feetX), tidy(feetY - y)];
  const boxes = (role: Mark['role']) =>
    marks.filter((mark) => mark.role === role).map(({ x, y, w, h }) => [...point(x, y + h), ...point(x + w, y)]);
  const [hurt, hit] = [boxes('hurt'), boxes('hit')];
  const sockets = marks
    .filter(({ role, name, pivot }) => role === 'socket' && !(pivot && UNNAMED.test(name)))
    .map(({ name, pivot, x, y, w, h }) => {
      const at = pivot ? point(...pivot) : point(x + w / 2, y + h / 2);
      return [name.replace(/^socket[\s_:.-]+(?=.)/i, ''), at] as const;
    });
  return {
    ...(hurt.length > 0 && { hurt }),
    ...(hit.length > 0 && { hit }),
    ...(sockets.length > 0 && { sockets: Object.fromEntries(sockets) }),
  };
}
