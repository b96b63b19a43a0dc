import { ReplayError, sameName } from './replay.js';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const SHOWN_LENGTH = 30;

/** Reads the words of one line in turn. Each method takes a word, or throws with its line and column. */
export class Line {
  private readonly pattern = /"(?:[^"\\]|\\.){0,1000}"|#.*|\+|[^\s#+]+/g;
  private word: RegExpExecArray | null = null;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly lineNumber: number,
  ) {
    this.take();
  }

  /** The next word, or an empty string at the end. */
  get next(): string {
    return this.word?.[0] ?? '';
  }

  fail(cause: string, column = 1): never {
    throw new ReplayError(`${this.file}:${this.lineNumber}:${column}: ${cause}`);
  }

  expected(what: string): never {
    const found = this.word ? JSON.stringify(this.next.slice(0, SHOWN_LENGTH)) : 'the end of the line';
    this.fail(`expected ${what}, but found ${found}`, (this.word?.index ?? this.text.trimEnd().length) + 1);
  }

  take(): string {
    const taken = this.next;
    const word = this.pattern.exec(this.text);
    this.word = word?.[0][0] === '#' ? null : word;
    return taken;
  }

  oneOf<Word extends string>(words: readonly Word[], what = words.join(' or ')): Word {
    const word = words.find((known) => sameName(known, this.next)) ?? this.expected(what);
    this.take();
    return word;
  }

  number(): number {
    return NUMBER.test(this.next) && Number.isFinite(+this.next) ? +this.take() : this.expected('a number');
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
    while (this.word) items.push(read());
    return items;
  }

  end(): void {
    if (this.word) this.expected('the end of the line');
  }
}
