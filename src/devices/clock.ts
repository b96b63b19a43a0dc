/** Where a loop gets its display frames from. */
export interface FrameClock {
  /** Calls `onFrame` on each display frame with the time in milliseconds. Returns a function that ends the calls. */
  subscribe(onFrame: (time: number) => void): () => void;
  /** The time between frames, on the same scale. `performance.now` by default. */
  now?(): number;
}

/** A clock that moves only when told to. */
export interface ManualClock extends FrameClock {
  /** Lets this many milliseconds pass, then shows one display frame. */
  advance(milliseconds: number): void;
}

export const animationFrameClock: FrameClock = {
  subscribe(onFrame) {
    const frame = (time: number): void => {
      // Requested first, so that `onFrame` can cancel it.
      request = requestAnimationFrame(frame);
      onFrame(time);
    };
    let request = requestAnimationFrame(frame);
    return () => cancelAnimationFrame(request);
  },
};

/** Makes a clock for stepping a loop by hand, in tests or offline rendering. */
export function createManualClock(): ManualClock {
  const listeners = new Set<(time: number) => void>();
  let now = 0;
  return {
    now: () => now,
    subscribe(onFrame) {
      listeners.add(onFrame);
      return () => void listeners.delete(onFrame);
    },
    advance(milliseconds) {
      if (!(milliseconds >= 0 && Number.isFinite(milliseconds))) {
        throw new RangeError(`clock.advance: milliseconds must be a finite number from 0 up, got ${milliseconds}`);
      }
      now += milliseconds;
      for (const listener of [...listeners]) listener(now);
    },
  };
}
