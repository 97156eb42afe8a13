import { radixSort } from './radix.js';
import { ranksOf } from './ranks.js';
import { compareRows, type SortColumn } from './sort-key.js';

/** Up to this many rows, comparing beats the set-up of a radix sort. */
const SHORT_RUN = 32;

/** The numbers of `count` rows, in stable order of the keys. */
export function sortRows(count: number, keys: readonly SortColumn[]): Int32Array {
  const order = rowNumbers(count);
  if (keys.length > 0) sortRun(order, 0, count, keys, 0);
  return order;
}

function rowNumbers(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** Sorts by one key, then sorts each run of ties by the next, so that later keys are looked at only where needed. */
function sortRun(order: Int32Array, from: number, to: number, keys: readonly SortColumn[], k: number): void {
  if (to - from <= SHORT_RUN) return insertionSort(order, from, to, keys, k);
  const rows = order.slice(from, to);
  const ranks = ranksOf(keys[k], rows);
  const places = sortRanks(ranks);
  for (let i = 0; i < places.length; i++) order[from + i] = rows[places[i]];
  if (k + 1 === keys.length) return;
  for (let start = 0, end = 1; end <= places.length; end++) {
    if (end < places.length && ranks[places[end]] === ranks[places[start]]) continue;
    if (end - start > 1) sortRun(order, from + start, from + end, keys, k + 1);
    start = end;
  }
}

function insertionSort(order: Int32Array, from: number, to: number, keys: readonly SortColumn[], k: number): void {
  for (let i = from + 1; i < to; i++) {
    const row = order[i];
    let place = i;
    for (; place > from && compareRows(keys, k, order[place - 1], row) > 0; place--) order[place] = order[place - 1];
    order[place] = row;
  }
}

function sortRanks(ranks: Float64Array): Int32Array {
  const places = rowNumbers(ranks.length);
  const words = new Uint32Array(ranks.length);
  const highest = offsetsOf(ranks, words);
  if (highest >= 0) {
    radixSort(places, words, highest);
    return places;
  }
  // A double's bits sort as it does once the sign is flipped, and for a negative number all the rest too.
  const bits = new Int32Array(ranks.buffer);
  for (let i = 0; i < words.length; i++) words[i] = bits[2 * i] ^ (bits[2 * i + 1] >> 31);
  radixSort(places, words, -1);
  for (let i = 0; i < words.length; i++) {
    const high = bits[2 * places[i] + 1];
    words[i] = high ^ ((high >> 31) | 0x80000000);
  }
  radixSort(places, words, -1);
  return places;
}

/** If the ranks are integers that lie close enough, writes them as small offsets and gives the highest. Else -1. */
function offsetsOf(ranks: Float64Array, words: Uint32Array): number {
  let low = Number.MAX_SAFE_INTEGER;
  let high = -low;
  for (let i = 0; i < ranks.length; i++) {
    const rank = ranks[i];
    if (Math.abs(rank) === Infinity) continue;
    if (!Number.isSafeInteger(rank)) return -1;
    if (rank < low) low = rank;
    if (rank > high) high = rank;
  }
  const highest = Math.max(high - low, 0) + 2;
  if (highest >= 2 ** 31) return -1;
  for (let i = 0; i < ranks.length; i++) words[i] = Math.min(Math.max(ranks[i] - low + 1, 0), highest);
  return highest;
}
