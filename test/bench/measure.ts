const ROUNDS = 40;

export const medianOf = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Microseconds for one unit of each piece of work, in its median round. A piece is a function that returns how many
 * units it did. The pieces take turns, so that a machine whose speed drifts disturbs their ratios little.
 */
export function race(pieces) {
  const times = Object.fromEntries(Object.keys(pieces).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, work] of Object.entries(pieces)) {
      const start = performance.now();
      const units = work();
      times[name].push(((performance.now() - start) * 1000) / units);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, medianOf(all)]));
}

/** Bytes allocated for one unit of work, counting what collections free meanwhile. */
export async function garbageOf(work) {
  const { GCProfiler } = await import('node:v8');
  const profiler = new GCProfiler();
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  profiler.start();
  const units = work();
  const after = process.memoryUsage().heapUsed;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  const freed = profiler
    .stop()
    .statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), 0);
  return (after - before + freed) / units;
}

/** Bytes that are still held after a full collection, typed arrays included. */
export function heldMemory() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export const row = (work, measured, target, met) => ({ work, measured, target, met });
