// Rows are sorted by one key at a time. Each key is looked at only for the rows that still tie.
import { radixSort } from './radix.js';
import { ranksOf } from './ranks.js';
import { mergeSort } from './merge.js';
import type { SortColumn } from './sort-key.js';

/** Up to this many rows, comparing beats the set-up of a radix sort. */
const SHORT_RUN = 400;

interface RowOrder {
  /** The row at each place. */
  readonly rows: Int32Array;
  /** 1 at each place that does not tie with the one before, and after the last. */
  readonly breaks: Uint8Array;
}

/** The numbers of `count` rows, in stable order of the keys. */
export function sortRows(count: number, keys: readonly SortColumn[]): Int32Array {
  const order = unsorted(count);
  for (const key of keys) breakTies(order, key);
  return order.rows;
}

export function unsorted(count: number): RowOrder {
  const rows = new Int32Array(count);
  for (let i = 0; i < count; i++) rows[i] = i;
  const breaks = new Uint8Array(count + 1);
  breaks[0] = breaks[count] = 1;
  return { rows, breaks };
}

/** Sorts each run of tied rows by one more key. */
export function breakTies(order: RowOrder, key: SortColumn): void {
  const tied = tiedRows(order);
  if (tied.length > 0) sortRuns(order, tied, ranksOf(key, tied));
}

function tiedRows({ rows, breaks }: RowOrder): Int32Array {
  const tied = new Int32Array(rows.length);
  let count = 0;
  for (let place = 0; place < rows.length; place++) {
    tied[count] = rows[place];
    count += 1 - (breaks[place] & breaks[place + 1]);
  }
  return tied.subarray(0, count);
}

function sortRuns({ rows, breaks }: RowOrder, tied: Int32Array, ranks: Float64Array): void {
  const spare = {
    ranks: new Float64Array(Math.min(tied.length, SHORT_RUN)),
    rows: new Int32Array(Math.min(tied.length, SHORT_RUN)),
  };
  for (let place = 0, from = 0; from < tied.length;) {
    let length = 1;
    while (breaks[place + length] === 0) length++;
    if (length > 1) {
      if (length <= SHORT_RUN) mergeSort(ranks, tied, from, from + length, spare);
      else radixSort(ranks.subarray(from, from + length), tied.subarray(from, from + length));
      rows[place] = tied[from];
      for (let i = 1; i < length; i++) {
        rows[place + i] = tied[from + i];
        breaks[place + i] = +(ranks[from + i] !== ranks[from + i - 1]);
      }
      from += length;
    }
    place += length;
  }
}
