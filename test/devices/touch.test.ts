import { expect, it } from 'vitest';
import { directionsAt, presses, rowsOf } from '../../src/devices/touch-shapes.js';
import { Input } from '../../src/input/bits.js';
import { rig } from './rig.js';

const stick = { x: 100, y: 100, radius: 40 };
const at = (degrees, distance = 30) => {
  const angle = (degrees * Math.PI) / 180;
  return directionsAt(stick, 100 + distance * Math.cos(angle), 100 - distance * Math.sin(angle)).join('+');
};

it('gives each of the eight directions 45 degrees of the stick', () => {
  const names = ['Right', 'Up+Right', 'Up', 'Up+Left', 'Left', 'Down+Left', 'Down', 'Down+Right'];
  for (const [i, name] of names.entries()) {
    expect([-22, 0, 22].map((off) => at(i * 45 + off))).toEqual([name, name, name]);
  }
});

it('is neutral in the middle, and follows a thumb that leaves the ring', () => {
  expect([at(0, 9), at(0, 11), at(180, 500)]).toEqual(['', 'Right', 'Left']);
});

it('presses both of two buttons from between them, and one from its middle', () => {
  const pair = [0, 66].map((x) => ({ x, y: 0, radius: 30 }));
  const pressedAt = (x) => pair.map((button) => presses(button, x, 0));
  expect([pressedAt(0), pressedAt(33)]).toEqual([
    [true, false],
    [true, true],
  ]);
});

it.each([
  ['AB', 'AB'],
  ['ABCD', 'AB CD'],
  ['ABCDEF', 'ABC DEF'],
  ['ABCDEFGH', 'GH ABC DEF'],
])('lays %s out as %s', (buttons, rows) => {
  expect(rowsOf([...buttons]).map((row) => row.join(''))).toEqual(rows.split(' '));
});

it("adds what is touched to the first player's keys", () => {
  const { devices, down } = rig({ touch: { read: () => new Set(['LP', 'Start']) } });
  down('KeyD');
  expect(devices.read()).toEqual([Input.LP | Input.Right, 0]);
  expect(devices.pressed('Start', 0)).toBe(true);
});
