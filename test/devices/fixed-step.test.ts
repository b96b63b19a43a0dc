import { describe, expect, it } from 'vitest';
import { createManualClock, startFixedStep } from '../../src/devices/index.js';

function start(onTick = () => {}) {
  const clock = createManualClock();
  const seen = { ticks: 0, perFrame: [] };
  const loop = startFixedStep({
    clock,
    tick: () => onTick(++seen.ticks, loop),
    draw: (ticks) => seen.perFrame.push(ticks),
  });
  clock.advance(0);
  Object.assign(seen, { ticks: 0, perFrame: [] });
  const run = (seconds, hertz, jitter = 0) => {
    let late = 0;
    for (let frame = 1; frame <= Math.round(seconds * hertz); frame++) {
      const next = jitter * Math.sin(frame * frame);
      clock.advance(1000 / hertz + next - late);
      late = next;
    }
  };
  return { clock, loop, seen, run };
}

describe('the fixed step', () => {
  it.each([30, 50, 59.94, 60, 75, 90, 120, 144, 165, 240, 360, 500])('runs 600 ticks in ten seconds at %d Hz', (hz) => {
    for (const jitter of [0, 0.9]) {
      const { seen, run } = start();
      run(10, hz, jitter);
      expect(Math.abs(seen.ticks - 600)).toBeLessThanOrEqual(1);
    }
  });

  it('keeps an even cadence under jitter while the display drifts through a tick edge', () => {
    const { seen, run } = start();
    run(100, 59.94, 0.9);
    // The display is 6 frames short in 100 seconds, and only those are doubled.
    expect(seen.perFrame.filter((ticks) => ticks !== 1)).toEqual([2, 2, 2, 2, 2, 2]);
  });

  it('makes up a slow frame but not a hidden tab', () => {
    const { clock, seen } = start();
    for (const gap of [100, 30_000, 1000 / 60]) clock.advance(gap);
    expect(seen.perFrame).toEqual([6, 1, 1]);
  });

  it('draws while paused, steps by hand, and owes nothing afterwards', () => {
    const { loop, seen, run } = start();
    loop.paused = true;
    run(1, 60);
    expect([seen.ticks, seen.perFrame.length]).toEqual([0, 60]);
    loop.step();
    expect(seen.ticks).toBe(1);
    loop.paused = false;
    run(1, 60);
    expect(seen.ticks).toBe(61);
  });

  it('pauses on the very tick that asks, even while catching up', () => {
    const { clock, loop, seen } = start((tick, self) => {
      if (tick === 2) self.paused = true;
    });
    clock.advance(200);
    loop.paused = false;
    clock.advance(1000 / 60);
    expect(seen.perFrame).toEqual([2, 1]);
  });

  it.each([0.1, 0.25, 0.99, 4])('runs at speed %d', (speed) => {
    const { loop, seen, run } = start();
    loop.speed = speed;
    run(10, 144);
    expect(Math.abs(seen.ticks - 600 * speed)).toBeLessThanOrEqual(1);
  });

  it.each([0, -1, 17, Number.NaN])('refuses speed %d', (speed) => {
    expect(() => Object.assign(start().loop, { speed })).toThrow(/speed must be above 0 and at most 16/);
  });

  it('stops at an error instead of repeating it on every frame', () => {
    const { clock, seen, run } = start((tick) => {
      if (tick === 2) throw new Error('broken');
    });
    expect(() => clock.advance(100)).toThrow('broken');
    run(1, 60);
    expect(seen.ticks).toBe(2);
  });
});
