// The public types of a Database.

declare const rowType: unique symbol;

/**
 * A table of a Database. Statements read it through its indexes, and only such a table can be changed.
 *
 * @example
 * upsert.run({ ...db.tables, incoming });
 */
export interface StoredTable<Row> {
  /** The number of rows. */
  readonly size: number;
  /** Only for the type checker. */
  readonly [rowType]: Row;
}

/**
 * What a query can read a table from.
 *
 * @example
 * const orders: RowSource<Order> = useSample ? sampleOrders : db.tables.orders;
 */
export type RowSource<Row> = Iterable<Row> | StoredTable<Row>;

/**
 * What fills a table in the column layout: rows, an array per column, or an Apache Arrow table.
 *
 * @example
 * const readings: ColumnSource<Reading> = { sensor: ['a', 'b'], level: Float64Array.of(0.5, 0.7) };
 */
export type ColumnSource<Row> =
  | Iterable<Row>
  | { readonly [Key in keyof Row]: ArrayLike<Row[Key]> }
  | { readonly numRows: number; getChild(name: never): unknown };

/**
 * The contents of a Database as plain JSON data.
 *
 * @example
 * localStorage.setItem('shop', JSON.stringify(db.snapshot()));
 */
export interface Snapshot {
  readonly format: 'furlong-snapshot';
  readonly version: number;
}

/**
 * Tables in memory, with their indexes, constraints and transactions.
 *
 * @example
 * const db = createDatabase({ customers });
 * db.transaction(() => addOrder.run(db, order));
 */
export interface Database<Tables = Readonly<Record<string, unknown>>> {
  readonly tables: Tables;
  readonly inTransaction: boolean;
  /** Runs `work`, and undoes its changes if it throws. Transactions nest. An async function is refused. */
  transaction<Result>(work: () => Result): Result;
  begin(): void;
  commit(): void;
  rollback(): void;
  snapshot(): Snapshot;
  /** Replaces every row and counter. If the snapshot is refused, nothing changes. */
  restore(snapshot: Snapshot): void;
}
