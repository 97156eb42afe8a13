import type { Field } from '../../runtime/values/types.js';

export interface IndexInfo {
  readonly name: string;
  /** The name of the constraint that the index backs, if any. */
  readonly constraint?: string;
  /** Positions in the table's columns. */
  readonly columns: readonly number[];
  /** Whether no two rows share a key without NULLs at any time. False for a deferrable constraint. */
  readonly unique: boolean;
}

/** What the optimizer and the code generator know of a table. */
export interface TableInfo {
  readonly schema: string;
  readonly name: string;
  /** The keys that lead to the table in `sources`. No two tables share a path. */
  readonly path: readonly string[];
  /** The name as a user would write it, for messages and generated names. */
  readonly label: string;
  /** A short digest of everything that code compiled for this table relies on. */
  readonly signature: string;
  readonly columns: readonly Field[];
  readonly indexes: readonly IndexInfo[];
  /** Foreign keys, for estimates only. */
  readonly references?: readonly Readonly<{ columns: readonly number[]; schema: string; name: string }>[];
  readonly layout: 'rows' | 'columns';
  /**
   * Where the rows are when a statement runs. A build cannot tell, so it says `either`. Nobody has checked an array:
   * unless the rows are `stored`, keys and NOT NULL may guide estimates, but a result must not depend on them unchecked.
   */
  readonly residence: 'stored' | 'array' | 'either';
}
