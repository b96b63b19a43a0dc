import { describe, expect, it } from 'vitest';
import { CONTROLS } from '../../src/devices/index.js';
import { Input } from '../../src/input/bits.js';
import { memoryStorage, rig } from './rig.js';

const KEY = 'statedef.controls';
const labels = (devices, player) => CONTROLS.map((control) => devices.label(player, control));

describe('remapping', () => {
  it('takes the next key without pressing it, and remembers it', async () => {
    const storage = memoryStorage();
    const first = rig({ storage });
    const done = first.devices.remap(0, 'LP');
    first.down('Space');
    first.down('Space', { repeat: true });
    expect(await done).toBe(true);
    expect(first.ticks(1)).toEqual([0]);
    const second = rig({ storage });
    second.down('Space');
    expect(second.ticks(1)).toEqual([Input.LP]);
    expect(second.down('KeyR').defaultPrevented).toBe(false);
  });

  it('remembers a pad by its model, and ignores what was down already', async () => {
    const storage = memoryStorage();
    const first = rig({ storage });
    const stick = () => ({ id: '__proto__', mapping: '', axes: [0, 0, -1] });
    const pad = first.plug(0, stick());
    pad.buttons[0].pressed = true;
    const done = first.devices.remap(0, 'HP');
    first.devices.read();
    pad.axes[2] = 1;
    first.devices.read();
    expect(await done).toBe(true);
    for (const [id, word] of [
      ['__proto__', Input.HP],
      ['another', 0],
    ]) {
      const later = rig({ storage });
      later.plug(3, { ...stick(), id }).axes[2] = 1;
      expect(later.ticks(1)).toEqual([word]);
    }
  });

  it('is cancelled by Escape, a signal, another remap and destroy', async () => {
    const { devices, down, changes } = rig();
    const abort = new AbortController();
    const results = [devices.remap(0, 'LP')];
    down('Escape');
    results.push(devices.remap(0, 'LP', abort.signal));
    abort.abort();
    down('Space');
    results.push(devices.remap(0, 'LP'), devices.remap(1, 'LP'));
    devices.destroy();
    expect(await Promise.all(results)).toEqual([false, false, false, false]);
    expect(changes).toEqual([]);
  });

  it('swaps with a control that would be left without a key, and reset swaps back', () => {
    const { devices } = rig();
    const before = [labels(devices, 0), labels(devices, 1)];
    devices.bind(0, 'Up', 'keyboard', ['ArrowUp']);
    expect([devices.label(0, 'Up'), devices.label(1, 'Up')]).toEqual(['↑', 'W']);
    devices.reset(0);
    expect([labels(devices, 0), labels(devices, 1)]).toEqual(before);
  });

  it('swaps with a control that would be left with only the number pad', () => {
    const { devices } = rig();
    devices.bind(0, 'LP', 'keyboard', ['KeyI']);
    expect(devices.label(1, 'LP')).toBe('R');
    devices.reset(0);
    expect([devices.label(0, 'LP'), devices.label(1, 'LP')]).toEqual(['R', 'I']);
  });

  it.each(['Enter', 'ShiftRight', 'Backspace'])('leaves %s to the menus', async (code) => {
    const { devices, down } = rig();
    const done = devices.remap(0, 'Up');
    down(code);
    expect([await done, devices.label(0, 'Up')]).toEqual([false, 'W']);
  });

  it('names what is wrong with a call', () => {
    const { devices } = rig();
    expect(() => devices.label(2, 'LP')).toThrow('devices.label: player must be from 0 to 1, got 2');
    expect(() => devices.pressed('Punch')).toThrow('unknown control "Punch"');
    expect(() => devices.bind(0, 'LP', 'keyboard', ['z'])).toThrow('like ["KeyZ", "Space"], got ["z"]');
    expect(() => devices.bind(0, 'LP', 'pad', ['button1'])).toThrow('player 0 has no pad');
    expect(() => devices.bind(0, 'LP', 'gamepad', ['KeyZ'])).toThrow('must be "keyboard" or "pad", got "gamepad"');
    expect(() => devices.label(0, 'LP', 'gamepad')).toThrow('devices.label: device must be');
    expect(() => rig({ players: 0 })).toThrow('players must be a whole number from 1 to 8');
  });
});

describe('stored controls', () => {
  it.each([
    ['{"version":1,"play', /could not be read/],
    ['null', /is not a list of controls/],
    ['{"version":2,"players":[{"keyboard":{"LP":["KeyZ"]}}]}', /has version 2, newer than 1/],
    ['{"version":1,"players":[7]}', /players\[0\] is not an object/],
  ])('%s gives the defaults, and is kept when overwritten', (text, problem) => {
    const storage = memoryStorage({ [KEY]: text });
    const { devices } = rig({ storage });
    expect(devices.label(0, 'LP')).toBe('R');
    expect(devices.problems).toEqual([expect.stringMatching(problem)]);
    expect(storage.items.get(KEY)).toBe(text);
    devices.bind(0, 'LP', 'keyboard', ['KeyZ']);
    expect(storage.items.get(`${KEY}.backup`)).toBe(text);
    expect(rig({ storage }).devices.problems).toEqual([]);
  });

  it('keeps the sound entries beside a damaged one', () => {
    const text = '{"version":1,"players":[{"keyboard":{"LP":["KeyZ"],"MP":[3],"Fly":[]}}]}';
    const { devices } = rig({ storage: memoryStorage({ [KEY]: text }) });
    expect([devices.label(0, 'LP'), devices.label(0, 'MP')]).toEqual(['Z', 'T']);
    expect(devices.problems.join()).toMatch(/players\[0\]\.keyboard\.MP is not a list.*Fly is not a control/);
  });

  it('still remaps when storage refuses', () => {
    const refuse = () => {
      throw new Error('denied');
    };
    const { devices } = rig({ storage: { getItem: refuse, setItem: refuse } });
    devices.bind(0, 'LP', 'keyboard', ['ShiftLeft']);
    expect(devices.label(0, 'LP')).toBe('Left Shift');
    expect(devices.problems.join()).toMatch(/could not be read.*could not be saved/);
  });
});
