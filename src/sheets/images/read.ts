import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Animation } from '../../define/animation.js';
import { evenLoop, splitName } from '../atlas/sequence.js';
import { blank } from '../bitmap.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError, quote, some } from '../notes.js';
import { freeName, type Job, type Picture, placesFeet, type Source, standing } from '../source.js';
import { cutRow, type Image, loadImages } from './image.js';
import { ambiguity, isGrid, isSingle, type Layout, layOut, layoutBy, whole } from './layout.js';
import { type Listed, listed, listFolder, withoutSharedFolders } from './listing.js';

const PROJECT_FILES = ['.aseprite', '.ase', '.def', '.json'];
const OTHER_IMAGES = ['.gif', '.jpg', '.jpeg', '.webp', '.bmp', '.psd', '.aseprite', '.ase'];

/** An animation's name and its frames. */
type Clip = readonly [name: string, pictures: Picture[]];

const pathOf = ({ folders }: Listed, name: string): string => [...folders, name].filter(Boolean).join('/');
const shown = (file: Listed): string => pathOf(file, basename(file.file));

function toSource(place: string, clips: readonly Clip[], job: Job): Source {
  const pictures = new Map<string, Picture>();
  const animations = new Map<string, Animation>();
  let portrait: string | undefined;
  for (const [wanted, frames] of clips) {
    if (frames.length === 0) {
      job.notes.warnings.add(`${place}: ${quote(wanted)} shows nothing, and is left out`);
      continue;
    }
    checkCount(place, pictures.size + frames.length, LIMITS.sprites, 'sprites');
    const name = freeName(wanted, animations);
    const sprites = frames.map((picture, index) => {
      const sprite = freeName(`${name} ${index}`, pictures);
      pictures.set(sprite, picture);
      return sprite;
    });
    if (clips.length > 1 && /^portrait$/i.test(name)) portrait = sprites[0];
    else animations.set(name, evenLoop(place, sprites, job));
  }
  if (animations.size === 0) throw new ImportError(place, 'every frame is empty');
  if (!placesFeet(job)) job.notes.assumed.add('A frame stands on its bottom centre.');
  return { format: 'images', pictures, animations, scale: 1, portrait };
}

function rowsOf({ image, frame, columns, rows }: Layout, job: Job): Picture[][] {
  checkCount(image.file, columns * rows, LIMITS.sprites, `frames of ${frame.join('×')} pixels`);
  return Array.from({ length: rows }, (_, row) => cutRow(image, frame, row, job));
}

/** Reads one strip, or one grid whose rows the options name. */
export function readImage(file: string, job: Job): Source {
  const { frame, rows: names } = job.options;
  const atlas = file.replace(/png$/i, 'json');
  if (!frame && !names && existsSync(atlas)) {
    throw new ImportError(file, `import ${basename(atlas)}, which was exported with it, or pass --frame WxH`);
  }
  const [image] = loadImages([listed(file, basename(file))], job);
  const layout = frame ? layoutBy(image, frame) : layoutOfLone(image, job);
  if (!layout) {
    throw new ImportError(
      file,
      `its ${image.width}×${image.height} pixels do not divide into frames of ${frame?.join('×')}`,
    );
  }
  const rows = rowsOf(layout, job);
  if (!frame) job.notes.assumed.add(`A frame is ${layout.frame.join('×')} pixels; --frame WxH changes that.`);
  if (!names && !isGrid(layout)) return toSource(file, [[image.name, rows.flat()]], job);
  const counts = some(rows.map(({ length }) => length));
  if (!names || names.length > rows.length) {
    const flags = `--frame ${layout.frame.join('x')} --rows ${['idle', 'walk', 'attack'].slice(0, rows.length)}${rows.length > 3 ? ',…' : ''}`;
    const fix = names ? `but --rows names ${names.length}` : `so name each row's animation: ${flags}`;
    throw new ImportError(file, `it has ${rows.length} row${rows.length > 1 ? 's' : ''} of ${counts} frames, ${fix}`);
  }
  const unnamed = rows.flatMap((row, index) => (index >= names.length && row.length > 0 ? index + 1 : []));
  if (unnamed.length > 0) job.notes.skipped.add(`Rows that --rows does not name: ${some(unnamed)}.`);
  const clips = new Map<string, Picture[]>();
  for (const [row, name] of names.entries()) {
    if (name !== '-' && name !== '') clips.set(name, [...(clips.get(name) ?? []), ...rows[row]]);
  }
  return toSource(file, [...clips], job);
}

function layoutOfLone(image: Image, { options }: Job): Layout {
  const [layout] = layOut([image]);
  if (layout.guesses || (options.rows && isSingle(layout))) throw ambiguity(layout);
  return layout;
}

/** Reads a folder in which each file is a strip, or one of an animation's numbered frames. */
export function readImageFolder(folder: string, job: Job): Source {
  const { frame, rows } = job.options;
  const all = listFolder(folder);
  const pngs = all.filter(({ extension }) => extension === '.png');
  const project = all.find(({ extension }) => PROJECT_FILES.includes(extension));
  if (pngs.length === 0) {
    throw new ImportError(
      folder,
      `it holds no PNG file${project ? `; to import ${shown(project)}, name that file` : ''}`,
    );
  }
  if (pngs.length === 1) return readImage(pngs[0].file, job);
  if (rows)
    throw new ImportError(
      folder,
      `--rows is for one grid, but it holds ${pngs.length} PNG files; name the grid's file`,
    );
  const others = all.filter(({ extension }) => OTHER_IMAGES.includes(extension));
  if (others.length > 0) job.notes.skipped.add(`Pictures that are not PNG files: ${some(others.map(shown))}.`);

  const layouts = layOut(loadImages(withoutSharedFolders(pngs), job), frame);
  const series = numberedSeries(layouts, basename(resolve(pngs[0].file, '..')));
  const numbered = new Set([...series.values()].flat());
  const sheets = usableSheets(
    layouts.filter((layout) => !numbered.has(layout)),
    numbered.size > 0,
    job,
  );
  const sizes = new Set(sheets.filter((layout) => !isSingle(layout)).map((layout) => layout.frame.join('×')));
  if (sizes.size > (frame ? 1 : 0))
    job.notes.assumed.add(`The strips' frames are ${some(sizes)} pixels; --frame WxH changes that.`);
  if (series.size > 0) job.notes.assumed.add(`Animations made from numbered files: ${some(series.keys())}.`);
  const asFrame = ({ image }: Layout) =>
    rowsOf(whole(image), job)[0][0] ?? standing(blank(), { width: image.width, height: image.height, left: 0, top: 0 });
  const clips = [
    ...sheets.map((layout): Clip => [pathOf(layout.image, layout.image.name), rowsOf(layout, job).flat()]),
    ...[...series].map(([name, members]): Clip => [name, members.map(asFrame)]),
  ];
  return toSource(folder, clips, job);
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

/** Grids count only where there is nothing else: beside strips or frames, a grid holds all of them once more. */
function usableSheets(layouts: readonly Layout[], hasFrames: boolean, { options, notes }: Job): Layout[] {
  const hasOthers = hasFrames || layouts.some((layout) => !isGrid(layout) && !isSingle(layout));
  return layouts.filter((layout) => {
    const { image, frame, columns, rows, guesses } = layout;
    if (hasOthers && isGrid(layout)) {
      const flags = `--frame ${frame.join('x')} and --rows`;
      notes.skipped.add(
        `${shown(image)} is a grid of ${columns}×${rows} frames, not a strip. It imports alone, with ${flags}.`,
      );
      return false;
    }
    if (guesses && !options.frame) throw ambiguity(layout);
    if (guesses)
      notes.warnings.add(
        `${image.file}: its ${image.width}×${image.height} pixels do not divide into frames of ${options.frame?.join('×')}; it is left out`,
      );
    return !guesses;
  });
}
