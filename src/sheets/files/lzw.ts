const MOST_BITS = 12;

/** The first `length` indices of a GIF's packed pixels. Undefined if the data is not valid, or holds fewer. */
export function unpackLzw(data: Uint8Array, firstBits: number, length: number): Uint8Array | undefined {
  if (firstBits < 1 || firstBits > 8) return undefined;
  const output = new Uint8Array(length);
  const clear = 1 << firstBits;
  // Each code stands for a run that was put out before, so the table holds only where that run lies.
  const [starts, lengths] = [new Uint32Array(1 << MOST_BITS), new Uint16Array(1 << MOST_BITS)];
  let [bits, next, previous, written] = [firstBits + 1, clear + 2, -1, 0];
  for (let at = 0, pool = 0, pooled = 0; written < length; ) {
    for (; pooled < bits; pooled += 8) {
      if (at === data.length) return undefined;
      pool |= data[at++] << pooled;
    }
    const code = pool & ((1 << bits) - 1);
    pool >>= bits;
    pooled -= bits;
    if (code === clear) {
      [bits, next, previous] = [firstBits + 1, clear + 2, -1];
      continue;
    }
    if (previous >= 0 && next < starts.length) {
      starts[next] = previous;
      lengths[next++] = written - previous + 1;
    }
    if (code === clear + 1 || code >= next) return undefined;
    previous = written;
    if (code < clear) output[written++] = code;
    else {
      const end = Math.min(length, written + lengths[code]);
      for (let from = starts[code]; written < end; ) output[written++] = output[from++];
    }
    if (next >= 1 << bits && bits < MOST_BITS) bits++;
  }
  return output;
}
