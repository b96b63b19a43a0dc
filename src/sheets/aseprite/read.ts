import { basename } from 'node:path';
import type { Animation } from '../../define/animation.js';
import { readFrames } from '../atlas/frames.js';
import { toTicks } from '../atlas/sequence.js';
import type { Json } from '../files/json.js';
import { quote, some } from '../notes.js';
import { freeName, type Job, type Picture, type Source } from '../source.js';
import { findLayout, type Layout } from './parts.js';
import { restoreEmptyFrames, restoreOrder } from './restore.js';
import { feetOf, readMarks, shapesOf } from './slices.js';
import { playOrder, readTags, type Tag } from './tags.js';

const DEFAULT_MILLISECONDS = 100;
const MOST_MILLISECONDS = 65_535;

/** An animation as indices into the atlas's frames. */
interface Clip {
  readonly name: string;
  readonly order: readonly number[];
  readonly loops: boolean;
}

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

  const pictures = new Map<string, Picture>();
  const cels = frames.map((frame, index) => {
    const feet = feetOf(frame, marks[index], job);
    const sprite = freeName(pictures.has(frame.name) ? `${frame.name}-${index}` : frame.name, pictures);
    pictures.set(sprite, { bitmap: frame.bitmap, anchorX: feet[0] - frame.left, anchorY: feet[1] - frame.top });
    const duration = frame.json.get('duration').optional?.number(0, MOST_MILLISECONDS);
    if (duration === undefined) job.notes.assumed.add(`A frame without a duration lasts ${DEFAULT_MILLISECONDS} ms.`);
    return { duration: duration ?? DEFAULT_MILLISECONDS, look: { sprite, ...shapesOf(marks[index], feet) } };
  });

  const animations = new Map<string, Animation>();
  for (const { name, order, loops } of clipsOf(file, tags, layout, job)) {
    const key = freeName(name, animations);
    if (key !== name) job.notes.assumed.add(`The name ${quote(name)} is taken, so that animation is ${quote(key)}.`);
    const ticks = toTicks(order.map((index) => cels[index].duration));
    const timed = order.map((index, i) => ({ ticks: ticks[i], ...cels[index].look }));
    animations.set(key, loops ? { frames: timed, loop: true } : { frames: timed });
  }
  return { format: 'aseprite', pictures, animations, scale: 1 };
}

/** One clip for each sound tag, and one for each source file that has none. */
function clipsOf(file: string, tags: readonly Tag[], { parts, owners }: Layout, { notes, budget }: Job): Clip[] {
  if (parts.length > 1)
    notes.assumed.add(`The atlas merges ${parts.length} files: ${some(parts.map((p) => p.title))}.`);
  if (parts.length > 1 && parts.every(({ title }) => / \(.+\)$/.test(title))) {
    notes.warnings.add(`${file}: each layer comes in as frames of its own; export without Split Layers to join them`);
  }
  const clips: Clip[] = [];
  for (const [index, tag] of tags.entries()) {
    const part = owners[index];
    const subject = `${tag.place}: the tag ${quote(tag.name)}`;
    if (!part) {
      const fix = "export with --tagname-format '{title}_{tag}'";
      notes.warnings.add(`${subject} could belong to several of the merged files and is left out; ${fix}`);
    } else if (tag.to >= part.count) {
      notes.warnings.add(
        `${subject} covers ${tag.from}–${tag.to}, outside frames 0–${part.count - 1}, and is left out`,
      );
    } else {
      if (parts.length > 1 && part.count > parts[0].count && part.start === 0) {
        notes.assumed.add('Tags count frames from the start of the atlas, not of each file.');
      }
      const order = playOrder(tag).map((frame) => part.start + frame);
      budget.takeFrames(tag.place, order.length);
      clips.push({ name: tag.name, order, loops: tag.repeat === 0 });
    }
  }

  const played = new Set(clips.flatMap(({ order }) => order));
  const tagsByName = new Map(tags.map((tag) => [tag.name, tag]));
  const spare: number[] = [];
  for (const { title, start, count } of parts) {
    const order = Array.from({ length: count }, (_, i) => start + i);
    const unplayed = order.filter((frame) => !played.has(frame));
    if (unplayed.length < count) {
      spare.push(...unplayed);
      continue;
    }
    // Not under the name of a tag that was left out, which would then play other frames.
    const name = freeName(title || basename(file).replace(/\..*/, ''), tagsByName);
    notes.assumed.add(`Frames ${start}–${start + count - 1} have no usable tag, and loop as ${quote(name)}.`);
    budget.takeFrames(file, count);
    clips.push({ name, order, loops: true });
  }
  if (spare.length > 0) notes.skipped.add(`Frames in no tag are sprites, but in no animation: ${some(spare)}.`);
  return clips;
}
