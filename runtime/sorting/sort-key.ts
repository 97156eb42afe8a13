import type { Value } from '../values/types.js';

/** One sort key's value for every row. */
export interface SortColumn {
  readonly values: ArrayLike<Value>;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
  /** The ascending order of two values that are not NULL. */
  readonly compare: (a: never, b: never) => number;
}

/** The order of two of the key's values. */
export function compareByKey({ descending, nullsFirst, compare }: SortColumn, a: Value, b: Value): number {
  if (a === b) return 0;
  if (a === null || b === null) return (a === null) === nullsFirst ? -1 : 1;
  return descending ? compare(b as never, a as never) : compare(a as never, b as never);
}
