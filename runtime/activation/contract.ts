// What a generated module hands to the runtime, and what it is handed when it runs.
import type { TableData } from '../storage/contract.js';

/** How a module names a table that it uses. */
export interface TableReference {
  /** The keys that lead to the table in `sources`. */
  readonly path: readonly string[];
  /** For messages, where the path will not do. */
  readonly label?: string;
  /** Must equal the signature of a Database's table, or the module is stale. */
  readonly signature: string;
}

/** A table that is open for one call: the caller's rows, or a Database's. */
export interface Source {
  readonly table: TableReference;
  /** Null for the caller's rows. */
  readonly data: TableData | null;
  /** The caller's rows. Empty for a Database's table. */
  readonly rows: readonly unknown[];
  /** The positions to visit are those below this. */
  readonly length: number;
  /** Moves a streamed source on: `rows[0]` is then its next row. False at the end, and for any other source. */
  advance(): boolean;
}

/** Where a running statement puts its results. */
export interface Output {
  /** Whether rows are wanted as arrays rather than objects. */
  readonly arrays: boolean;
  /** Whether the statement should stop, or if it streams, yield. Rows pushed meanwhile are kept or dropped as needed. */
  readonly full: boolean;
  /** The number of rows that a write changed. */
  changes: number;
  /** What the latest procedure returned. */
  resultSets?: Record<string, unknown>[][];
  /** An updatable query also gives the row's position in its table. */
  push(row: unknown, position?: number): void;
  /** Registers work for when the call ends, however it ends. */
  onClose(action: () => void): void;
}

/** What every activation is made from: `query(definition)`, `streamingQuery(definition)` or `write(definition)`. */
export interface Definition<Result> {
  /** The runtime version that the module was generated for. */
  readonly version: number;
  readonly sql: string;
  readonly columns: readonly Readonly<{ name: string; key: string; type: string; nullable: boolean }>[];
  readonly parameters: readonly Readonly<{ name?: string; type: string }>[];
  /** What a positioned UPDATE or DELETE may change through the query's cursor. */
  readonly updatable?: Readonly<{
    table: TableReference;
    fields: readonly number[];
    /** True if any row of the table passes the query's WHERE clause. */
    matches?(sources: unknown, params: unknown, out: Output): true | undefined;
  }>;
  /** A generator function for a streaming query: it yields whenever `out.full` is set. */
  execute(sources: unknown, params: unknown, out: Output): Result;
}
