import { basename } from 'node:path';
import type { Animation } from '../../define/animation.js';
import { toTicks } from '../atlas/sequence.js';
import type { Bitmap } from '../bitmap.js';
import { quote, some } from '../notes.js';
import { type Canvas, freeName, type Job, type Picture, type Source, standing } from '../source.js';
import type { Layout } from './parts.js';
import { feetMark, feetOf, type Mark, shapesOf } from './slices.js';
import { playOrder, type Tag } from './tags.js';

/** A frame of Aseprite's timeline, whether from its own file or from an export. */
export interface TimelineFrame {
  readonly name: string;
  readonly bitmap: Bitmap;
  readonly canvas: Canvas;
  /** Milliseconds. */
  readonly duration: number;
  readonly marks: readonly Mark[];
}

/** An animation as indices into the atlas's frames. */
interface Clip {
  readonly name: string;
  readonly order: readonly number[];
  readonly loops: boolean;
}

/** Makes a sprite of each frame, and an animation of each tag. */
export function fromTimeline(
  file: string,
  frames: readonly TimelineFrame[],
  tags: readonly Tag[],
  layout: Layout,
  job: Job,
): Source {
  const pictures = new Map<string, Picture>();
  const cels = frames.map(({ name, bitmap, canvas, duration, marks }, index) => {
    const feet = feetOf(canvas, marks, job);
    const sprite = freeName(pictures.has(name) ? `${name}-${index}` : name, pictures);
    pictures.set(sprite, standing(bitmap, canvas, feet));
    return { duration, look: { sprite, ...shapesOf(marks, feet) } };
  });

  const animations = new Map<string, Animation>();
  for (const { name, order, loops } of clipsOf(file, tags, layout, job)) {
    const key = freeName(name, animations);
    if (key !== name) job.notes.assumed.add(`The name ${quote(name)} is taken, so that animation is ${quote(key)}.`);
    const ticks = toTicks(order.map((index) => cels[index].duration));
    const timed = order.map((index, i) => ({ ticks: ticks[i], ...cels[index].look }));
    animations.set(key, loops ? { frames: timed, loop: true } : { frames: timed });
  }
  const pivoted = frames.some(({ marks }) => feetMark(marks, job));
  return { format: 'aseprite', pictures, animations, scale: 1, pivoted };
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
