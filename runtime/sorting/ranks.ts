import type { Value } from '../values/types.js';
import type { SortColumn } from './sort-key.js';

/**
 * For each row of `order`, a number that sorts ascending as the key asks and is equal exactly where the values are.
 * NULL is an infinity.
 */
export function ranksOf(key: SortColumn, order: Int32Array): Float64Array {
  const { values } = key;
  const sign = key.descending ? -1 : 1;
  const nullRank = key.nullsFirst ? -Infinity : Infinity;
  const ranks = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) {
    const value = values[order[i]];
    // Adding zero makes -0 and 0 alike.
    if (typeof value === 'number') ranks[i] = value * sign + 0;
    else if (value === null) ranks[i] = nullRank;
    else return rankDistinct(key, order, ranks, sign, nullRank);
  }
  return ranks;
}

/** Sorts each distinct value once, however many rows share it. */
function rankDistinct(
  key: SortColumn,
  order: Int32Array,
  ranks: Float64Array,
  sign: number,
  nullRank: number,
): Float64Array {
  const codes = new Map<Value, number>();
  for (let i = 0; i < order.length; i++) {
    const value = key.values[order[i]];
    let code = codes.get(value);
    if (code === undefined) codes.set(value, (code = codes.size));
    ranks[i] = code;
  }
  const rankOfCode = new Float64Array(codes.size).fill(nullRank);
  const distinct = [...codes.keys()].filter((value) => value !== null) as never[];
  // The built-in order of strings is far quicker and nearly ours, which leaves the second sort almost nothing to do.
  if (typeof distinct[0] === 'string') distinct.sort();
  distinct.sort(key.compare);
  let rank = 0;
  distinct.forEach((value, i) => {
    if (i > 0 && key.compare(distinct[i - 1], value) !== 0) rank += sign;
    rankOfCode[codes.get(value) as number] = rank;
  });
  for (let i = 0; i < ranks.length; i++) ranks[i] = rankOfCode[ranks[i]];
  return ranks;
}
