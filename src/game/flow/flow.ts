/** A screen's place in a graph. */
export interface GraphNode<Name> {
  /** Where it may go. */
  readonly to: readonly Name[];
  /** An `overlay` leaves the screen below open, but still. `back` skips a `passing` screen once it has been left. */
  readonly kind?: 'overlay' | 'passing';
}

/** What a screen is given when it opens. */
export interface Visit<Payloads, To extends keyof Payloads> {
  /** Going to a screen that is already behind this one unwinds to it. */
  go<Name extends To>(name: Name, payload: Payloads[Name]): void;
  /** Returns to the screen before, with the payload that it had. */
  back(): void;
  /** Aborts when the screen is left: free here whatever it loaded. */
  readonly signal: AbortSignal;
  /** Kept for as long as the screen can be come back to. */
  readonly memory: { cursor: number };
}

interface Entry<Name, Screen> {
  readonly name: Name;
  readonly payload: unknown;
  readonly memory: { cursor: number };
  open?: { readonly screen: Screen; readonly life: AbortController };
}

type Opener<Payloads, Screen> = <Name extends keyof Payloads>(
  name: Name,
  payload: Payloads[Name],
  visit: Visit<Payloads, keyof Payloads>,
) => Screen;

/** Walks a declared graph of screens. It knows nothing of what a screen is. */
export class Flow<Payloads, Screen> {
  private trail: Entry<keyof Payloads, Screen>[] = [];

  constructor(
    private readonly graph: { readonly [From in keyof Payloads]: GraphNode<keyof Payloads> },
    private readonly opener: Opener<Payloads, Screen>,
  ) {}

  /** The screen on top. */
  get name(): keyof Payloads {
    return this.top.name;
  }

  get screen(): Screen {
    return this.top.open?.screen as Screen;
  }

  /** The screens that led here, oldest first, and last the one on top. */
  get path(): readonly { readonly name: keyof Payloads; readonly payload: unknown }[] {
    return this.trail.map(({ name, payload }) => ({ name, payload }));
  }

  /** Goes to any screen, as for the first one or a link from outside. */
  enter<To extends keyof Payloads>(name: To, payload: Payloads[To]): void {
    const known = this.trail.findIndex((entry) => entry.name === name);
    const memory = this.trail[known]?.memory ?? { cursor: 0 };
    if (this.graph[name].kind !== 'overlay') {
      this.closeAll();
      const before = known < 0 ? this.trail : this.trail.slice(0, known);
      this.trail = before.filter((entry) => this.graph[entry.name].kind === undefined);
    }
    this.trail.push({ name, payload, memory });
    this.open(this.top);
  }

  /** Leaves every screen, for good. */
  closeAll(): void {
    for (const entry of this.trail.toReversed()) this.close(entry);
  }

  private get top(): Entry<keyof Payloads, Screen> {
    return this.trail[this.trail.length - 1];
  }

  private open(entry: Entry<keyof Payloads, Screen>): void {
    const life = new AbortController();
    const { name, payload, memory } = entry;
    // A promise may settle after its screen has gone; then it has no say.
    const isCurrent = (): boolean => !life.signal.aborted && entry === this.top;
    const screen = this.opener(name, payload as never, {
      signal: life.signal,
      memory,
      go: (to, next) => {
        if (!Object.hasOwn(this.graph, to)) throw new Error(`There is no screen named "${String(to)}".`);
        if (!this.graph[name].to.includes(to))
          throw new Error(`The graph has no way from ${String(name)} to ${String(to)}.`);
        if (isCurrent()) this.enter(to, next);
      },
      back: () => {
        if (!isCurrent() || this.trail.length === 1) return;
        this.close(entry);
        this.trail.pop();
        if (!this.top.open) this.open(this.top);
      },
    });
    entry.open = { screen, life };
  }

  private close(entry: Entry<keyof Payloads, Screen>): void {
    entry.open?.life.abort();
    entry.open = undefined;
  }
}
