const START = 0x2f6b1d37;

/** Folds one word into a hash. For a fixed word it is a bijection, so one changed word always shows. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Spreads every bit of a hash over all the others. */
export function scramble(hash: number): number {
  return mix(mix(mix(hash, START), 0), 0);
}

export function hashWords(words: Int32Array, length: number = words.length): number {
  let hash = START;
  for (let i = 0; i < length; i++) hash = mix(hash, words[i]);
  return scramble(mix(hash, length));
}

export function hashText(text: string, start: number = START): number {
  let hash = start;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return scramble(mix(hash, text.length));
}

export function toHex(hash: number): string {
  return (hash >>> 0).toString(16).padStart(8, '0');
}
