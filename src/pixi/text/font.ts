import { type Bitmap, bitmapOf, CLEAR } from '../sprites/bitmap.js';
import { GLYPHS } from './glyphs.js';

export const FONT_SIZES = ['small', 'medium', 'large'] as const;
/** Capitals are 7, 14 and 28 pixels tall. */
export type FontSize = (typeof FONT_SIZES)[number];

/** `bold` and `outline` are pixels added to each stroke; `slant` is rows for each pixel of lean. */
export const CUTS = {
  small: { scale: 1, bold: 0, outline: 1, gap: 1, slant: Infinity, line: 10 },
  medium: { scale: 2, bold: 1, outline: 1, gap: 1, slant: Infinity, line: 19 },
  large: { scale: 4, bold: 3, outline: 2, gap: 2, slant: 5, line: 36 },
};
export const ROWS = 7;
export const OUTLINE = 0x14101c;
const CHARACTERS = Object.keys(GLYPHS);
const SHAPES = CHARACTERS.map((character) => GLYPHS[character].split(' '));
const INDEXES = new Map(CHARACTERS.map((character, index) => [character, index]));
const IS_MARK = CHARACTERS.map((character) => /\p{M}/u.test(character));
export const SPACE = CHARACTERS.indexOf(' ');
const LOOKALIKES: Readonly<Record<string, string>> = { '–': '-', '—': '-', '’': "'", '‘': "'", '“': '"', '”': '"' };

/** A shape enlarged, with a wedge filled in wherever two cells meet only at a corner, so that diagonals are solid. */
function enlarged(shape: readonly string[], scale: number, x: number, y: number): boolean {
  const column = Math.floor(x / scale);
  const row = Math.floor(y / scale);
  const inked = (dx: number, dy: number): boolean => shape[row + dy]?.[column + dx] === '#';
  if (inked(0, 0) || scale === 1) return inked(0, 0);
  const u = (x + 0.5) / scale - column;
  const v = (y + 0.5) / scale - row;
  for (const dx of [-1, 1]) {
    for (const dy of [-1, 1]) {
      const distance = (dx < 0 ? u : 1 - u) + (dy < 0 ? v : 1 - v);
      if (distance < 0.9 && inked(dx, 0) && inked(0, dy) && !inked(dx, dy)) return true;
    }
  }
  return false;
}

/** Greys, to be tinted: bright above, with a darker band below the middle like polished metal. */
function faceAt(height: number): number {
  return 0x010101 * (height < 0.5 ? 255 : height < 0.65 ? 200 : height < 0.85 ? 222 : 240);
}

function glyphBitmap(shape: readonly string[], size: FontSize): Bitmap {
  const { scale, bold, outline, slant } = CUTS[size];
  const height = ROWS * scale;
  const width = shape[0].length * scale + bold + Math.floor(height / slant);
  const face = bitmapOf([width, height], [0, 0], (x, y) => {
    const upright = x - Math.floor((height - 1 - y) / slant);
    for (let i = 0; i <= bold; i++) if (enlarged(shape, scale, upright - i, y)) return 1;
    return 0;
  });
  const inked = (x: number, y: number): boolean => x >= 0 && x < width && face.pixels[y * width + x] === 1;
  const drop = scale >> 1;
  return bitmapOf([width + 2 * outline, height + 2 * outline + drop], [outline, outline], (x, y) => {
    if (inked(x, y)) return size === 'small' ? 0xffffff : faceAt(y / height);
    for (let dy = -outline - drop; dy <= outline; dy++) {
      for (let dx = -outline; dx <= outline; dx++) if (inked(x + dx, y + dy)) return OUTLINE;
    }
    return CLEAR;
  });
}

/** Every glyph of a size, in the order that `glyphsOf` indexes. */
export function glyphBitmaps(size: FontSize): Bitmap[] {
  return SHAPES.map((shape) => glyphBitmap(shape, size));
}

/** The glyph of each letter and accent, in capitals. Nothing if the font lacks one, or accents would pile up. */
export function glyphsOf(word: string): number[] | undefined {
  const plain = word.normalize('NFKD').toUpperCase();
  const glyphs = Array.from(plain, (character) => INDEXES.get(LOOKALIKES[character] ?? character) ?? -1);
  return glyphs.includes(-1) || /(?:^|\p{M})\p{M}/u.test(plain) ? undefined : glyphs;
}

/** How far the pen moves after a glyph. */
export function advanceOf(glyph: number, size: FontSize): number {
  const { scale, bold, gap } = CUTS[size];
  return SHAPES[glyph][0].length * scale + bold + gap;
}

/** Where an accent goes, from the pen's place after its letter. Nothing for a glyph that is no accent. */
export function markOffsetOf(glyph: number, letter: number, size: FontSize): { x: number; y: number } | undefined {
  if (!IS_MARK[glyph]) return undefined;
  const { scale, slant } = CUTS[size];
  const y = (SHAPES[glyph][1].includes('#') ? -3 : 2) * scale;
  return { x: Math.round(-(advanceOf(letter, size) + advanceOf(glyph, size)) / 2 - y / slant), y };
}
