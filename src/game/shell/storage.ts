/**
 * What one game remembers. Games on one host, such as itch.io, share `localStorage`, so each has keys of its own.
 * Where storage is refused or full, values last until the page closes.
 */
export class Store {
  private readonly unsaved = new Map<string, unknown>();

  /** @internal */
  constructor(
    private readonly prefix: string,
    private readonly area: 'localStorage' | 'sessionStorage' = 'localStorage',
  ) {}

  /** The value that was last written under this name, or null. Check it before use: anyone can edit storage. */
  read(name: string): unknown {
    if (this.unsaved.has(name)) return this.unsaved.get(name);
    try {
      return JSON.parse(globalThis[this.area].getItem(this.keyOf(name)) ?? 'null');
    } catch {
      return null;
    }
  }

  /** Remembers a value as JSON. It never throws. */
  write(name: string, value: unknown): void {
    try {
      globalThis[this.area].setItem(this.keyOf(name), JSON.stringify(value));
      this.unsaved.delete(name);
    } catch (error) {
      if (!this.unsaved.has(name)) console.warn(`Cannot remember ${this.keyOf(name)}: ${error}`);
      this.unsaved.set(name, value);
    }
  }

  private keyOf(name: string): string {
    return `${this.prefix}.game.${name}`;
  }
}
