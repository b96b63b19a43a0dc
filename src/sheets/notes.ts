/** Art that cannot be imported, or a folder that cannot take it. The message names the file, the place and the cause. */
export class ImportError extends Error {
  override readonly name = 'ImportError';

  constructor(
    readonly place: string,
    readonly reason: string,
  ) {
    super(`${place}: ${reason}`);
  }
}

/** Input beyond a stated limit. It ends the import, where other flaws may cost only one sprite or animation. */
export class LimitError extends ImportError {}

const MOST_NOTES = 200;

/** Remarks of one kind, without repeats, and cut short so that a broken file cannot flood the terminal. */
class NoteList {
  private readonly notes = new Set<string>();
  private dropped = 0;

  add(note: string): void {
    if (this.notes.size < MOST_NOTES) this.notes.add(note);
    else if (!this.notes.has(note)) this.dropped++;
  }

  toArray(): string[] {
    return this.dropped > 0 ? [...this.notes, `… and ${this.dropped} more`] : [...this.notes];
  }
}

/** What an import has to tell its user. */
export class Notes {
  readonly assumed = new NoteList();
  readonly skipped = new NoteList();
  readonly warnings = new NoteList();

  /** Runs `read`. A flaw in its input becomes a warning that ends with `outcome`. */
  tolerate<T>(outcome: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ImportError) || error instanceof LimitError) throw error;
      this.warnings.add(`${error.message}; ${outcome}`);
      return undefined;
    }
  }
}

/** A user's text, quoted and shortened for a message. */
export function quote(text: string): string {
  return `"${text.length > 100 ? `${text.slice(0, 100)}…` : text}"`;
}

/** The first few of `items`, for a message. */
export function some(items: Iterable<string | number>): string {
  const all = [...items];
  return all.slice(0, 8).join(', ') + (all.length > 8 ? ` and ${all.length - 8} more` : '');
}
