import { numpadOf } from '../../input/bits.js';
import { buttonName, USUAL_BUTTONS } from '../../input/buttons.js';

/** Single ticks of directions that lead up to a button. */
const MOTION = /(?<=^| )(?:[1-46-9] ){1,9}[1-46-9][A-Za-z][\w+]*(?= |$)/g;

/** One tick's input as a script's token, for a fighter with this facing: `2MK`, `5`, `6LP+LK`. */
export function tokenOf(word: number, facing: number, buttons = USUAL_BUTTONS): string {
  const names = USUAL_BUTTONS.filter(({ bit }) => word & bit).map(({ bit }) => buttonName(bit, buttons));
  return numpadOf(word, facing) + names.join('+');
}

/** Joins one token for each tick into a script, with `*n` for repeats and motions as one word: `2MK 5*8 236HP`. */
export function scriptOfTokens(tokens: readonly string[]): string {
  const words: string[] = [];
  for (let start = 0, end = 1; start < tokens.length; end++) {
    if (tokens[end] === tokens[start]) continue;
    words.push(end - start > 1 ? `${tokens[start]}*${end - start}` : tokens[start]);
    start = end;
  }
  return words.join(' ').replace(MOTION, (motion) =>
    // Two equal digits would be read as a double tap.
    /(\d) \1/.test(motion) ? motion : motion.replaceAll(' ', ''),
  );
}
