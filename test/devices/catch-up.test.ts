import { expect, it } from 'vitest';
import { startFixedStep } from '../../src/devices/index.js';

/** A loop on a clock whose time also passes without display frames, as in a hidden tab. */
function start() {
  const page = { time: 0, ticks: 0, draws: 0, frame: undefined };
  const subscribe = (onFrame) => {
    page.frame = onFrame;
    return () => {};
  };
  const clock = { now: () => page.time, subscribe };
  const loop = startFixedStep({ clock, tick: () => page.ticks++, draw: () => page.draws++ });
  page.frame(0);
  Object.assign(page, { ticks: 0, draws: 0 });
  const pass = (milliseconds, every, act) => {
    for (let passed = 0; passed < milliseconds; passed += every) {
      page.time += every;
      act();
    }
  };
  return { page, loop, pass };
}

it('keeps 60 ticks a second, without drawing, on packets alone', () => {
  const { page, loop, pass } = start();
  pass(10_000, 10, loop.catchUp);
  expect([page.ticks, page.draws]).toEqual([600, 0]);
});

it('leaves the ticks to display frames while they come', () => {
  const { page, loop, pass } = start();
  pass(1000, 25, () => {
    const before = page.ticks;
    loop.catchUp();
    expect(page.ticks).toBe(before);
    page.frame(page.time);
  });
  expect(page.ticks).toBe(60);
});

it('counts no time twice when a frame is stamped before the last packet', () => {
  const { page, loop, pass } = start();
  pass(10_000, 100, () => {
    loop.catchUp();
    page.frame(page.time - 10);
  });
  expect(page.ticks).toBe(600);
});

it('runs nothing once the loop is stopped', () => {
  const { page, loop, pass } = start();
  loop.stop();
  pass(1000, 100, loop.catchUp);
  expect(page.ticks).toBe(0);
});
