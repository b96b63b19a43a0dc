import { readFrames } from '../atlas/frames.js';
import type { Json } from '../files/json.js';
import type { Job, Source } from '../source.js';
import { findLayout } from './parts.js';
import { restoreEmptyFrames, restoreOrder } from './restore.js';
import { readMarks } from './slices.js';
import { readTags } from './tags.js';
import { fromTimeline } from './timeline.js';

const DEFAULT_MILLISECONDS = 100;
const MOST_MILLISECONDS = 65_535;

/** Tells Aseprite's JSON from TexturePacker's, whose layout it borrows. */
export function isAseprite(root: Json): boolean {
  const meta = root.get('meta');
  if (/(?:ase|libre)sprite/i.test(meta.get('app').optional?.string() ?? '')) return true;
  if (meta.get('frameTags').exists || meta.get('slices').exists) return true;
  const frames = root.get('frames');
  const first = frames.isArray ? frames.items()[0] : frames.entries()[0]?.[1];
  return !root.get('animations').exists && (first?.get('duration').exists ?? false);
}

/** Reads Aseprite's JSON export, as a hash or an array. */
export function readAseprite(file: string, root: Json, job: Job): Source {
  const meta = root.get('meta');
  const listed = readFrames(file, root.get('frames'), meta, job);
  const frames = restoreEmptyFrames(root.get('frames').isArray ? listed : restoreOrder(listed), meta, job.notes);
  const tags = readTags(meta.get('frameTags'), job.notes);
  const names = frames.map(({ name }) => name);
  const layout = findLayout(names, tags);
  const marks = readMarks(meta.get('slices'), layout.parts, frames.length, job);

  const timeline = frames.map((frame, index) => {
    const duration = frame.json.get('duration').optional?.number(0, MOST_MILLISECONDS);
    if (duration === undefined) job.notes.assumed.add(`A frame without a duration lasts ${DEFAULT_MILLISECONDS} ms.`);
    return { ...frame, duration: duration ?? DEFAULT_MILLISECONDS, marks: marks[index] };
  });
  return fromTimeline(file, timeline, tags, layout, job);
}
