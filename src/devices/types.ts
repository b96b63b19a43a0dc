import type { Control, DeviceKind } from './bindings.js';
import type { PadState } from './pad.js';
import type { ControlStorage } from './stored-controls.js';
import type { TouchControls } from './touch.js';

/** A pad came or went, or a player's bindings changed. */
export interface DeviceChange {
  /** What happened. */
  readonly type: 'connected' | 'disconnected' | 'remapped';
  /** To whom, counting from 0. */
  readonly player: number;
}

/** Options of `createDevices`. In a browser, none is needed. */
export interface DevicesOptions {
  /** From 1 to 8; 2 by default. The first two have keys by default. */
  readonly players?: number;
  /** Where remapping is remembered: `localStorage` by default, `null` for nowhere. */
  readonly storage?: ControlStorage | null;
  /** `statedef.controls` by default. */
  readonly storageKey?: string;
  /** What receives key and focus events: `window` by default. */
  readonly target?: EventTarget;
  /** `navigator.getGamepads` by default. */
  readonly getGamepads?: () => readonly (PadState | null)[];
  /** Touch controls, made by `createTouchControls`. They play as the first player. */
  readonly touch?: TouchControls;
  /** For pausing when a pad is unplugged, and for redrawing labels. */
  readonly onChange?: (change: DeviceChange) => void;
}

/** The keyboard and the gamepads, as one input word per player. Players count from 0. */
export interface Devices {
  /** What was wrong with the stored controls, or with storing them, in words for the player. */
  readonly problems: readonly string[];
  /** One word per player, for `match.step`. Call it once per tick, in menus too. */
  read(): number[];
  /** Whether the control went down in the last `read`: for this player, or for anyone. */
  pressed(control: Control, player?: number): boolean;
  /** Looks at the pads between ticks, so that a fast display catches shorter taps. `read` also does this. */
  poll(): void;
  /** The id of the player's pad, if there is one. */
  pad(player: number): string | undefined;
  /** Exchanges two players' pads. Either may have none. */
  swapPads(first: number, second: number): void;
  /** What to show for a control, such as `R` or `△`; empty if unbound. By default, for the device last used. */
  label(player: number, control: Control, device?: DeviceKind): string;
  /** Binds and remembers: key codes such as `KeyZ`, or `button3`, `axis2+`, `hatUp` on the player's pad. */
  bind(player: number, control: Control, device: DeviceKind, sources: readonly string[]): void;
  /**
   * Binds the next key, or the next button of the player's pad. Resolves to false if Escape, another `Start` or `Back`, the
   * signal, another `remap` or `destroy` cancels it. Pads are seen only while `read` or `poll` is being called.
   */
  remap(player: number, control: Control, signal?: AbortSignal): Promise<boolean>;
  /** Returns the player's keys and current pad to the defaults. */
  reset(player: number): void;
  /** Removes every listener. */
  destroy(): void;
}
