import { createDevices } from '../../src/devices/index.js';

export function memoryStorage(entries = {}) {
  const items = new Map(Object.entries(entries));
  return { items, getItem: (key) => items.get(key) ?? null, setItem: (key, value) => void items.set(key, value) };
}

/** Devices on a pretend window, with pads that can be plugged in. */
export function rig(options = {}) {
  const target = new EventTarget();
  const pads = [];
  const changes = [];
  const devices = createDevices({
    target,
    storage: memoryStorage(),
    getGamepads: () => pads,
    onChange: ({ type, player }) => changes.push(`${type} ${player}`),
    ...options,
  });
  const send = (type, fields = {}) => {
    const event = Object.assign(new Event(type, { cancelable: true }), fields);
    target.dispatchEvent(event);
    return event;
  };
  const down = (code, fields) => send('keydown', { code, ...fields });
  const up = (code) => send('keyup', { code });
  const tap = (code) => [down(code), up(code)];
  const plug = (index, fields = {}) => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
    pads[index] = { id: 'Pad', index, connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons, ...fields };
    return pads[index];
  };
  const unplug = (index) => pads.splice(index, 1, null);
  const ticks = (count) => Array.from({ length: count }, () => devices.read()[0]);
  return { devices, changes, send, down, up, tap, plug, unplug, ticks };
}
