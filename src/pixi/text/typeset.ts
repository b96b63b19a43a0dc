import { advanceOf, CUTS, type FontSize, glyphsOf, markOffsetOf, SPACE } from './font.js';
import { systemWidthOf } from './system-font.js';

/** A glyph of the pixel font, or words for the browser's font, placed from the line's top left corner. */
export interface Piece {
  readonly content: number | string;
  readonly x: number;
  readonly y: number;
}

export interface Line {
  readonly pieces: readonly Piece[];
  readonly width: number;
  /** Below 1, how much narrower than usual its pieces and their places are drawn. */
  readonly squeeze: number;
}

/** Letters that are narrower than this are hard to read. */
const TIGHTEST = 0.66;
const SEGMENTER = Intl.Segmenter && new Intl.Segmenter();

/** Neighbouring words that the pixel font lacks stay together, so the browser can join them and write right to left. */
function runsOf(text: string): (number[] | string)[] {
  const runs: (number[] | string)[] = [];
  for (const word of text.split(' ')) {
    const glyphs = glyphsOf(word);
    const last = runs.at(-1);
    if (!glyphs && typeof last === 'string') runs[runs.length - 1] = `${last} ${word.toUpperCase()}`;
    else runs.push(glyphs ?? word.toUpperCase());
  }
  return runs;
}

function place(text: string, size: FontSize): Line {
  const { gap } = CUTS[size];
  const pieces: Piece[] = [];
  let x = 0;
  for (const [index, run] of runsOf(text).entries()) {
    if (index > 0) x += advanceOf(SPACE, size);
    if (typeof run === 'string') {
      pieces.push({ content: run, x, y: 0 });
      x += systemWidthOf(run, size) + gap;
      continue;
    }
    for (const [at, glyph] of run.entries()) {
      const offset = markOffsetOf(glyph, run[at - 1], size);
      pieces.push({ content: glyph, x: x + (offset?.x ?? 0), y: offset?.y ?? 0 });
      if (!offset) x += advanceOf(glyph, size);
    }
  }
  return { pieces, width: Math.max(0, x - gap), squeeze: 1 };
}

/** What a reader takes for single letters: an accent stays with its letter, and a joined emoji stays whole. */
export function lettersOf(text: string): string[] {
  if (!SEGMENTER) return text.match(/\P{M}\p{M}*/gu) ?? [];
  return Array.from(SEGMENTER.segment(text), ({ segment }) => segment);
}

/** The longest start of a text that fits, with an ellipsis. */
function shortened(text: string, size: FontSize, room: number): Line {
  const letters = lettersOf(text);
  let best = place('', size);
  for (let [low, high] = [1, letters.length - 1]; low <= high; ) {
    const count = (low + high) >> 1;
    const line = place(`${letters.slice(0, count).join('').trimEnd()}…`, size);
    if (line.width <= room) [best, low] = [line, count + 1];
    else high = count - 1;
  }
  return best;
}

/** Lays out one line. If it is wider than `room`, its letters get narrower, and then it loses some from its end. */
export function typeset(text: string, size: FontSize, room = Infinity): Line {
  const whole = place(text, size);
  const line = whole.width * TIGHTEST <= room ? whole : shortened(text, size, room / TIGHTEST);
  return line.width <= Math.max(0, room) ? line : { pieces: line.pieces, width: room, squeeze: room / line.width };
}
