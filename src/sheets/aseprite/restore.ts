import type { AtlasFrame } from '../atlas/frames.js';
import { splitName } from '../atlas/sequence.js';
import { blank } from '../bitmap.js';
import type { Json } from '../files/json.js';
import { checkCount, LIMITS } from '../limits.js';
import type { Notes } from '../notes.js';

/** The name that Aseprite gives a frame by default, with its number in the source file. */
const DEFAULT_NAME = /^([^#]*) (\d{1,5})(\.ase(?:prite)?)$/;

/**
 * Puts the frames of a hash in the order of the numbers in their names. Tags count frames by position, and a tool
 * that sorts JSON keys leaves frame 10 before frame 2.
 */
export function restoreOrder(frames: readonly AtlasFrame[]): readonly AtlasFrame[] {
  if (new Set(frames.map(({ name }) => name)).size < frames.length) return frames;
  let run = 0;
  const named = frames.map(({ name }) => splitName(name));
  const entries = named.map(({ stem, number = -1 }, i) => {
    if (stem !== named[i - 1]?.stem) run++;
    return { frame: frames[i], number, run };
  });
  // Numbers count either through the whole atlas, or anew under each stem.
  const through = entries.toSorted((a, b) => a.number - b.number);
  const countsThrough = through.every(({ number }, i) => number === i);
  return (countsThrough ? through : entries.sort((a, b) => a.run - b.run || a.number - b.number)).map((e) => e.frame);
}

/**
 * Puts blanks where the export's Ignore Empty dropped frames, which shows as gaps in the frames' numbers.
 * Tags and slices still count the dropped frames, and would otherwise land on their neighbours.
 */
export function restoreEmptyFrames(frames: readonly AtlasFrame[], meta: Json, notes: Notes): AtlasFrame[] {
  // Some versions before 1.3 renumber the tags themselves.
  const old = /^1\.[0-2](?!\d)/.test(meta.get('version').optional?.string() ?? '');
  const restored: AtlasFrame[] = [];
  for (const [index, frame] of frames.entries()) {
    restored.push(frame);
    const [, title, number, extension] = DEFAULT_NAME.exec(frame.name) ?? [];
    const [, nextTitle, nextNumber] = DEFAULT_NAME.exec(frames[index + 1]?.name ?? '') ?? [];
    const [first, end] = [Number(number) + 1, Number(nextNumber)];
    if (title === undefined || title !== nextTitle || end <= first) continue;
    const outcome = old ? 'later tags and slices may be off' : 'left blank, each as long as this one';
    notes.warnings.add(
      `${frame.json.place}: frames ${first}–${end - 1} are missing, ${outcome}; turn off Ignore Empty`,
    );
    if (old) continue;
    checkCount(frame.json.place, restored.length + end - first, LIMITS.sprites, 'sprites');
    for (let missing = first; missing < end; missing++) {
      restored.push({ ...frame, name: `${title} ${missing}${extension}`, bitmap: blank() });
    }
  }
  return restored;
}
