import { ReplayError, sameName } from './replay.js';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const NAME = /"(?:[^"\\]|\\.){0,1000}"/y;
const [QUOTE, HASH, PLUS] = [34, 35, 43];
const SHOWN_LENGTH = 30;

function isSpace(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 32 || ((code < 32 || code > 127) && /\s/.test(text[at]));
}

/** Where the word that begins here ends: a name in quotes, a plus, or all up to a space, a plus or a comment. */
function endOfWord(text: string, start: number): number {
  if (text.charCodeAt(start) === PLUS) return start + 1;
  NAME.lastIndex = start;
  if (text.charCodeAt(start) === QUOTE && NAME.test(text)) return NAME.lastIndex;
  let end = start;
  while (end < text.length && text.charCodeAt(end) !== HASH && text.charCodeAt(end) !== PLUS && !isSpace(text, end))
    end++;
  return end;
}

/** Reads the words of one line in turn. Each method takes a word, or throws with its line and column. */
export class Line {
  /** The next word, or an empty string at the end. */
  next = '';
  private start = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly lineNumber: number,
  ) {
    this.take();
  }

  /** Once the words have been taken: the comment, or an empty string. */
  get comment(): string {
    return this.text.slice(this.start);
  }

  fail(cause: string, column = 1): never {
    throw new ReplayError(`${this.file}:${this.lineNumber}:${column}: ${cause}`);
  }

  expected(what: string): never {
    const found = this.next ? JSON.stringify(this.next.slice(0, SHOWN_LENGTH)) : 'the end of the line';
    this.fail(`expected ${what}, but found ${found}`, (this.next ? this.start : this.text.trimEnd().length) + 1);
  }

  take(): string {
    const { text, next: taken } = this;
    let start = this.start + taken.length;
    while (start < text.length && isSpace(text, start)) start++;
    this.start = start;
    this.next = start < text.length ? text.slice(start, endOfWord(text, start)) : '';
    return taken;
  }

  oneOf<Word extends string>(words: readonly Word[], what = words.join(' or ')): Word {
    const word = words.find((known) => sameName(known, this.next)) ?? this.expected(what);
    this.take();
    return word;
  }

  number(): number {
    const value = +this.next;
    return NUMBER.test(this.next) && Number.isFinite(value) && this.take() ? value : this.expected('a number');
  }

  whole(least: number, most: number): number {
    const fits = /^\d+$/.test(this.next) && +this.next >= least && +this.next <= most;
    return fits ? +this.take() : this.expected(least === most ? `${least}` : `a whole number from ${least} to ${most}`);
  }

  /** Moves past this word, if it is the next. */
  skip(word: string): boolean {
    return this.next.length === word.length && sameName(this.next, word) && this.take() !== '';
  }

  /** Moves past a label, to its value. */
  after(label: string): this {
    this.oneOf([label]);
    return this;
  }

  name(): string {
    if (this.next.includes('\ufffd')) this.expected('a name in UTF-8 (save the file as UTF-8)');
    try {
      const name: unknown = JSON.parse(this.next);
      if (typeof name === 'string' && this.take()) return name;
    } catch {
      // Reported below, with the place.
    }
    return this.expected('a name in double quotes');
  }

  /** Reads items up to the end of the line. */
  list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    while (this.next) items.push(read());
    return items;
  }

  end(): void {
    if (this.next) this.expected('the end of the line');
  }
}
