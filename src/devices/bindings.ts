import { Input } from '../input/bits.js';

/** Something a player can bind: a bit of the input word, or a menu button that never reaches the match. */
export type Control = keyof typeof Input | 'Start' | 'Back';

/** Every control, in the order a controls screen lists them. */
export const CONTROLS: readonly Control[] = Object.freeze([...(Object.keys(Input) as Control[]), 'Start', 'Back']);

/** The two kinds of device that each player has bindings for. */
export type DeviceKind = 'keyboard' | 'pad';

/** For each control, the sources that press it: key codes, or `button3`, `axis0-`, `hatUp` on a pad. */
export type Bindings = Record<Control, readonly string[]>;

/** What one player has changed. Controls left out have their default. */
export interface Remapping {
  keyboard: Partial<Bindings>;
  /** By `Gamepad.id`: a stick and a pad want different layouts. */
  pads: Map<string, Partial<Bindings>>;
}

export const MAX_PLAYERS = 8;

/** Whether this could be a source on that kind of device. */
export function isSource(kind: DeviceKind, source: unknown): source is string {
  const pattern = kind === 'pad' ? /^(button\d{1,3}|axis\d{1,3}[+-]|hat(Up|Down|Left|Right))$/ : /^[A-Z]\w{1,31}$/;
  return typeof source === 'string' && pattern.test(source);
}

function bindingsOf(sources: Partial<Record<Control, string>>): Bindings {
  return Object.fromEntries(CONTROLS.map((control) => [control, sources[control]?.split(' ') ?? []])) as never;
}

// Each player has half of the keyboard, and neither needs a number pad.
// biome-ignore format: the rows are the rows of an arcade panel
const KEYBOARDS = [
  bindingsOf({
    Up: 'KeyW', Down: 'KeyS', Left: 'KeyA', Right: 'KeyD',
    LP: 'KeyR', MP: 'KeyT', HP: 'KeyY',
    LK: 'KeyF', MK: 'KeyG', HK: 'KeyH',
    S1: 'KeyV', S2: 'KeyB', Taunt: 'KeyN',
    Start: 'Enter', Back: 'Escape',
  }),
  bindingsOf({
    Up: 'ArrowUp', Down: 'ArrowDown', Left: 'ArrowLeft', Right: 'ArrowRight',
    LP: 'KeyI Numpad4', MP: 'KeyO Numpad5', HP: 'KeyP Numpad6',
    LK: 'KeyK Numpad1', MK: 'KeyL Numpad2', HK: 'Semicolon Numpad3',
    S1: 'Comma Numpad7', S2: 'Period Numpad8', Taunt: 'Slash Numpad9',
    Start: 'ShiftRight NumpadEnter', Back: 'Backspace',
  }),
];

// biome-ignore format: the rows are the rows of an arcade panel
const PAD_BUTTONS = {
  LP: 'button2', MP: 'button3', HP: 'button5', S1: 'button4',
  LK: 'button0', MK: 'button1', HK: 'button7', S2: 'button6',
  Taunt: 'button10', Start: 'button9', Back: 'button8',
};

const STANDARD_PAD = bindingsOf({
  ...PAD_BUTTONS,
  Up: 'button12 axis1-',
  Down: 'button13 axis1+',
  Left: 'button14 axis0-',
  Right: 'button15 axis0+',
});

// On a pad that the browser does not know, buttons 12 to 15 are not the d-pad.
const OTHER_PAD = bindingsOf({
  ...PAD_BUTTONS,
  Up: 'hatUp axis1-',
  Down: 'hatDown axis1+',
  Left: 'hatLeft axis0-',
  Right: 'hatRight axis0+',
});

const UNBOUND = bindingsOf({});

export const defaultKeyboard = (player: number): Bindings => KEYBOARDS[player] ?? UNBOUND;
export const defaultPad = (standard: boolean): Bindings => (standard ? STANDARD_PAD : OTHER_PAD);

/** One player's bindings on one device: the defaults, and the changes laid over them. */
export interface Layout {
  readonly defaults: Bindings;
  readonly changes: Partial<Bindings>;
}

export const sourcesOf = (layout: Layout, control: Control): readonly string[] =>
  layout.changes[control] ?? layout.defaults[control];

export const binds = (layout: Layout, source: string): boolean =>
  CONTROLS.some((control) => sourcesOf(layout, control).includes(source));

/** Bit n is `CONTROLS[n]`, so the low bits are the input word. */
export const bitsOf = (isHeld: (control: Control) => boolean): number =>
  CONTROLS.reduce((bits, control, bit) => (isHeld(control) ? bits | (1 << bit) : bits), 0);

export const heldControls = (layout: Layout, shown: ReadonlySet<string>): number =>
  shown.size === 0 ? 0 : bitsOf((control) => sourcesOf(layout, control).some((source) => shown.has(source)));

/**
 * Gives `control` these sources and takes them from every other control on the same device. A control that loses its
 * first source, which is the one on its label, gets what `control` had: its others may be keys that a laptop lacks.
 */
export function rebind(layout: Layout, control: Control, sources: readonly string[], device: readonly Layout[]): void {
  let freed = sourcesOf(layout, control).filter((source) => !sources.includes(source));
  layout.changes[control] = [...new Set(sources)];
  for (const other of device) {
    for (const otherControl of CONTROLS) {
      if (other.changes === layout.changes && otherControl === control) continue;
      const had = sourcesOf(other, otherControl);
      const kept = had.filter((source) => !sources.includes(source));
      if (kept.length === had.length) continue;
      const isSwap = kept[0] !== had[0];
      other.changes[otherControl] = isSwap ? [...freed, ...kept] : kept;
      if (isSwap) freed = [];
    }
  }
}
