/**
 * The keys or buttons of one device. They change at any time but are read once per tick, so presses are latched:
 * a tap between two ticks shows for one, and a release and new press between two ticks shows as a gap, then a press.
 */
export class Switches {
  /** What the current tick sees. */
  readonly shown = new Set<string>();
  private readonly down = new Set<string>();
  private readonly unseenPresses = new Set<string>();

  isDown(source: string): boolean {
    return this.down.has(source);
  }

  press(source: string): void {
    this.down.add(source);
    this.unseenPresses.add(source);
  }

  release(source: string): void {
    this.down.delete(source);
  }

  releaseAll(): void {
    this.down.clear();
    this.unseenPresses.clear();
  }

  /** Moves on to the next tick. */
  advance(): void {
    for (const source of this.shown) {
      if (!this.down.has(source) && !this.unseenPresses.has(source)) this.shown.delete(source);
    }
    for (const source of this.unseenPresses) {
      if (this.shown.delete(source)) continue;
      this.shown.add(source);
      this.unseenPresses.delete(source);
    }
  }
}
