// What generated code may rely on when it reads a table of a Database.
import type { Value } from '../values/types.js';

/** Row positions, one at a time. */
export interface Positions {
  /** The next position, or -1 at the end. */
  next(): number;
}

/** One end of a range, on the first index column after the prefix. */
export type Bound = Readonly<{ value: Value; inclusive: boolean }>;

/** Keys compare as in SQL, so trailing blanks do not count. A NULL argument matches no row. See also `scanRange`. */
export interface Index {
  /** The position of the row with this key, or -1. For an index of one column. */
  find(key: Value): number;
  /** The rows whose leading columns equal `prefix`, in any order. */
  equal(prefix: readonly Value[]): Positions;
  /** The rows that start with any of `prefixes`, each once, in any order. */
  anyOf(prefixes: readonly (readonly Value[])[]): Positions;
}

/**
 * The rows of a table, a column at a time. A row keeps its position for as long as this object lives: deleting leaves
 * a gap, and closing gaps makes a new TableData, so a scan that is under way stays valid.
 */
export interface TableData {
  /** One more than the last position in use. */
  readonly length: number;
  /** The number of rows. */
  readonly size: number;
  readonly columns: readonly (readonly Value[])[];
  /** 1 where a position holds a row, and 0 at a gap. */
  readonly live: readonly number[];
  /** In the order of the table's definition. */
  readonly indexes: readonly Index[];
}

/** A column of a table in the column layout. */
export interface PackedColumn {
  /**
   * The narrowest typed array that holds the values (0 and 1 for BOOLEAN), or a plain array if none does. For text and
   * binary types, positions in `dictionary`.
   */
  readonly values: ArrayLike<Value>;
  /** A text may stand here more than once. */
  readonly dictionary: readonly string[];
  /** 1 where the value is NULL. Empty for a NOT NULL column. */
  readonly nulls: Uint8Array;
}

export interface PackedTable {
  readonly length: number;
  readonly columns: readonly PackedColumn[];
}
