import { BUTTON_NAMES, Input, numpadOf } from '../../input/bits.js';

/** One tick's input as a script's token, for a fighter with this facing: `2MK`, `5`, `6LP+LK`. */
export function tokenOf(word: number, facing: number): string {
  return numpadOf(word, facing) + BUTTON_NAMES.filter((name) => word & Input[name]).join('+');
}

/** Joins one token for each tick into a script, with `*n` for repeats. */
export function scriptOf(tokens: readonly string[]): string {
  const words: string[] = [];
  for (let start = 0, end = 1; start < tokens.length; end++) {
    if (tokens[end] === tokens[start]) continue;
    words.push(end - start > 1 ? `${tokens[start]}*${end - start}` : tokens[start]);
    start = end;
  }
  return words.join(' ');
}
