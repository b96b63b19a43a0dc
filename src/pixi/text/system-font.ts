import { blankCanvas } from '../../render/textures/page-images.js';
import { CUTS, type FontSize, OUTLINE, ROWS } from './font.js';

/** A common face has capitals of about 0.72 em, so at this size they match the pixel font's. */
const EM_PER_CAPITAL = 1.4;
/** Seven pixels cannot hold a kanji, so these letters are drawn finer than the screen's pixels. */
const FINENESS = 4;
const WIDEST_TEXTURE = 4096;

let ruler: CanvasRenderingContext2D | undefined;

const fontOf = (size: FontSize): string =>
  `${size === 'large' ? 'italic ' : ''}bold ${Math.round(ROWS * CUTS[size].scale * EM_PER_CAPITAL)}px sans-serif`;

/** The width of a text in the browser's own font, in whole pixels. */
export function systemWidthOf(text: string, size: FontSize): number {
  ruler ??= blankCanvas(1, 1);
  ruler.font = fontOf(size);
  return Math.ceil(ruler.measureText(text).width);
}

/** Words on a canvas with `resolution` of its pixels to one of the screen. */
export interface Lettering {
  readonly canvas: HTMLCanvasElement;
  readonly resolution: number;
  /** Screen pixels before the first letter and above the capitals. */
  readonly margin: number;
}

/** A text in the browser's own font, white and outlined like a glyph. */
export function letteringOf(text: string, size: FontSize): Lettering {
  const { scale, outline } = CUTS[size];
  const capital = ROWS * scale;
  // Room for stacked accents, descenders and the lean.
  const margin = capital;
  const [width, height] = [systemWidthOf(text, size) + 2 * margin, capital + 2 * margin];
  const resolution = Math.min(FINENESS, WIDEST_TEXTURE / width);
  const context = blankCanvas(Math.round(width * resolution), Math.ceil(height * resolution));
  context.scale(resolution, resolution);
  Object.assign(context, { font: fontOf(size), textAlign: 'left', lineJoin: 'round', lineWidth: 2 * outline });
  context.strokeStyle = `#${OUTLINE.toString(16)}`;
  context.fillStyle = '#ffffff';
  context.strokeText(text, margin, margin + capital);
  context.fillText(text, margin, margin + capital);
  return { canvas: context.canvas, resolution, margin };
}
