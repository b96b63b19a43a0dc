import type { Opponent } from './opponent.js';
import { MAX_TICKS } from './recording.js';
import type { Session } from './session.js';

export const SPEEDS = [0.1, 0.25, 0.5, 1, 2] as const;

export interface Loop {
  readonly from: number;
  readonly to: number;
}

/** Moves through time: over the recording, and at its end, on into new ticks. */
export class Transport {
  /** `waiting` is a pause that the lab chose, and any control ends. */
  state: 'playing' | 'paused' | 'waiting' = 'playing';
  speed = 1;
  loop: Loop | undefined;
  /** Waits on reaching the end of the recording, as after a replay or a performed move. */
  waitsAtEnd = false;
  private held = 0;

  constructor(
    private readonly session: Session,
    private readonly opponent: Opponent,
  ) {}

  /** New ticks are being added, or would be. */
  get isLive(): boolean {
    const { take } = this.session;
    return take.tick === take.inputs.length && !this.loop;
  }

  /** One tick of the clock. A fresh press takes over from a recording that is playing. */
  tick(controls: readonly number[]): void {
    const pressed = (controls[0] & ~this.held) !== 0;
    this.held = controls[0];
    if (pressed && this.state !== 'paused') this.takeOver();
    if (this.state !== 'playing') return;
    const { take } = this.session;
    if (this.loop && take.tick >= Math.min(this.loop.to, take.inputs.length)) take.seek(this.loop.from);
    else if (this.waitsAtEnd && this.isLive) this.state = 'waiting';
    else this.advance(controls);
  }

  togglePause(): void {
    if (this.state === 'waiting') this.waitsAtEnd = false;
    this.state = this.state === 'playing' ? 'paused' : 'playing';
  }

  /** Pauses at a tick of the recording. */
  seek(tick: number): void {
    this.state = 'paused';
    this.session.take.seek(tick);
  }

  /** Pauses some ticks further on, or back. Past the end of the recording, what is held now is recorded. */
  step(ticks: number, controls: readonly number[]): void {
    this.seek(this.session.take.tick + Math.min(ticks, 0));
    for (let i = 0; i < ticks; i++) this.advance(controls);
  }

  /** Plays on by hand from the present tick. */
  takeOver(): void {
    this.session.cut();
    this.play();
  }

  /** Plays from the present tick with no loop. */
  play(): void {
    this.state = 'playing';
    this.loop = undefined;
    this.waitsAtEnd = false;
  }

  /** Makes the present tick one end of the loop. The other stays if it can, or else is that end of the recording. */
  mark(end: keyof Loop): void {
    const { tick, first, inputs } = this.session.take;
    const { from = first, to = inputs.length } = this.loop ?? {};
    const loop =
      end === 'from'
        ? { from: tick, to: to > tick ? to : inputs.length }
        : { from: from < tick ? from : first, to: tick };
    if (loop.from === loop.to)
      throw new RangeError('A loop needs at least one tick. Go back to where it should start.');
    this.loop = loop;
  }

  unloop(): void {
    this.loop = undefined;
  }

  private advance(controls: readonly number[]): void {
    const { session, opponent } = this;
    const { take } = session;
    if (take.tick < take.inputs.length) take.seek(take.tick + 1);
    else if (take.tick >= MAX_TICKS)
      throw new RangeError('The recording has reached its limit of one hour. Save it, or reset.');
    else session.record(opponent.complete(take.match, controls, session.recording.stints));
    if (take.fault !== undefined && take.tick === take.reach) this.state = 'paused';
  }
}
