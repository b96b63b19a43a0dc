import type { GameContent } from '../../replay/file/content.js';
import { castOf, copyOf, isUntouched, perform, type Recording } from './recording.js';
import { Take } from './take.js';

/** A recording, and the tick at which it was left. */
export interface Bookmark {
  readonly recording: Recording;
  readonly tick: number;
}

const UNDO_STEPS = 20;
/** After a reload, the ghost follows new inputs for this long. Later it would only drift further off. */
const GHOST_TICKS = 180;

/** The recording on show, the version of the content that plays it, and the version before. */
export class Session {
  take: Take;
  ghost: Take | undefined;
  private header: Omit<Recording, 'inputs'>;
  private ghostUntil = 0;
  private readonly earlier: Bookmark[] = [];

  constructor(recording: Recording, content: GameContent) {
    this.header = recording;
    this.take = perform(recording, content);
  }

  get recording(): Recording {
    return { ...this.header, inputs: this.take.inputs, scriptTicks: this.take.scriptTicks };
  }

  /** Whether the ghost has played the same recording as the take, with nothing added or cut since. */
  get isComparable(): boolean {
    return (
      this.ghost !== undefined && this.take.first === 0 && this.ghostUntil === this.take.inputs.length + GHOST_TICKS
    );
  }

  get canUndo(): boolean {
    return this.earlier.length > 0;
  }

  /** Puts another recording on show. The present one can be had back with `undo`. */
  open(bookmark: Bookmark, content: GameContent): void {
    const take = perform(bookmark.recording, content);
    this.remember();
    this.show(bookmark, take);
  }

  /** Goes one recording back. The present one becomes the oldest, so that going on comes round to it again. */
  undo(content: GameContent): void {
    const bookmark = this.earlier.pop();
    if (!bookmark) return;
    try {
      const take = perform(bookmark.recording, content);
      this.earlier.unshift(...this.bookmarks());
      this.show(bookmark, take);
    } catch (error) {
      this.earlier.unshift(bookmark);
      throw error;
    }
  }

  /** Drops what follows the present tick. It can be had back with `undo`. */
  cut(): void {
    const { take } = this;
    if (take.tick === take.inputs.length) return;
    this.remember();
    if (take.tick < take.scriptTicks) this.performed(undefined);
    take.cut();
    this.ghost?.seek(take.tick);
    if (this.ghost?.tick === take.tick) this.ghost.cut();
    else this.ghost = undefined;
  }

  /** Adds a tick at the end. */
  record(words: readonly number[]): void {
    const { take, ghost } = this;
    if (ghost?.inputs.length === take.tick && take.tick < this.ghostUntil) ghost.inputs.push(words);
    take.record(words);
  }

  /** Plays the recording again with new content, to the same tick. If that fails, it throws and nothing changes. */
  replay(recording: Recording, content: GameContent): void {
    const take = perform(recording, content);
    if (take.fault !== undefined && take.reach < this.take.reach) throw new Error(take.fault);
    // The tick on which a hook used to throw is the one that the author is waiting to see.
    const wasStuck = this.take.fault !== undefined && this.take.tick === this.take.reach;
    take.seek(this.take.tick + (wasStuck ? 1 : 0));
    this.header = recording;
    this.succeed(take);
  }

  /** Swaps new characters in at the present tick. If that fails, it throws and nothing changes. */
  swap(content: GameContent): void {
    const match = copyOf(this.take.match);
    for (const running of castOf(match)) {
      const next = content.find(({ kind, name }) => kind === running.kind && name === running.name);
      const equipped = next?.kind === 'fighter' ? (match.game?.equip(next) ?? next) : undefined;
      if (equipped && equipped !== running) match.reload(equipped);
    }
    const take = new Take(match, [...this.take.inputs], this.take);
    // The figures are of the whole recording, also of what lies ahead.
    take.seek(take.inputs.length);
    take.seek(take.first);
    this.succeed(take);
  }

  /** Notes that the recording so far is a performance of this script, or of none. */
  performed(script: string | undefined): void {
    this.header = { ...this.header, script };
    this.take.scriptTicks = script === undefined ? 0 : this.take.tick;
  }

  private succeed(take: Take): void {
    this.ghost = this.take;
    this.ghostUntil = take.inputs.length + GHOST_TICKS;
    this.take = take;
  }

  private show({ recording, tick }: Bookmark, take: Take): void {
    take.seek(tick);
    this.header = recording;
    this.take = take;
    this.ghost = undefined;
  }

  /** The present recording, unless there is nothing in it to lose. */
  private bookmarks(): Bookmark[] {
    const { recording, take } = this;
    const copy = { ...recording, inputs: [...recording.inputs], stints: [...recording.stints] };
    return isUntouched(recording) ? [] : [{ recording: copy, tick: take.tick }];
  }

  private remember(): void {
    this.earlier.push(...this.bookmarks());
    if (this.earlier.length > UNDO_STEPS) this.earlier.shift();
  }
}
