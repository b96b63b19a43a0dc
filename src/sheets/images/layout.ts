import { checkCount, LIMITS } from '../limits.js';
import { ImportError, some } from '../notes.js';
import type { Job, Picture } from '../source.js';
import { cutFigures } from './cutouts.js';
import { type Figures, findFigures } from './figures.js';
import { bestDivisions, type Division, profilesOf, repeatingSide } from './frame-size.js';
import { cutRow, type Image, type Size } from './image.js';

/** How an image is cut into frames. */
export interface Layout {
  readonly image: Image;
  readonly frame: Size;
  readonly columns: number;
  readonly rows: number;
  /** Set where the pixels do not tell: the sizes that might be right. `frame` is then the whole image. */
  readonly guesses?: readonly Size[];
  /** Set where frames of one size do not part the figures, so that it is cut around each. */
  readonly figures?: Figures;
}

/** A sheet with spacing between its frames has none after the last, which is then up to this much short. */
const MOST_SPACING = 2;
/** Two like figures in a frame are a fighter and a shot, or an afterimage. This many are frames of their own. */
const CROWD = 3;

function layoutOf(image: Image, frame: Size, guesses?: readonly Size[]): Layout {
  const [columns, rows] = [image.width, image.height].map((length, axis) => {
    const spacing = length > frame[axis] ? Math.min(MOST_SPACING, frame[axis] / 8) : 0;
    return Math.floor((length + spacing) / frame[axis]);
  });
  return { image, frame, columns, rows, guesses };
}

/** An image that is one frame. */
export const whole = (image: Image): Layout => layoutOf(image, [image.width, image.height]);
export const isSingle = ({ columns, rows }: Layout): boolean => columns * rows === 1;
export const isGrid = ({ columns, rows }: Layout): boolean => columns > 1 && rows > 1;

/** The layout by a frame size that was given, if whole frames of it hold all that is visible. */
export function layoutBy(image: Image, frame: Size): Layout | undefined {
  const layout = layoutOf(image, frame);
  const { x, y, w, h } = image.visible;
  return x + w <= layout.columns * frame[0] && y + h <= layout.rows * frame[1] ? layout : undefined;
}

/** Packs state it as `Run (32x32).png`, and GameMaker as `run_strip8.png`. */
function layoutByName(image: Image): Layout | undefined {
  const [, ...size] = /(\d{1,4}) ?[x×] ?(\d{1,4})/i.exec(image.name) ?? [];
  const [, count] = /strip(\d{1,4})$/i.exec(image.name) ?? [];
  const frame = count ? [image.width / Number(count), image.height] : size.map(Number);
  const divides = frame.every(Number.isInteger) && image.width % frame[0] === 0 && image.height % frame[1] === 0;
  // `hero 8x4.png` counts frames, and does not measure them.
  return divides && (count || Math.min(...frame) > 10) ? layoutOf(image, frame) : undefined;
}

/** Goes by the clear lines between the figures. `usual` is the frame of the strips that lie beside this one. */
function layoutByPixels(image: Image, usual?: Size): Layout {
  const { width, height } = image;
  const { columns, rows } = profilesOf(image);
  const sidesOf = (divisions: Division[], length: number) =>
    divisions.length > 0 ? divisions.map(({ side }) => side) : [length];
  const isUsual = height === usual?.[1];
  if (isUsual && width === usual[0]) return whole(image);
  const plain = sidesOf(bestDivisions(columns), width);
  const heights = isUsual
    ? [height]
    : sidesOf(bestDivisions(rows).length > 0 ? bestDivisions(rows, plain) : [], height);
  const likely = [...(isUsual ? [usual[0]] : []), ...(plain[0] < width || width >= 2 * heights[0] ? heights : [])];
  const widths = sidesOf(bestDivisions(columns, likely), width);
  const sizes = widths.flatMap((w) => heights.map((h) => [w, h]));
  if (sizes.length > 1) return layoutOf(image, [width, height], sizes);
  const layout = layoutOf(image, sizes[0]);
  if (!isSingle(layout)) return layout;
  if (isUsual && width % usual[0] === 0) return layoutOf(image, usual);
  const repeating = width >= 2 * height ? repeatingSide(columns) : undefined;
  if (repeating && repeating >= height / 4) return layoutOf(image, [repeating, height]);
  const side = Math.min(width, height);
  const isLong = width >= 2 * height || height >= 4 * width;
  return isLong ? layoutOf(image, layout.frame, (width + height) % side === 0 ? [[side, side]] : []) : layout;
}

/** The frame that most strips of each height have. */
function usualFrames(layouts: readonly Layout[]): Map<number, Size> {
  const votes = new Map<string, number>();
  const usual = new Map<number, Size>();
  for (const { frame, columns, rows } of layouts) {
    if (columns === 1 || rows > 1) continue;
    votes.set(`${frame}`, (votes.get(`${frame}`) ?? 0) + 1);
    if ((votes.get(`${frame}`) ?? 0) > (votes.get(`${usual.get(frame[1])}`) ?? 0)) usual.set(frame[1], frame);
  }
  // Among pictures that show one figure each, one that shows two is a frame with a projectile.
  const singles = new Map<number, number>();
  for (const layout of layouts.filter((one) => isSingle(one) && !one.guesses)) {
    const [width, height] = layout.frame;
    if (width !== usual.get(height)?.[0]) singles.set(height, (singles.get(height) ?? 0) + 1);
  }
  return new Map([...usual].filter(([height, frame]) => (votes.get(`${frame}`) ?? 0) >= (singles.get(height) ?? 0)));
}

/** Lays out images that belong together. `frame` counts for each that it fits. */
export function layOut(images: readonly Image[], frame?: Size): Layout[] {
  const fitsExactly = ({ width, height }: Image) => frame && width % frame[0] === 0 && height % frame[1] === 0;
  const stated = images.map((image) => (frame && fitsExactly(image) ? layoutOf(image, frame) : layoutByName(image)));
  const alone = images.map((image, i) => stated[i] ?? layoutByPixels(image));
  const usual = usualFrames(alone);
  // A frame that several strips have is right, even where it holds a shower of sparks.
  const sizes = alone.flatMap((layout) => (isSingle(layout) ? [] : `${layout.frame}`)).sort();
  const shared = new Set(sizes.filter((size, i) => size === sizes[i + 1]));
  const isAgreed = ({ frame: size, guesses, rows }: Layout) => !guesses && rows === 1 && shared.has(`${size}`);
  return images.map((image, i) => {
    const layout = stated[i] ?? (usual.has(image.height) ? layoutByPixels(image, usual.get(image.height)) : alone[i]);
    // Margins and spacing keep the given frame from fitting exactly.
    return (
      (frame && layout.guesses && layoutBy(image, frame)) ||
      stated[i] ||
      (isAgreed(layout) ? layout : orByFigures(layout))
    );
  });
}

/** Frames of a fractional width lie evenly, where a fighter and a companion lie in pairs. */
function isEvenRow({ rows: [row, ...others] }: Figures): boolean {
  const steps = row.slice(1).map(({ x, w }, i) => x + w / 2 - row[i].x - row[i].w / 2);
  const sorted = steps.sort((a, b) => a - b);
  return others.length === 0 && steps.length >= 3 && sorted[0] > 0.7 * sorted[steps.length - 1];
}

/** The layout as it is, unless the pixels did not tell one, or its frames would each hold a crowd. */
function orByFigures(layout: Layout): Layout {
  const { image, columns, rows, guesses } = layout;
  const figures = findFigures(image.bitmap);
  if (!figures) return layout;
  const crowd = isEvenRow(figures) ? 2 : CROWD;
  if (figures.alike < (guesses ? 2 : crowd * columns * rows)) return layout;
  const side =
    !guesses && figures.rows.length === 1 && rows === 1 ? repeatingSide(profilesOf(image).columns) : undefined;
  if (side && side < layout.frame[0] && side >= image.height / 4) return layoutOf(image, [side, image.height]);
  const longest = figures.rows.reduce((most, { length }) => Math.max(most, length), 0);
  return { image, frame: [image.width, image.height], columns: longest, rows: figures.rows.length, figures };
}

/** The frames of each row. */
export function rowsOf({ image, frame, columns, rows, figures }: Layout, job: Job): Picture[][] {
  if (figures) {
    checkCount(image.file, figures.rows.flat().length, LIMITS.sprites, 'figures');
    return figures.rows.map((row) => cutFigures(image, row, job));
  }
  checkCount(image.file, columns * rows, LIMITS.sprites, `frames of ${frame.join('×')} pixels`);
  return Array.from({ length: rows }, (_, row) => cutRow(image, frame, row, job));
}

/** Says which pictures were cut at their figures, and what that left behind. */
export function noteFigures(layouts: readonly Layout[], names: readonly string[], { notes }: Job): void {
  notes.assumed.add(`Cut around each figure, as no frame size fits: ${some(names)}. --frame WxH cuts a grid instead.`);
  const crumbs = layouts.reduce((sum, { figures }) => sum + (figures?.crumbs ?? 0), 0);
  if (crumbs > 0) notes.skipped.add(`Small marks that are near no figure, such as letters: ${crumbs}.`);
}

/** The refusal of an image whose frames cannot be told apart. */
export function ambiguity({ image, guesses = [] }: Layout): ImportError {
  const { file, width, height } = image;
  const offers = guesses.slice(0, 3).map(([w, h]) => `--frame ${w}x${h} for ${(width / w) * (height / h)} frames`);
  const example = offers.length > 0 ? offers.join(', or ') : `--frame ${width}x${height} if it is one frame`;
  return new ImportError(
    file,
    `its ${width}×${height} pixels do not show how large a frame is; pass --frame WxH, such as ${example}`,
  );
}
