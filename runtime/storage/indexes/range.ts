import type { Value } from '../../values/types.js';
import type { Bound, Index, Positions } from '../contract.js';
import { compareCells, comparePrefix } from './key.js';
import { OrderedIndex } from './ordered-index.js';
import { ListedPositions } from './positions.js';
import type { TableIndex } from './table-index.js';

/**
 * The rows that start with `prefix` and lie within the bounds. They come in ascending order of every column, NULLs
 * last, however the index was declared, or in the opposite order with `reverse`. Any bound excludes NULLs. This is not
 * a method, so that a bundle without range scans holds no tree.
 */
export function scanRange(
  index: Index,
  prefix: readonly Value[],
  lower: Bound | null,
  upper: Bound | null,
  reverse: boolean,
): Positions {
  const declared = index as TableIndex;
  const { key, store } = declared;
  if (prefix.includes(null) || lower?.value === null || upper?.value === null) {
    return new ListedPositions([], store.live);
  }
  const column = key[prefix.length];
  const precedes = (position: number, value: Value, orEquals: boolean): boolean => {
    const order = comparePrefix(key, position, prefix) || compareCells(column, column.values[position], value);
    return order < 0 || (orEquals && order === 0);
  };
  const tooLow = (position: number): boolean =>
    lower ? precedes(position, lower.value, !lower.inclusive) : comparePrefix(key, position, prefix) < 0;
  const lowEnough = (position: number): boolean => {
    if (upper) return precedes(position, upper.value, upper.inclusive);
    return lower ? precedes(position, null, false) : comparePrefix(key, position, prefix) <= 0;
  };
  declared.ordered ??= store.maintain(new OrderedIndex(key, store.positions()));
  return declared.ordered.between(tooLow, lowEnough, reverse, store.live);
}
