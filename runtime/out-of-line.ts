/**
 * Keeps V8 from inlining `work` into each generated loop that calls it, since it cannot tell what `box[0].call` calls.
 * A query's first run waits for its loops to be optimized, and smaller loops are optimized sooner.
 */
export function outOfLine<Work extends (a: never, b: never) => number>(work: Work): Work {
  const box = [work];
  return ((a, b) => box[0].call(null, a, b)) as Work;
}
