import { basename } from 'node:path';
import { hasRoleName } from '../names/standard.js';
import { ImportError } from '../notes.js';
import type { Job, Source } from '../source.js';
import { fromClips } from './clips.js';
import { loadImages } from './image.js';
import { ambiguity, isGrid, isSingle, type Layout, layOut, layoutBy, noteFigures, rowsOf } from './layout.js';
import { listed } from './listing.js';
import { namedRows, numberedRows } from './rows.js';

/** Reads one strip, one animated GIF, or one sheet of rows. */
export function readImage(file: string, job: Job): Source {
  const { frame } = job.options;
  const {
    images: [image],
    films,
  } = loadImages([listed(file, basename(file))], job);
  if (!image) return fromClips(file, [[films[0].name, films[0].pictures, films[0].durations]], job);
  const layout = frame ? layoutBy(image, frame) : layOut([image])[0];
  if (!layout) {
    const size = `${image.width}×${image.height}`;
    throw new ImportError(file, `its ${size} pixels do not divide into frames of ${frame?.join('×')}`);
  }
  return fromSheet(layout, job);
}

/** Reads a picture that holds all of the art. */
export function fromSheet(layout: Layout, job: Job): Source {
  const { image, figures, guesses } = layout;
  const { file, name } = image;
  const { frame, rows: names } = job.options;
  if (guesses || (names && !frame && isSingle(layout))) throw ambiguity(layout);
  const rows = rowsOf(layout, job);
  if (figures) noteFigures([layout], [basename(file)], job);
  else if (!frame) job.notes.assumed.add(`A frame is ${layout.frame.join('×')} pixels; --frame WxH changes that.`);
  if (!names && (!isGrid(layout) || hasRoleName(name))) return fromClips(file, [[name, rows.flat()]], job);
  return { ...fromClips(file, names ? namedRows(file, rows, names, job) : numberedRows(file, rows, job), job), rows };
}
