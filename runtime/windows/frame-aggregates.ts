import type { Accumulator } from '../aggregates/accumulator.js';
import type { Value } from '../values/types.js';
import { forEachPlace, type Runs, type WindowLayout } from './layout.js';

/**
 * Combines the values of each frame, skipping NULLs, in constant time a row. The frame is kept as a front part, with the
 * combination from each of its places to its end, and a back part that is combined as it grows.
 */
export function foldFrames<T>(
  layout: WindowLayout,
  { starts, ends }: Runs,
  values: readonly (T | null)[],
  combine: (a: T, b: T) => T,
): (T | null)[] {
  const { order } = layout;
  const join = (a: T | null, b: T | null): T | null => (a === null ? b : b === null ? a : combine(a, b));
  const toMiddle = new Array<T | null>(order.length).fill(null);
  let [first, middle, last] = [0, 0, 0];
  let back: T | null = null;
  return forEachPlace(layout, (place) => {
    const start = starts[place];
    const end = ends[place];
    if (start < first || end < last || start >= last) {
      first = middle = last = start;
      back = null;
    } else if (start > middle) {
      let rest: T | null = null;
      for (let i = last - 1; i >= start; i--) toMiddle[i] = rest = join(values[order[i]], rest);
      first = start;
      middle = last;
      back = null;
    }
    for (; last < end; last++) back = join(back, values[order[last]]);
    return start < middle ? join(toMiddle[start], back) : back;
  });
}

/** Runs an Accumulator over each frame. `args` has each row's arguments, or null for a row to leave out. */
export function accumulateFrames(
  layout: WindowLayout,
  frames: Runs,
  args: readonly (Value[] | null)[],
  create: () => Accumulator,
): Value[] {
  const { order, partitions } = layout;
  const slides = frames.starts.some((start, place) => start !== partitions.starts[place]);
  if (slides && create().merge) return mergeFrames(layout, frames, args, create);
  let accumulator = create();
  let [first, last] = [0, 0];
  let result: Value | undefined;
  return forEachPlace(layout, (place) => {
    const start = frames.starts[place];
    const end = frames.ends[place];
    if (start !== first || end < last) [accumulator, first, last, result] = [create(), start, start, undefined];
    for (; last < end; last++) {
      const values = args[order[last]];
      if (values) accumulator.add(...values);
      result = undefined;
    }
    return result === undefined ? (result = accumulator.result()) : result;
  });
}

function mergeFrames(
  layout: WindowLayout,
  frames: Runs,
  args: readonly (Value[] | null)[],
  create: () => Accumulator,
): Value[] {
  const singles = args.map((values) => {
    if (!values) return null;
    const single = create();
    single.add(...values);
    return single;
  });
  const merged = foldFrames(layout, frames, singles, (a, b) => {
    const both = create();
    both.merge?.(a);
    both.merge?.(b);
    return both;
  });
  return merged.map((accumulator) => (accumulator ?? create()).result());
}
