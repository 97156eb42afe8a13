import type { Value } from '../../values/types.js';

export interface KeyColumn {
  /** The column's number in its table. */
  readonly field: number;
  readonly values: readonly Value[];
  /** Whether every value is a 32-bit integer or NULL. */
  readonly int32: boolean;
  compare(left: Value, right: Value): number;
}

/** What a table keeps up to date as its rows change. Keys are not copied, but read from the table's columns. */
export interface KeyStructure {
  readonly key: readonly KeyColumn[];
  add(position: number): void;
  /** Must be called while the row still has the key that it was added with. */
  remove(position: number): void;
}

/** Ascending order, with NULLs last and equal to each other. */
export function compareCells(column: KeyColumn, left: Value, right: Value): number {
  if (left === right) return 0;
  if (left === null) return 1;
  if (right === null) return -1;
  // What is searched for may be a bigint even if no cell is.
  return typeof left === 'number' && typeof right === 'number' ? left - right : column.compare(left, right);
}

/** Compares the leading columns of a row's key with `prefix`. */
export function comparePrefix(key: readonly KeyColumn[], position: number, prefix: readonly Value[]): number {
  for (let i = 0; i < prefix.length; i++) {
    const order = compareCells(key[i], key[i].values[position], prefix[i]);
    if (order !== 0) return order;
  }
  return 0;
}

export function compareKeys(key: readonly KeyColumn[], left: number, right: number): number {
  for (let i = 0; i < key.length; i++) {
    const order = compareCells(key[i], key[i].values[left], key[i].values[right]);
    if (order !== 0) return order;
  }
  return 0;
}
