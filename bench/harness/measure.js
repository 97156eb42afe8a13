import { GCProfiler, getHeapStatistics } from 'node:v8';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export async function timed(work) {
  const start = performance.now();
  const value = await work();
  return { value, ms: performance.now() - start };
}

/** The median of `runs` runs, or of as many as start within `seconds`. */
export async function medianTime(work, { runs, seconds }) {
  const deadline = performance.now() + seconds * 1000;
  const times = [];
  do times.push((await timed(work)).ms);
  while (times.length < runs && performance.now() < deadline);
  return median(times);
}

function usedBytes() {
  const statistics = getHeapStatistics();
  return statistics.used_heap_size + statistics.external_memory;
}

/** What the heap and typed arrays hold that is still reachable. */
export function liveBytes() {
  // Typed arrays are released a collection later than their owners.
  globalThis.gc();
  globalThis.gc();
  return usedBytes();
}

/** All that `work` allocates, garbage included: an upper bound on the memory that it needs. */
export function allocatedBytes(work) {
  const held = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory;
  const profiler = new GCProfiler();
  const before = liveBytes();
  profiler.start();
  work();
  const after = usedBytes();
  const collected = profiler.stop().statistics.reduce((sum, gc) => sum + held(gc.beforeGC) - held(gc.afterGC), 0);
  return Math.max(0, after - before + collected);
}
