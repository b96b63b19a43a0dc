import type { Texture } from 'pixi.js';
import type { AnimationFrame } from '../../define/animation.js';
import type { Character } from '../../define/definitions.js';
import type { SheetSprite } from '../../define/sheet.js';
import { isSmooth } from '../../render/paint/painter.js';
import { blankCanvas, fetchImage } from '../../render/textures/page-images.js';
import { labelOf } from '../../render/textures/sheet-textures.js';
import { pageTexture } from './textures.js';

/** How {@link loadPortrait} cuts a portrait. */
export interface PortraitOptions {
  /** The side that it will be shown at, on the 480 by 270 screen. Default 30. */
  readonly size?: number;
  /** Destroys the texture when it aborts. Without it, call `texture.destroy(true)` yourself. */
  readonly signal?: AbortSignal;
}

/** A square, from a sprite's top left corner. It may reach beyond the sprite. */
interface Crop {
  readonly x: number;
  readonly y: number;
  readonly side: number;
}

/** The share of a figure's height that its head and shoulders take. */
const BUST = 3 / 8;
/** The share of the square's width that an ordinary head may take. */
const WIDEST_HEAD = 0.85;
/** The pixels of the largest screen in one of 480 by 270. */
const FINEST = 8;

/** A given portrait fills the square. A tall one keeps its top, where the face is. */
function middleOf({ width, height }: SheetSprite): Crop {
  const side = Math.min(width, height);
  return { x: (width - side) >> 1, y: (height - side) >> 2, side };
}

/** The head is the top of the figure. Its highest hurt box tells it from a raised weapon. */
function headOf({ data, width, height }: ImageData, sprite: SheetSprite, body: readonly number[], size: number): Crop {
  const [left, right] = [Math.max(0, Math.round(body[0])), Math.min(width, Math.round(body[2]))];
  const columns = Array.from({ length: right - left }, (_, i) => left + i);
  const solid = (y: number): number[] => columns.filter((x) => data[(y * width + x) * 4 + 3] > 127);
  const feet = Math.min(height, sprite.anchorY);
  let top = Math.max(0, Math.round(body[1] - (feet - body[1]) / 8));
  while (top < height - 1 && solid(top).length === 0) top++;
  // Whole ratios keep pixel art even.
  const ratio = (Math.max(1, feet - top) * BUST) / size;
  const bust = Math.round(size * (ratio < 0.75 ? 0.5 : Math.round(ratio)));
  // A cartoon's head would fill that square with its hair alone.
  const side = solid(top + (bust >> 1)).length > bust * WIDEST_HEAD ? 2 * bust : bust;
  const head = Array.from({ length: Math.min(side >> 1, height - top) }, (_, i) => solid(top + i)).flat();
  const centre = head.length > 0 ? head.reduce((sum, x) => sum + x + 0.5, 0) / head.length : width / 2;
  return { x: Math.round(centre - side / 2), y: top - Math.round(side / 24), side };
}

/** The left, top and right of a frame's highest hurt box, in its sprite's pixels. */
function bodyOf({ hurt = [], offset = [0, 0], flipX }: AnimationFrame, sprite: SheetSprite, scale: number): number[] {
  const box = hurt.toSorted((a, b) => b[3] - a[3])[0];
  if (!box) return [0, 0, sprite.width];
  const edges = [box[0], box[2]].map((x) => sprite.anchorX + ((x - offset[0]) / scale) * (flipX ? -1 : 1));
  return [Math.min(...edges), sprite.anchorY - (box[3] - offset[1]) / scale, Math.max(...edges)];
}

/**
 * A square picture of a character: the sprite or animation named `portrait`, or else the head of its first idle frame. Show it at
 * `size`; the texture may be finer. Only one page is fetched, and none is kept. A character without art has none.
 * For one of its forms, give `character.forms[name]`.
 */
export async function loadPortrait(character: Character, options: PortraitOptions = {}): Promise<Texture | undefined> {
  const { size = 30, signal } = options;
  const { art, animations } = character.options;
  const frame = animations.idle?.frames.find(({ sprite }) => sprite !== undefined);
  const given =
    art?.sheet.sprites[(animations.portrait ?? art.sheet.animations.portrait)?.frames[0]?.sprite ?? 'portrait'];
  const sprite = given ?? art?.sheet.sprites[frame?.sprite ?? ''];
  if (!art || !sprite || sprite.width <= 0 || sprite.height <= 0) return undefined;
  const page = await fetchImage(art.pages[sprite.page]).catch(({ message }: Error) => {
    throw new Error(`Cannot load the portrait of ${character.name} from ${labelOf(art, sprite.page)}: ${message}.`);
  });
  const figure = blankCanvas(sprite.width, sprite.height);
  figure.drawImage(page, -sprite.x, -sprite.y);
  page.close();
  signal?.throwIfAborted();

  const pixels = figure.getImageData(0, 0, sprite.width, sprite.height);
  const isCut = !given && frame !== undefined;
  const crop = isCut ? headOf(pixels, sprite, bodyOf(frame, sprite, art.sheet.scale ?? 1), size) : middleOf(sprite);
  const side = Math.min(crop.side, size * FINEST);
  const square = blankCanvas(side, side);
  square.imageSmoothingQuality = 'high';
  if (isCut && frame.flipX) square.setTransform(-1, 0, 0, 1, side, 0);
  square.scale(side / crop.side, side / crop.side);
  square.drawImage(figure.canvas, -crop.x, -crop.y);
  const texture = pageTexture(square.canvas, isSmooth(art) || side > 2 * size);
  signal?.addEventListener('abort', () => texture.destroy(true));
  return texture;
}
