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
}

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
  return { pieces, width: Math.max(0, x - gap) };
}

/** Lays out one line. If it is wider than `room`, it loses whole letters from its end. */
export function typeset(text: string, size: FontSize, room = Infinity): Line {
  let line = place(text, size);
  if (line.width <= room) return line;
  // No letter is narrower than a pixel.
  const letters = (text.match(/\P{M}\p{M}*/gu) ?? []).slice(0, room + 1);
  while (line.width > room && letters.pop()) line = place(letters.join(''), size);
  return line;
}
