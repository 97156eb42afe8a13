import { compareRows, type SortColumn } from '../sorting/sort-key.js';
import { sortRows } from '../sorting/sort-rows.js';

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
  const order = sortRows(count, [...partitionBy, ...orderBy]);
  const differs = (keys: readonly SortColumn[], place: number): boolean =>
    compareRows(keys, 0, order[place - 1], order[place]) !== 0;
  const partitions = findRuns(count, (place) => differs(partitionBy, place));
  const peers = findRuns(count, (place) => partitions.starts[place] === place || differs(orderBy, place));
  return { order, orderBy, partitions, peers };
}

function findRuns(count: number, startsRun: (place: number) => boolean): Runs {
  const starts = new Int32Array(count);
  const ends = new Int32Array(count);
  for (let place = 1; place < count; place++) starts[place] = startsRun(place) ? place : starts[place - 1];
  for (let place = count - 1, end = count; place >= 0; place--) {
    ends[place] = end;
    if (starts[place] === place) end = place;
  }
  return { starts, ends };
}

/** A result for each place. */
export function forEachPlace<T>({ order }: WindowLayout, result: (place: number) => T): T[] {
  const results: T[] = [];
  for (let place = 0; place < order.length; place++) results.push(result(place));
  return results;
}
