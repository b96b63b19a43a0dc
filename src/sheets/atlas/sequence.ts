const TICKS_PER_MILLISECOND = 60 / 1000;

/**
 * Ticks for consecutive frames. Each frame ends on the tick nearest its true end, so rounding never adds up.
 * A frame gets at least one tick, which later frames pay back.
 */
export function toTicks(milliseconds: readonly number[]): number[] {
  let elapsed = 0;
  let used = 0;
  return milliseconds.map((duration) => {
    elapsed += duration;
    const ticks = Math.max(1, Math.round(elapsed * TICKS_PER_MILLISECOND) - used);
    used += ticks;
    return ticks;
  });
}

/** Splits a frame's name, such as `run/left_07.png` or `hero 3.aseprite`, into its stem and its number. */
export function splitName(name: string): { stem: string; number: number | undefined } {
  const bare = name.replace(/\.(?:png|gif|jpe?g|webp|bmp|tga|psd|svg|ase|aseprite)$/i, '');
  const match = /[\s_\-:./#(]{0,3}(\d{1,9})\)?$/.exec(bare);
  return match ? { stem: bare.slice(0, match.index), number: Number(match[1]) } : { stem: bare, number: undefined };
}
