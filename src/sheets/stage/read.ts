import { basename } from 'node:path';
import { type Bitmap, isPainted } from '../bitmap.js';
import { decodeJpeg, isJpeg } from '../files/jpeg.js';
import { decodePng, pngSize } from '../files/png.js';
import { roundScale } from '../fit/size.js';
import { type Listed, listed, listFolder, withoutSharedFolders } from '../images/listing.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError, some } from '../notes.js';
import { freeName, type Job, type Picture, type Source, tidy } from '../source.js';
import { backToFront, type Plate } from './order.js';
import { coverageOf, repeatsSeamlessly, shrink } from './pixels.js';
import { NARROWEST, SCREEN, sceneryOf } from './scenery.js';

const EXTENSIONS = ['.png', '.jpg', '.jpeg'];
/** In percent of a picture's height. */
const NOTICED_CROP = 5;

/** Reads a stage's picture, or a folder of its layers. Each becomes a sprite whose anchor is the middle of the floor. */
export function readStage(path: string, isFolder: boolean, job: Job): Source {
  const { options, notes } = job;
  const plates = backToFront(
    filesAt(path, isFolder).map((file) => readPlate(file, job)),
    notes,
  );
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...plates.map(({ bitmap }) => bitmap[side])),
  );
  const repeats = plates.length > 1 && plates.every(({ bitmap }) => repeatsSeamlessly(bitmap));
  const smooth = options.smooth ?? plates.some(({ bitmap }) => isPainted(bitmap));
  const least = Math.max(SCREEN.height / height, repeats ? 0 : NARROWEST / width);
  const enough = roundScale(least) >= least ? least : least * 1.0005;
  // A whole scale keeps pixel art even, if it does not crop much more.
  const filling = !smooth && Math.ceil(least) <= least * 1.25 ? Math.ceil(least) : enough;
  const scale = options.scale ?? roundScale(options.height ? options.height / height : filling);
  const [x, y] = typeof options.origin === 'object' ? options.origin : [width / 2, height - SCREEN.floor / scale];

  if (plates.length > 1)
    notes.assumed.add(`From back to front, the layers are ${some(plates.map(({ name }) => name))}.`);
  if (!options.scale && !options.height) {
    notes.assumed.add(`At a scale of ${scale} the picture covers the stage; --height or --scale changes that.`);
    const hidden = Math.round((100 * (y * scale - SCREEN.height + SCREEN.floor)) / (height * scale));
    if (hidden >= NOTICED_CROP) {
      const narrower = repeats ? '' : `, on a stage ${Math.round((width * SCREEN.height) / height)} pixels wide`;
      notes.assumed.add(
        `The top ${hidden}% of the picture is above the screen; --height ${SCREEN.height} shows all of it${narrower}.`,
      );
    }
  }
  if (typeof options.origin !== 'object') {
    notes.assumed.add(
      `The middle of the floor is at ${Math.round(x)},${Math.round(y)} in the picture; --origin X,Y moves it.`,
    );
  }
  const factor = Math.ceil(Math.max(width, height) / LIMITS.spriteSide);
  if (factor > 1) notes.assumed.add(`The picture is stored at 1/${factor} of its size, which every device can load.`);
  const pictures = new Map<string, Picture>();
  for (const { name, bitmap } of plates) {
    const anchor = [x + (bitmap.width - width) / 2, y + bitmap.height - height];
    const [anchorX, anchorY] = anchor.map((length) => tidy(length / factor));
    pictures.set(freeName(name, pictures), { bitmap: shrink(bitmap, factor), anchorX, anchorY });
  }
  const scenery = sceneryOf(pictures, scale * factor, repeats);
  const chosen = { scale, height: undefined, smooth };
  return { format: 'layers', pictures, animations: new Map(), scale: scale * factor, scenery, chosen };
}

function filesAt(path: string, isFolder: boolean): Listed[] {
  const files = (isFolder ? listFolder(path) : [listed(path, basename(path))]).filter(({ extension }) =>
    EXTENSIONS.includes(extension),
  );
  if (files.length === 0) throw new ImportError(path, 'a stage takes a PNG or JPEG file, or a folder of them');
  checkCount(path, files.length, LIMITS.stageLayers, 'layers');
  return withoutSharedFolders(files);
}

function readPlate({ file, folders, name }: Listed, { inputs, budget }: Job): Plate {
  const bytes = inputs.read(file);
  const take = ({ width, height }: Pick<Bitmap, 'width' | 'height'>) => {
    checkCount(file, width * height, LIMITS.imagePixels, `pixels (${width}×${height})`);
    budget.takeBytes(file, width * height * 4);
  };
  if (!isJpeg(bytes)) take(pngSize(file, bytes));
  const bitmap = isJpeg(bytes) ? decodeJpeg(file, bytes) : decodePng(file, bytes);
  if (isJpeg(bytes)) take(bitmap);
  return { name: [...folders, name].join('/'), bitmap, coverage: coverageOf(bitmap) };
}
