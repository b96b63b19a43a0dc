import { expect, test } from 'vitest';
import { withBoxes } from '../../src/kit/with-boxes.js';

const [body, arm, fist] = [[[-9, 0, 9, 80]], [[0, 60, 40, 70]], [[30, 60, 45, 70]]];
const animations = () => ({
  idle: { frames: [{ ticks: 1 }] },
  jab: { frames: [{ ticks: 3, sprite: 'a', hit: arm, sockets: { head: [0, 80] } }, { ticks: 2 }], loop: 1 },
});

test("boxes for one frame win over those for all, which replace the sheet's of that kind", () => {
  const { jab, idle } = withBoxes(animations(), {
    jab: { hurt: body, frames: { 0: { sockets: { hand: [1, 2] } }, 1: { hurt: arm, hit: fist } } },
  });
  expect(jab).toEqual({
    frames: [
      { ticks: 3, sprite: 'a', hit: arm, hurt: body, sockets: { head: [0, 80], hand: [1, 2] } },
      { ticks: 2, hurt: arm, hit: fist },
    ],
    loop: 1,
  });
  expect(idle).toEqual(animations().idle);
});

test('the sheet stays as it was', () => {
  const source = animations();
  withBoxes(source, { jab: { hit: [], sockets: { hand: [1, 2] } } });
  expect(source).toEqual(animations());
});

test('a name or a frame that the sheet lacks is an error', () => {
  expect(() => withBoxes(animations(), { toString: {} })).toThrow('no animation "toString". There are: idle, jab.');
  for (const index of [2, -1, 0.5]) {
    const boxes = { jab: { frames: { [index]: { hit: fist } } } };
    expect(() => withBoxes(animations(), boxes)).toThrow(`"jab" has frames 0 to 1, but no frame ${index}.`);
  }
});

test('loop is replaced on the animation, not on its frames', () => {
  expect(withBoxes(animations(), { jab: { loop: false } }).jab).toEqual({ ...animations().jab, loop: false });
});
