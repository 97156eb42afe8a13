import type { SortColumn } from '../sorting/sort-key.js';
import { breakTies, unsorted } from '../sorting/sort-rows.js';

/** For each place, the run of places around it: from `starts[place]` up to but not including `ends[place]`. */
export interface Runs {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** A window's rows in order. Inputs of window functions are indexed by row, and their results by place. */
export interface WindowLayout {
  /** The row at each place. */
  readonly order: Int32Array;
  readonly orderBy: readonly SortColumn[];
  readonly partitions: Runs;
  /** Rows of a partition that tie in the order. */
  readonly peers: Runs;
}

export function windowLayout(
  count: number,
  partitionBy: readonly SortColumn[],
  orderBy: readonly SortColumn[],
): WindowLayout {
  const order = unsorted(count);
  for (const key of partitionBy) breakTies(order, key);
  const partitions = runsBetween(order.breaks);
  for (const key of orderBy) breakTies(order, key);
  return { order: order.rows, orderBy, partitions, peers: runsBetween(order.breaks) };
}

function runsBetween(breaks: Uint8Array): Runs {
  const count = breaks.length - 1;
  const starts = new Int32Array(count);
  const ends = new Int32Array(count);
  for (let place = 1; place < count; place++) starts[place] = breaks[place] === 1 ? place : starts[place - 1];
  for (let place = count - 1; place >= 0; place--) ends[place] = breaks[place + 1] === 1 ? place + 1 : ends[place + 1];
  return { starts, ends };
}

/** A result for each place. */
export function forEachPlace<T>({ order }: WindowLayout, result: (place: number) => T): T[] {
  const results = new Array<T>(order.length);
  for (let place = 0; place < order.length; place++) results[place] = result(place);
  return results;
}

/** An integer for each place. */
export function integerPerPlace({ order }: WindowLayout, result: (place: number) => number): Int32Array {
  const results = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) results[place] = result(place);
  return results;
}
