import { describe, expect, it } from 'vitest';
import { Input } from '../../src/input/bits.js';
import { rig } from './rig.js';

const { Up, Down, Left, Right } = Input;
const CLOCKWISE = [Up, Up | Right, Right, Down | Right, Down, Down | Left, Left, Up | Left];
const withAxis9 = (value) => ({ mapping: '', axes: [0, 0, 0, 0, 0, 0, 0, 0, 0, value] });

describe('a pad', () => {
  it.each([3.286, 1.286])('with a hat resting at %d reads neutral, and gives eight directions', (rest) => {
    const { plug, ticks } = rig();
    const pad = plug(0, withAxis9(rest));
    expect(ticks(1)).toEqual([0]);
    const words = [-1, -0.714, -0.429, -0.143, 0.143, 0.429, 0.714, 1, rest, 0].map((value) => {
      pad.axes[9] = value;
      return ticks(1)[0];
    });
    expect(words).toEqual([...CLOCKWISE, 0, 0]);
  });

  it('with a trigger on axis 9 does not hold up', () => {
    const { plug, ticks } = rig();
    plug(0, withAxis9(-1));
    expect(ticks(2)).toEqual([0, 0]);
  });

  it('does not answer a remap with a trigger that springs back', async () => {
    const { devices, plug, ticks } = rig();
    const pad = plug(0, { mapping: '', axes: [0, 0, -1] });
    const move = (...values) => {
      for (const value of values) {
        pad.axes[2] = value;
        ticks(1);
      }
    };
    ticks(1);
    const answers = [devices.remap(0, 'HP')];
    move(1);
    answers.push(devices.remap(0, 'HK'));
    move(0, -1);
    pad.buttons[1].pressed = true;
    ticks(1);
    expect(await Promise.all(answers)).toEqual([true, true]);
    expect([devices.label(0, 'HP'), devices.label(0, 'HK'), ...ticks(1)]).toEqual(['Axis 2+', 'Button 2', 0]);
  });

  it('gives eight directions on the stick, with a dead zone and no chatter at its edge', () => {
    const { plug, ticks } = rig();
    const pad = plug(0);
    const lean = (x, y) => Object.assign(pad, { axes: [x, y] }) && ticks(1)[0];
    expect(CLOCKWISE.map((_, n) => lean(Math.sin((n * Math.PI) / 4), -Math.cos((n * Math.PI) / 4)))).toEqual(CLOCKWISE);
    expect([0.35, 0.41, 0.39, 0.41, 0.2].map((x) => lean(x, 0))).toEqual([0, Right, Right, Right, 0]);
  });

  it('keeps a tap that only a poll between ticks saw', () => {
    const { devices, plug, ticks } = rig();
    const pad = plug(0);
    pad.buttons[2].pressed = true;
    devices.poll();
    pad.buttons[2].pressed = false;
    expect(ticks(2)).toEqual([Input.LP, 0]);
  });

  it('is released when unplugged, moves no other pad, and gets its player back', () => {
    const { devices, changes, plug, unplug } = rig();
    plug(0, { id: 'first' }).buttons[12].pressed = true;
    plug(1, { id: 'second' }).buttons[13].pressed = true;
    expect(devices.read()).toEqual([Up, Down]);
    unplug(0);
    expect(devices.read()).toEqual([0, Down]);
    unplug(1);
    devices.read();
    plug(0, { id: 'second' }).buttons[14].pressed = true;
    expect(devices.read()).toEqual([0, Left]);
    expect(changes).toEqual(['connected 0', 'connected 1', 'disconnected 0', 'disconnected 1', 'connected 1']);
  });

  it('can be handed to the other player, and a headset takes no seat', () => {
    const { devices, plug } = rig();
    plug(0, { id: 'Headset', buttons: [] });
    plug(1).buttons[0].pressed = true;
    expect(devices.read()).toEqual([Input.LK, 0]);
    devices.swapPads(0, 1);
    expect(devices.read()).toEqual([0, Input.LK]);
    expect([devices.pad(0), devices.pad(1)]).toEqual([undefined, 'Pad']);
  });

  it.each([
    ['Xbox 360 Controller (XInput STANDARD GAMEPAD)', 'standard', 'Y'],
    ['Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)', 'standard', '△'],
    ['057e-2009-Pro Controller', 'standard', 'X'],
    ['USB Joystick', '', 'Button 4'],
  ])('%s labels its top button, until the keyboard is used', (id, mapping, label) => {
    const { devices, plug, tap } = rig();
    plug(0, { id, mapping });
    devices.read();
    expect(devices.label(0, 'MP')).toBe(label);
    tap('KeyW');
    expect([devices.label(0, 'MP'), devices.label(0, 'MP', 'pad')]).toEqual(['T', label]);
  });
});
