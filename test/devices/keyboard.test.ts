import { describe, expect, it } from 'vitest';
import { Input } from '../../src/input/bits.js';
import { rig } from './rig.js';

describe('the keyboard', () => {
  it('serves two players, and passes opposite directions through', () => {
    const { devices, down } = rig();
    for (const code of ['KeyA', 'KeyD', 'KeyR', 'ArrowUp', 'Numpad3']) down(code);
    expect(devices.read()).toEqual([Input.Left | Input.Right | Input.LP, Input.Up | Input.HK]);
  });

  it('gives every input bit its own key', () => {
    const { tap, ticks } = rig();
    const words = [...'WSADRTYFGHVBN'].map((letter) => tap(`Key${letter}`) && ticks(1)[0]);
    expect(words).toEqual(Object.values(Input));
  });

  it('shows a tap shorter than a tick for one tick', () => {
    const { tap, ticks } = rig();
    tap('KeyR');
    expect(ticks(3)).toEqual([Input.LP, 0, 0]);
  });

  it('keeps a second press apart from the first when no tick saw the release', () => {
    const { down, up, ticks } = rig();
    down('KeyD');
    ticks(1);
    up('KeyD');
    down('KeyD');
    expect(ticks(3)).toEqual([0, Input.Right, Input.Right]);
  });

  it('holds steady through auto-repeat', () => {
    const { down, ticks } = rig();
    down('KeyD');
    ticks(1);
    expect(down('KeyD', { repeat: true }).defaultPrevented).toBe(true);
    expect(ticks(2)).toEqual([Input.Right, Input.Right]);
  });

  it.each([['blur'], ['visibilitychange'], ['contextmenu'], ['keyup', { code: 'MetaLeft' }]])(
    'releases every key on %s',
    (type, fields = {}) => {
      const { devices, down, send } = rig();
      down('KeyD');
      devices.read();
      down('ArrowLeft');
      send(type, fields);
      expect(devices.read()).toEqual([0, 0]);
    },
  );

  it('leaves shortcuts and unbound keys to the browser, unless the modifier is a button', () => {
    const { devices, down, ticks } = rig();
    expect(down('KeyR', { ctrlKey: true }).defaultPrevented).toBe(false);
    expect(down('F5').defaultPrevented).toBe(false);
    expect(ticks(1)).toEqual([0]);
    devices.bind(0, 'HK', 'keyboard', ['ControlLeft']);
    down('ControlLeft', { ctrlKey: true });
    down('KeyR', { ctrlKey: true });
    expect(ticks(1)).toEqual([Input.HK | Input.LP]);
  });

  it('reports a menu button once and keeps it out of the word', () => {
    const { devices, down } = rig();
    down('Enter');
    expect(devices.read()).toEqual([0, 0]);
    expect([undefined, 0, 1].map((player) => devices.pressed('Start', player))).toEqual([true, true, false]);
    devices.read();
    expect(devices.pressed('Start')).toBe(false);
  });

  it('hears nothing after destroy', () => {
    const { devices, down, ticks } = rig();
    down('KeyD');
    devices.destroy();
    expect(down('KeyR').defaultPrevented).toBe(false);
    expect(ticks(1)).toEqual([0]);
  });
});
