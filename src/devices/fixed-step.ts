import { animationFrameClock, type FrameClock } from './clock.js';

/** What {@link startFixedStep} runs, and on which clock. */
export interface FixedStepOptions {
  /** Called 60 times a second, whatever the display's rate. */
  readonly tick: () => void;
  /** Called once per display frame, also while paused, with the number of ticks that frame ran. */
  readonly draw?: (ticks: number) => void;
  /** `requestAnimationFrame` by default. */
  readonly clock?: FrameClock;
}

/** A running loop. An error thrown by `tick` or `draw` stops it and is thrown on. */
export interface FixedStep {
  /** While true no tick runs, and the time that passes is not made up later. */
  paused: boolean;
  /** 1 is real time, 0.25 is quarter speed. Above 0 and at most 16. */
  speed: number;
  /** Runs exactly one tick now: frame advance while paused. */
  step(): void;
  /**
   * Runs the ticks that are due by now, and draws nothing. A hidden tab gets no display frames, so an online match
   * calls this whenever a packet arrives. It does nothing while display frames keep coming.
   */
  catchUp(): void;
  /** Ends the loop for good. */
  stop(): void;
}

const TICK_MS = 1000 / 60;
const MAX_SPEED = 16;
/** A longer gap is a hidden tab or a sleeping machine, not a slow frame. */
const MAX_GAP_MS = 250;
/** After this long without a display frame, `catchUp` takes over. */
const STARVED_MS = 50;
/** Frames at 30, 60, 120 and 240 Hz are all a whole number of quarter ticks. */
const QUARTERS = 4;

/** Starts a loop of 60 ticks a second. The first tick runs on the first display frame. */
export function startFixedStep({ tick, draw, clock = animationFrameClock }: FixedStepOptions): FixedStep {
  const now = (): number => clock.now?.() ?? performance.now();
  let speed = 1;
  let running = true;
  let previous: number | undefined;
  let drawnAt = Number.NEGATIVE_INFINITY;
  let quartersDue = QUARTERS / 2;
  let rounding = 0;

  // Frame times jitter. Added up as they are, they would run 0, 2, 0, 2 ticks whenever the sum hovers at a tick's
  // edge. So frames count as whole quarters, and what rounding lost is paid back only once it is real drift.
  function quartersIn(milliseconds: number): number {
    const exact = (milliseconds / TICK_MS) * QUARTERS * speed;
    rounding += exact - Math.round(exact);
    const payback = Math.abs(rounding) >= QUARTERS / 2 ? Math.trunc(rounding) : 0;
    rounding -= payback;
    return Math.round(exact) + payback;
  }

  function runTicks(time: number): number {
    const gap = previous === undefined ? TICK_MS : Math.max(0, time - previous);
    // A frame's time is when it began, which may be before the last `catchUp`.
    previous = Math.max(time, previous ?? time);
    if (!loop.paused) quartersDue += quartersIn(gap > MAX_GAP_MS ? TICK_MS : gap);
    let ticks = 0;
    for (; quartersDue >= QUARTERS && running && !loop.paused; ticks++) {
      quartersDue -= QUARTERS;
      tick();
    }
    // A tick may have paused the loop in the middle of catching up.
    quartersDue %= QUARTERS;
    return ticks;
  }

  function frame(time: number): void {
    const ticks = runTicks(time);
    if (running) draw?.(ticks);
    drawnAt = now();
  }

  function stopOnError(work: () => void): void {
    try {
      work();
    } catch (error) {
      loop.stop();
      throw error;
    }
  }

  const unsubscribe = clock.subscribe((time) => stopOnError(() => frame(time)));
  const loop: FixedStep = {
    paused: false,
    get speed() {
      return speed;
    },
    set speed(value) {
      if (!(value > 0 && value <= MAX_SPEED)) {
        throw new RangeError(`loop.speed must be above 0 and at most ${MAX_SPEED}, got ${value}`);
      }
      speed = value;
    },
    step() {
      if (running) stopOnError(tick);
    },
    catchUp() {
      if (running && now() - drawnAt > STARVED_MS) stopOnError(() => runTicks(now()));
    },
    stop() {
      running = false;
      unsubscribe();
    },
  };
  return loop;
}
