import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { splitName } from '../atlas/sequence.js';
import { blank } from '../bitmap.js';
import { median } from '../fit/figure.js';
import { hasRoleName } from '../names/standard.js';
import { wordsOf } from '../names/words.js';
import { ImportError, some } from '../notes.js';
import { freeName, type Job, type Picture, type Source, standing } from '../source.js';
import { type Clip, fromClips } from './clips.js';
import { loadImages, massOf } from './image.js';
import { ambiguity, isGrid, isSingle, type Layout, layOut, noteFigures, rowsOf, whole } from './layout.js';
import { type Listed, pathOf, shown, withoutSharedFolders } from './listing.js';
import { fromSheet, readImage } from './read.js';

const OTHER_IMAGES = ['.jpg', '.jpeg', '.webp', '.bmp', '.psd', '.aseprite', '.ase'];
/** A picture with more than this many times the usual frame's pixels holds several frames. */
const ONE_FIGURE = 2;

const nameOf = (file: Listed): string => pathOf(file, file.name);

/** A pack whose PNG files are whole has GIFs to show them off. Of those, only what the PNG files lack counts. */
function picturesAmong(all: readonly Listed[]): Listed[] {
  const pngs = all.filter(({ extension }) => extension === '.png');
  const words = new Set(pngs.flatMap((file) => wordsOf(nameOf(file))));
  const isWhole = ['idle', 'stand', 'stance'].some((word) => words.has(word));
  const isNew = ({ name }: Listed) =>
    hasRoleName(name) && wordsOf(name).some((word) => !words.has(word) && hasRoleName(word));
  return all.filter((file) => file.extension === '.png' || (file.extension === '.gif' && (!isWhole || isNew(file))));
}

/** Reads a folder in which each file is an animation, or one of an animation's numbered frames. */
export function readImageFolder(folder: string, all: readonly Listed[], job: Job): Source {
  const { options, notes } = job;
  const files = picturesAmong(all);
  if (files.length === 0) throw new ImportError(folder, 'it holds no PNG, GIF, Aseprite, atlas or M.U.G.E.N file');
  const taken = new Set(files);
  const others = all.filter((file) => !taken.has(file) && [...OTHER_IMAGES, '.gif'].includes(file.extension));
  if (others.length > 0) notes.skipped.add(`Other pictures: ${some(others.map(shown))}.`);
  if (files.length === 1) return readImage(files[0].file, job);

  const { images, films } = loadImages(withoutSharedFolders(files), job);
  const layouts = layOut(images, options.frame);
  const sheet = films.length === 0 ? mainSheet(layouts, job) : undefined;
  if (sheet) return { ...fromSheet(sheet, job), entry: sheet.image.file };
  if (options.rows)
    throw new ImportError(
      folder,
      `--rows is for one sheet, but it holds ${files.length} pictures; name the sheet's file`,
    );

  const series = numberedSeries(layouts, basename(resolve(files[0].file, '..')));
  const numbered = new Set([...series.values()].flat());
  const asFrame = ({ image }: Layout) =>
    rowsOf(whole(image), job)[0][0] ?? standing(blank(), { width: image.width, height: image.height, left: 0, top: 0 });
  const played = [
    ...[...series].map(([name, members]): Clip => [name, members.map(asFrame)]),
    ...films.map((film): Clip => [nameOf(film), film.pictures, film.durations]),
  ];
  const sheets = usableSheets(
    layouts.filter((layout) => !numbered.has(layout)),
    played,
    job,
  );
  const cut = [...sheets.keys()].filter((layout) => !isSingle(layout));
  const sizes = new Set(cut.flatMap(({ figures, frame }) => (figures ? [] : frame.join('×'))));
  if (sizes.size > (options.frame ? 1 : 0))
    notes.assumed.add(`The strips' frames are ${some(sizes)} pixels; --frame WxH changes that.`);
  const loose = cut.filter(({ figures }) => figures);
  if (loose.length > 0)
    noteFigures(
      loose,
      loose.map(({ image }) => shown(image)),
      job,
    );
  if (series.size > 0) notes.assumed.add(`Animations made from numbered files: ${some(series.keys())}.`);
  const clips = [...sheets].map(([{ image }, frames]): Clip => [nameOf(image), frames]);
  return fromClips(folder, [...clips, ...played], job);
}

const countOf = ({ figures, columns, rows }: Layout): number => figures?.rows.flat().length ?? columns * rows;

/** Where no file is called like an animation, a loosely packed sheet is the art, and the rest are its extras. */
function mainSheet(layouts: readonly Layout[], { options, notes }: Job): Layout | undefined {
  if (layouts.some(({ image }) => hasRoleName(nameOf(image)))) return undefined;
  const sheets = layouts.filter((layout) => isGrid(layout) && (layout.figures || options.rows));
  const [main] = sheets.sort((a, b) => countOf(b) - countOf(a));
  if (!main || countOf(main) < layouts.length) return undefined;
  const others = layouts.filter((layout) => layout !== main).map(({ image }) => shown(image));
  if (others.length > 0)
    notes.skipped.add(
      `The art is ${shown(main.image)}, which has the most figures. Each of these imports alone: ${some(others)}.`,
    );
  return main;
}

/** The files that are frames, by their animation's name. `Attack1` and `Attack2` are not, if they are strips. */
function numberedSeries(layouts: readonly Layout[], rootName: string): Map<string, Layout[]> {
  const groups = new Map<string, Layout[]>();
  const perFolder = new Map<string, number>();
  for (const layout of layouts) {
    const { stem, number } = splitName(layout.image.name);
    if (number === undefined) continue;
    const [folder, key] = [pathOf(layout.image, ''), `${pathOf(layout.image, '')}\0${stem}`];
    if (!groups.has(key)) perFolder.set(folder, (perFolder.get(folder) ?? 0) + 1);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(layout);
  }
  const hasStrips = layouts.filter((layout) => !isSingle(layout)).length * 2 > layouts.length;
  // Among strips, a long picture whose frames cannot be told apart is a strip too.
  const isFrame = (layout: Layout) => isSingle(layout) && !(layout.guesses && (hasStrips || layout.guesses.length > 0));
  const series = new Map<string, Layout[]>();
  for (const [key, group] of groups) {
    if (group.filter(isFrame).length * 2 < group.length || (group.length === 1 && hasStrips)) continue;
    const [folder, stem] = key.split('\0');
    const name = folder && perFolder.get(folder) === 1 ? folder : pathOf(group[0].image, stem) || rootName;
    const numberOf = ({ image }: Layout) => splitName(image.name).number ?? 0;
    series.set(
      freeName(name, series),
      group.sort((a, b) => numberOf(a) - numberOf(b)),
    );
  }
  return series;
}

const digestOf = ({ bitmap }: Picture): string => createHash('sha1').update(bitmap.pixels).digest('base64');

/** The frames of each file that is one animation. A sheet that holds the others once more is left out. */
function usableSheets(layouts: readonly Layout[], others: readonly Clip[], job: Job): Map<Layout, Picture[]> {
  const { notes } = job;
  const strips = new Map(
    layouts.flatMap((layout) =>
      isGrid(layout) || layout.guesses ? [] : [[layout, rowsOf(layout, job).flat()] as const],
    ),
  );
  const known = [...strips.values(), ...others.map(([, frames]) => frames)];
  const hasOthers = others.length > 0 || [...strips.keys()].some((layout) => !isSingle(layout));
  const usualMass = median(known.flatMap(([first]) => (first ? massOf(first.bitmap) : [])));
  let digests: Set<string> | undefined;

  const framesOf = (layout: Layout): Picture[] | undefined => {
    const { image, guesses, columns } = layout;
    if (guesses) {
      if (massOf(image.bitmap) <= ONE_FIGURE * usualMass) return rowsOf(whole(image), job).flat();
      if (known.length === 0 && layouts.every((other) => other.guesses)) throw ambiguity(layout);
      notes.warnings.add(
        `${ambiguity(layout).message}, or end its name with _strip and its number of frames; it is left out`,
      );
      return undefined;
    }
    if (!hasOthers || hasRoleName(image.name)) return rowsOf(layout, job).flat();
    // One animation fills a grid in reading order, with frames that no other file has.
    const rows = layout.figures ? [] : rowsOf(layout, job).filter(({ length }) => length > 0);
    digests ??= new Set(known.flat().map(digestOf));
    const isNew = rows.flat().every((frame) => !digests?.has(digestOf(frame)));
    if (rows.length > 0 && isNew && rows.slice(0, -1).every(({ length }) => length === columns)) return rows.flat();
    const kind = layout.figures
      ? `a sheet of ${countOf(layout)} figures`
      : `a grid of ${columns}×${layout.rows} frames`;
    const flags = layout.figures ? '' : `--frame ${layout.frame.join('x')} and `;
    notes.skipped.add(`${shown(image)} is ${kind}, not one animation. It imports alone, with ${flags}--rows.`);
    return undefined;
  };
  return new Map(
    layouts.flatMap((layout) => {
      const frames = strips.get(layout) ?? framesOf(layout);
      return frames ? [[layout, frames] as const] : [];
    }),
  );
}
