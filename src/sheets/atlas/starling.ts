import { basename, dirname, extname } from 'node:path';
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { type Bitmap, blank, cut, overlap } from '../bitmap.js';
import { locate } from '../files/inputs.js';
import { locatorOf } from '../files/json-text.js';
import { openReel } from '../files/reel.js';
import { decodeLines } from '../files/text.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError, quote } from '../notes.js';
import { freeName, type Job, type Picture, placesFeet, type Source, standing } from '../source.js';
import { evenLoop, naturally, numberedSequences } from './sequence.js';

type Attributes = XmlElement['attributes'];

function readRoot(file: string, lines: readonly string[]): XmlElement | null {
  try {
    // Blank lines before the declaration are not XML, but they harm nothing.
    const text = lines.join('\n').replace(/^\s*<\?xml[^>]*>/, (head) => head.replace(/[^\n]/g, ' '));
    return parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true }).root;
  } catch (error) {
    if (error instanceof RangeError) throw new ImportError(file, 'the XML is nested too deeply');
    if (!(error instanceof XmlError)) throw error;
    throw new ImportError(`${file}:${error.line}`, `the XML is not valid: ${error.message.split(/ \(line|\n/)[0]}`);
  }
}

/** Games load the picture that is called like the atlas, so `imagePath` is often out of date. */
function readPage(file: string, written: string | undefined, job: Job): Bitmap {
  const names = [...new Set([written ?? '', `${basename(file, extname(file))}.png`])].filter(Boolean);
  const [found] = names.flatMap((name) => locate(dirname(file), name) ?? []);
  if (!found) throw new ImportError(file, `found no image; looked for ${names.map(quote).join(', ')}`);
  const [page] = openReel(found, job).frames();
  return page;
}

function turnedOver(bitmap: Bitmap, across: boolean, down: boolean): Bitmap {
  const { width, height, pixels } = bitmap;
  if (down) pixels.reverse();
  if (across !== down) for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
  return bitmap;
}

/** Cuts sprites from a page. Flash lists a held pose once for each of its frames, and those share their pixels. */
function cutter(page: Bitmap, { options, budget }: Job) {
  const bitmaps = new Map<string, Bitmap>();
  return (place: string, attributes: Attributes): Picture => {
    const number = (key: string, fallback?: number): number => {
      const text = attributes[key]?.trim();
      const value = text ? Number(text) : fallback;
      if (value !== undefined && Math.abs(value) <= LIMITS.magnitude) return value;
      throw new ImportError(place, text ? `expected a number for ${key}, found ${quote(text)}` : `${key} is missing`);
    };
    const [x, y, w, h] = ['x', 'y', 'width', 'height'].map((key) => Math.round(number(key)));
    const [rotated, flipX, flipY] = ['rotated', 'flipX', 'flipY'].map((key) =>
      /^\s*(true|1)\s*$/i.test(attributes[key] ?? ''),
    );
    const inside = overlap({ x, y, w, h }, { x: 0, y: 0, w: page.width, h: page.height });
    if (w < 0 || h < 0 || (w * h > 0 && (inside?.w !== w || inside.h !== h)))
      throw new ImportError(
        place,
        `${w}×${h} pixels at ${x}, ${y} lie outside the image, which is ${page.width}×${page.height}`,
      );
    // Unlike in the JSON formats, the size is that of the region as it lies on the page.
    const [width, height] = rotated ? [h, w] : [w, h];
    const key = [x, y, w, h, rotated, flipX, flipY].join();
    if (!bitmaps.has(key)) {
      budget.takeSprite(place, width, height, 4);
      bitmaps.set(
        key,
        w * h > 0 ? turnedOver(cut(page, { x, y, w: width, h: height }, rotated), flipX, flipY) : blank(),
      );
    }
    const canvas = {
      left: 0 - number('frameX', 0),
      top: 0 - number('frameY', 0),
      width: number('frameWidth', 0) || width,
      height: number('frameHeight', 0) || height,
    };
    const hasPivot = !options.ignorePivots && attributes.pivotX !== undefined;
    return standing(bitmaps.get(key) as Bitmap, canvas, hasPivot ? [number('pivotX'), number('pivotY', 0)] : undefined);
  };
}

/** Reads the XML atlas of Starling and Sparrow, which Adobe Animate, ShoeBox and TexturePacker write too. */
export function readStarling(file: string, job: Job): Source {
  const lines = decodeLines(file, job.inputs.read(file, LIMITS.textBytes), true);
  const root = readRoot(file, lines);
  const isFrame = (node: unknown): node is XmlElement => node instanceof XmlElement && node.name === 'SubTexture';
  const elements = root?.name === 'TextureAtlas' ? root.children.filter(isFrame) : [];
  if (elements.length === 0)
    throw new ImportError(file, 'expected a Starling or Sparrow <TextureAtlas> with <SubTexture> elements');
  checkCount(file, elements.length, LIMITS.sprites, 'sprites');
  const cutOut = cutter(readPage(file, root?.attributes.imagePath, job), job);
  const lineOf = locatorOf(file, lines);

  const pictures = new Map<string, Picture>();
  const pivots = new Map<string, Attributes>();
  for (const { attributes, start } of elements) {
    const { name = '', pivotX, pivotY } = attributes;
    const place = `${lineOf(start)}: ${quote(name)}`;
    // Animate states a symbol's pivot on its first frame only.
    const symbol = name.replace(/\d{4}$/, '');
    if (pivotX !== undefined) pivots.set(symbol, { pivotX, pivotY });
    const picture = job.notes.tolerate('the frame is left out', () =>
      cutOut(place, { ...pivots.get(symbol), ...attributes }),
    );
    if (pictures.has(name)) job.notes.warnings.add(`${place}: the name is repeated; the first counts`);
    else if (picture) pictures.set(freeName(name, pictures), picture);
  }
  if (pictures.size === 0) throw new ImportError(file, `there is no sound frame (${job.notes.warnings.toArray()[0]})`);

  // Animate adds four digits to a symbol's name, which may itself end in a number.
  const names = [...pictures.keys()].sort(naturally);
  const digits = names.every((name) => /\d{4}$/.test(name)) ? 4 : undefined;
  const animations = new Map<string, ReturnType<typeof evenLoop>>();
  for (const [name, sprites] of numberedSequences(names, basename(file, extname(file)), digits))
    animations.set(freeName(name, animations), evenLoop(file, sprites, job));
  const pivoted = pivots.size > 0 && !job.options.ignorePivots;
  if (!pivoted && !placesFeet(job)) job.notes.assumed.add('A frame without a pivot stands on its bottom centre.');
  return { format: 'starling', pictures, animations, scale: 1, pivoted };
}
