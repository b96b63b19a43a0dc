import { Switches } from './switches.js';

/** The part of a `Gamepad` that is read. */
export interface PadState {
  readonly id: string;
  readonly index: number;
  readonly connected: boolean;
  readonly mapping: string;
  readonly axes: readonly number[];
  readonly buttons: readonly { readonly pressed: boolean }[];
}

/** On a round gate, 0.4 makes the eight directions about equally wide. */
const AXIS_PRESS = 0.4;
/** Lower than the press, so that a stick resting on the edge does not chatter into a dash. */
const AXIS_RELEASE = 0.3;
/** Only a hat leaves the range of an axis: it rests at 9/7 or 23/7. */
const HAT_REST = 1.1;
const TRIGGER_REST = -0.99;

/** 0 is up and 7 is up-left, clockwise; -1 is neutral. A hat spreads its positions evenly from -1 to 1. */
function hatPosition(value: number): number {
  const exact = (value + 1) * 3.5;
  const position = Math.round(exact);
  // Some hats report 0 until first moved, which lies halfway between two positions.
  return position <= 7 && Math.abs(exact - position) < 0.25 ? position : -1;
}

/** One connected gamepad, as named sources. */
export class Pad {
  readonly id: string;
  readonly index: number;
  readonly standard: boolean;
  readonly switches = new Switches();
  private readonly active = new Set<string>();
  /** Axes that rest at -1. Their minus side is no source, or letting go of one would answer a remap. */
  private readonly triggers: readonly boolean[];
  private hatAxis = -1;

  constructor(state: PadState) {
    this.id = state.id;
    this.index = state.index;
    this.standard = state.mapping === 'standard';
    this.triggers = state.axes.map((value, index) => !this.standard && index >= 2 && value <= TRIGGER_REST);
  }

  /** Takes in a new state. A source that goes down is pressed unless `intercept` takes it. */
  update(state: PadState, intercept: (source: string) => boolean): void {
    const set = (source: string, active: boolean): void => {
      if (active === this.active.has(source)) return;
      if (active) {
        this.active.add(source);
        if (!intercept(source)) this.switches.press(source);
      } else {
        this.active.delete(source);
        this.switches.release(source);
      }
    };
    const lean = (source: string, amount: number): void =>
      set(source, amount >= (this.active.has(source) ? AXIS_RELEASE : AXIS_PRESS));

    for (const [index, button] of state.buttons.entries()) set(`button${index}`, button.pressed);
    // A hat is known by its rest, not its number: on another pad, axis 9 is a trigger that rests at "up".
    if (this.hatAxis < 0 && !this.standard) this.hatAxis = state.axes.findIndex((value) => value > HAT_REST);
    for (const [index, value] of state.axes.entries()) {
      const amount = index === this.hatAxis ? 0 : value;
      if (!this.triggers[index]) lean(`axis${index}-`, -amount);
      lean(`axis${index}+`, amount);
    }
    if (this.hatAxis < 0) return;
    const position = hatPosition(state.axes[this.hatAxis]);
    set('hatUp', position === 7 || position === 0 || position === 1);
    set('hatRight', position >= 1 && position <= 3);
    set('hatDown', position >= 3 && position <= 5);
    set('hatLeft', position >= 5);
  }
}
