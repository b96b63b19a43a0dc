import { createRandom } from '../../src/math/random.js';

/**
 * Seeded choices for writing source text. Whatever may be left out is put between « and », so that `shrink` can cut a
 * failing character down to a few lines.
 */
export function createDice(seed) {
  const random = createRandom(seed);
  const int = (min, max) => min + Math.floor(random() * (max - min + 1));
  const pick = (...choices) => choices[int(0, choices.length - 1)];
  const maybe = (odds, text) => (random() < odds ? `«${text}»` : '');
  return {
    int,
    pick,
    maybe,
    /** With two decimals, so that rounding gets its turn. */
    real: (min, max) => int(Math.round(min * 100), Math.round(max * 100)) / 100,
    word: (...choices) => `'${pick(...choices)}'`,
    /** The members of an object, from `key: [odds, value]`. */
    fields: (table) =>
      Object.entries(table)
        .map(([key, [odds, value]]) => maybe(odds, `${key}: ${value}, `))
        .join(''),
    /** Up to `most` results of `make`, each followed by `separator`. */
    several: (most, make, separator = ', ') =>
      Array.from({ length: int(0, most) }, () => `«${make()}${separator}»`).join(''),
  };
}

export const plain = (text) => text.replace(/[«»]/g, '');

/** Where the optional part that opens at `start` ends. */
function endOf(text, start) {
  let depth = 0;
  for (let i = start; ; i++) {
    if (text[i] === '«') depth++;
    else if (text[i] === '»' && --depth === 0) return i + 1;
  }
}

/** Leaves out optional parts for as long as `stillFails` holds. */
export function shrink(text, stillFails) {
  let best = text;
  for (let start = best.indexOf('«'); start >= 0; ) {
    const shorter = best.slice(0, start) + best.slice(endOf(best, start));
    const cuts = stillFails(shorter);
    if (cuts) best = shorter;
    start = best.indexOf('«', cuts ? start : start + 1);
  }
  return best === text ? best : shrink(best, stillFails);
}
