import { splitName } from '../atlas/sequence.js';
import type { Bitmap } from '../bitmap.js';
import { type Listed, pathOf, withoutSharedFolders } from '../images/listing.js';
import { readEach } from '../images/read-each.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError, some } from '../notes.js';
import type { Job } from '../source.js';
import type { Plate } from './order.js';
import { coverageOf, likenessOf } from './pixels.js';

const EXTENSIONS = ['.png', '.jpg', '.jpeg', '.gif'];
/** Frames of one scene agree on at least this share of what they show. Layers, and a scene by day and by night, do not. */
const SAME_SCENE = 0.6;

/** Joins pictures that are numbered in turn and show one scene. */
function joinFrames(plates: readonly Plate[], { notes }: Job): Plate[] {
  const joined: Plate[] = [];
  const series = new Map<Plate, Bitmap[]>();
  for (const plate of plates) {
    const last = joined.at(-1);
    const frames = last && (series.get(last) ?? [last.bitmap]);
    const { stem, number } = splitName(plate.name);
    const follows =
      last && number !== undefined && !last.durations && !plate.durations && splitName(last.name).stem === stem;
    if (follows && frames && likenessOf(frames[frames.length - 1], plate.bitmap) >= SAME_SCENE) {
      frames.push(plate.bitmap);
      series.set(last, frames);
    } else joined.push(plate);
  }
  const names = [...series.keys()].map(({ name }) => name);
  if (names.length > 0)
    notes.assumed.add(`Numbered pictures of one scene play as an animation: ${some(names)} and those after it.`);
  return joined.map((plate) => (series.has(plate) ? { ...plate, frames: series.get(plate) } : plate));
}

/** A stage's pictures, in the order of their names. */
export function readPlates(path: string, all: readonly Listed[], job: Job): Plate[] {
  const files = all.filter(({ extension }) => EXTENSIONS.includes(extension));
  if (files.length === 0)
    throw new ImportError(path, 'a stage takes a PNG, JPEG or GIF file, a folder of them, or a M.U.G.E.N .def file');
  checkCount(
    path,
    new Set(files.map((file) => pathOf(file, splitName(file.name).stem))).size,
    LIMITS.stageLayers,
    'layers',
  );
  const read = readEach(withoutSharedFolders(files), job, (file, { width, height, durations, frames }): Plate => {
    job.budget.takeBytes(file.file, width * height * 4 * (durations?.length ?? 1));
    const bitmaps = [...frames()];
    const [bitmap] = bitmaps;
    return {
      name: pathOf(file, file.name),
      bitmap,
      coverage: coverageOf(bitmap),
      ...(durations && { frames: bitmaps, durations }),
    };
  });
  const plates = joinFrames(read, job);
  checkCount(path, plates.length, LIMITS.stageLayers, 'layers');
  return plates;
}
