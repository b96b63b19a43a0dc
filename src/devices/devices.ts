import { ALL_INPUTS } from '../input/bits.js';
import {
  binds,
  bitsOf,
  CONTROLS,
  type Control,
  type DeviceKind,
  defaultKeyboard,
  defaultPad,
  heldControls,
  isSource,
  type Layout,
  MAX_PLAYERS,
  rebind,
  sourcesOf,
} from './bindings.js';
import { listenToKeyboard } from './keyboard.js';
import { keyLabel, padLabel } from './labels.js';
import type { PadState } from './pad.js';
import { PadSeats } from './pad-seats.js';
import { StoredControls } from './stored-controls.js';
import type { Devices, DevicesOptions } from './types.js';

type LayoutNavigator = { keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> } };

function browserGamepads(): readonly (PadState | null)[] {
  try {
    return [...navigator.getGamepads()];
  } catch {
    // Missing outside secure contexts, and refused in a frame without the gamepad permission.
    return [];
  }
}

/** Starts listening to the keyboard and to gamepads, with the bindings that were last stored. */
export function createDevices(options: DevicesOptions = {}): Devices {
  const { players = 2, storageKey = 'statedef.controls', getGamepads = browserGamepads, onChange } = options;
  if (!Number.isInteger(players) || players < 1 || players > MAX_PLAYERS) {
    throw new RangeError(`createDevices: players must be a whole number from 1 to ${MAX_PLAYERS}, got ${players}`);
  }
  const target = options.target ?? globalThis.window;
  if (!target) throw new Error('createDevices: there is no window here; pass a target');
  const stored = new StoredControls(() => (options.storage === undefined ? localStorage : options.storage), storageKey);
  const lifetime = new AbortController();
  const lastUsed = Array.from({ length: players }, (): DeviceKind => 'keyboard');
  const keyboards: Layout[] = lastUsed.map((_, player) => ({
    defaults: defaultKeyboard(player),
    changes: stored.players[player].keyboard,
  }));
  let held = lastUsed.map(() => 0);
  let heldBefore = held;
  let printed: ReadonlyMap<string, string> | undefined;
  let waiting: { player: number; control: Control; finish(bound: boolean): void } | undefined;

  (globalThis.navigator as LayoutNavigator | undefined)?.keyboard
    ?.getLayoutMap?.()
    .then((layout) => {
      printed = layout;
    })
    .catch(() => undefined); // Refused in frames, where the US labels serve.

  function padLayout(player: number): Layout | undefined {
    const pad = pads.seats[player];
    if (!pad) return undefined;
    const remapped = stored.players[player].pads;
    const changes = remapped.get(pad.id) ?? {};
    remapped.set(pad.id, changes);
    return { defaults: defaultPad(pad.standard), changes };
  }

  function check(method: string, player: number, control: Control = 'Up', device: DeviceKind = 'pad'): void {
    if (!Number.isInteger(player) || player < 0 || player >= players) {
      throw new RangeError(`devices.${method}: player must be from 0 to ${players - 1}, got ${player}`);
    }
    if (!CONTROLS.includes(control)) {
      throw new RangeError(`devices.${method}: unknown control "${control}"; the controls are ${CONTROLS.join(', ')}`);
    }
    if (device !== 'keyboard' && device !== 'pad') {
      throw new RangeError(`devices.${method}: device must be "keyboard" or "pad", got "${device}"`);
    }
  }

  function remapped(player: number): void {
    stored.save();
    onChange?.({ type: 'remapped', player });
  }

  /** Whether a source is the `Start` or the `Back` of anyone, other than the control that asks for it. */
  function servesMenus(device: DeviceKind, source: string, player: number, control: Control): boolean {
    const layouts = keyboards.map((keyboard, owner) =>
      device === 'pad' ? owner === player && padLayout(owner) : keyboard,
    );
    return layouts.some((layout, owner) =>
      (['Start', 'Back'] as const).some(
        (one) => layout && (owner !== player || one !== control) && sourcesOf(layout, one).includes(source),
      ),
    );
  }

  function capture(device: DeviceKind, source: string): boolean {
    if (!waiting || !isSource(device, source)) return false;
    const { player, control, finish } = waiting;
    const cancelled = source === 'Escape' || servesMenus(device, source, player, control);
    finish(!cancelled);
    if (cancelled) return true;
    lastUsed[player] = device;
    devices.bind(player, control, device, [source]);
    return true;
  }

  function useKey(code: string): boolean {
    const player = keyboards.findIndex((layout) => binds(layout, code));
    if (player >= 0) lastUsed[player] = 'keyboard';
    return player >= 0;
  }

  const keys = listenToKeyboard(
    target,
    { intercept: (code) => capture('keyboard', code), use: useKey },
    lifetime.signal,
  );
  const pads = new PadSeats(players, {
    intercept(player, source) {
      lastUsed[player] = 'pad';
      return waiting?.player === player && capture('pad', source);
    },
    changed(type, player) {
      if (type === 'connected') lastUsed[player] = 'pad';
      onChange?.({ type, player });
    },
  });

  const devices: Devices = {
    problems: stored.problems,
    poll: () => pads.update(lifetime.signal.aborted ? [] : getGamepads()),
    read() {
      devices.poll();
      keys.advance();
      const touched = options.touch?.read();
      heldBefore = held;
      held = pads.seats.map((pad, player) => {
        const layout = padLayout(player);
        pad?.switches.advance();
        const onPad = pad && layout ? heldControls(layout, pad.switches.shown) : 0;
        return onPad | heldControls(keyboards[player], keys.shown);
      });
      if (touched) held[0] |= bitsOf((control) => touched.has(control));
      return held.map((bits) => bits & ALL_INPUTS);
    },
    pressed(control, player) {
      check('pressed', player ?? 0, control);
      const bit = 1 << CONTROLS.indexOf(control);
      return held.some((bits, index) => (player ?? index) === index && (bits & ~heldBefore[index] & bit) !== 0);
    },
    pad(player) {
      check('pad', player);
      return pads.seats[player]?.id;
    },
    swapPads(first, second) {
      for (const player of [first, second]) check('swapPads', player);
      pads.swap(first, second);
      for (const player of [first, second]) lastUsed[player] = 'pad';
    },
    label(player, control, device) {
      check('label', player, control, device);
      const pad = pads.seats[player];
      const onPad = (device ?? (pad ? lastUsed[player] : 'keyboard')) === 'pad';
      const layout = onPad ? padLayout(player) : keyboards[player];
      const source = layout && sourcesOf(layout, control)[0];
      if (!source) return '';
      return onPad && pad ? padLabel(source, pad) : keyLabel(source, printed);
    },
    bind(player, control, device, sources) {
      check('bind', player, control, device);
      if (!Array.isArray(sources) || !sources.every((source) => isSource(device, source))) {
        const example = device === 'pad' ? '["button3", "axis2+", "hatUp"]' : '["KeyZ", "Space"]';
        throw new TypeError(`devices.bind: expected ${device} sources like ${example}, got ${JSON.stringify(sources)}`);
      }
      const layout = device === 'pad' ? padLayout(player) : keyboards[player];
      if (!layout) throw new Error(`devices.bind: player ${player} has no pad`);
      rebind(layout, control, sources, device === 'pad' ? [layout] : keyboards);
      remapped(player);
    },
    remap(player, control, signal) {
      check('remap', player, control);
      waiting?.finish(false);
      if (signal?.aborted || lifetime.signal.aborted) return Promise.resolve(false);
      // What is already down, such as the button that opened the prompt, must not count as the answer.
      devices.poll();
      return new Promise((resolve) => {
        const cancel = (): void => finish(false);
        const finish = (bound: boolean): void => {
          waiting = undefined;
          signal?.removeEventListener('abort', cancel);
          resolve(bound);
        };
        signal?.addEventListener('abort', cancel);
        waiting = { player, control, finish };
      });
    },
    reset(player) {
      check('reset', player);
      const keyboard = keyboards[player];
      // Through `rebind`, because another player may have taken one of the default keys.
      for (const control of CONTROLS) rebind(keyboard, control, keyboard.defaults[control], keyboards);
      for (const control of CONTROLS) delete keyboard.changes[control];
      const pad = pads.seats[player];
      if (pad) stored.players[player].pads.delete(pad.id);
      remapped(player);
    },
    destroy() {
      lifetime.abort();
      waiting?.finish(false);
      keys.releaseAll();
    },
  };
  return devices;
}
