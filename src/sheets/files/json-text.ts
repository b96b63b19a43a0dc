/** By how many characters an escape such as `\u000a` is longer than what it stands for. */
const ESCAPE_GROWTH = 5;

/** `file:line` for an offset into the text. */
export type Locator = (offset: number) => string;

/** A JSON file's text as a parser takes it, and the way back from that text to the file's lines. */
export function jsonText(file: string, lines: readonly string[]): { text: string; locator: Locator } {
  const { text, moved } = escapeControls(lines.join('\n'));
  const lineOf = locatorOf(file, lines);
  return { text, locator: (offset) => lineOf(offset - ESCAPE_GROWTH * countBelow(moved, offset)) };
}

/** For a text of these lines, joined by one character each. */
export function locatorOf(file: string, lines: readonly string[]): Locator {
  let end = 0;
  const ends = lines.map(({ length }) => {
    end += length + 1;
    return end;
  });
  return (offset) => `${file}:${Math.min(countBelow(ends, offset + 1), ends.length - 1) + 1}`;
}

/** How many of some ascending numbers are below `limit`. */
function countBelow(numbers: readonly number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Aseprite escapes only quotes and backslashes, so the line ends and tabs of user data and names stand raw in its
 * strings. `moved` holds the offset of each escape in the new text.
 */
function escapeControls(source: string): { text: string; moved: number[] } {
  const moved: number[] = [];
  const pieces: string[] = [];
  let copied = 0;
  for (let at = 0, inString = false; at < source.length; at++) {
    const letter = source[at];
    if (letter === '"') inString = !inString;
    else if (!inString) at = endOfComment(source, at);
    else if (letter === '\\') at++;
    else if (letter < ' ') {
      pieces.push(source.slice(copied, at), `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
      moved.push(at + ESCAPE_GROWTH * moved.length);
      copied = at + 1;
    }
  }
  return { text: pieces.join('') + source.slice(copied), moved };
}

/** The last offset of a comment that starts at `at`, where a quote opens no string; otherwise `at`. */
function endOfComment(source: string, at: number): number {
  const closing = source[at] === '/' && { '/': '\n', '*': '*/' }[source[at + 1]];
  if (!closing) return at;
  const end = source.indexOf(closing, at + 2);
  return end < 0 ? source.length : end + closing.length - 1;
}
