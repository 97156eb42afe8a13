// The public types that generated declarations are written in.

/**
 * Rows, one at a time. A `for...of` loop closes it; otherwise read it to its end or call `close`.
 *
 * @example
 * for (const order of openOrders.open(db)) console.log(order.id);
 */
export interface Cursor<Row> extends Iterator<Row, undefined> {
  return(): IteratorResult<Row, undefined>;
  close(): void;
  [Symbol.iterator](): Cursor<Row>;
}

/** `params` may be left out only if nothing in it is required. */
type WithParams<Params, Rest extends unknown[] = []> = undefined extends Params
  ? [params?: Params, ...Partial<Rest>]
  : Record<never, never> extends Params
    ? [params?: Params, ...Partial<Rest>]
    : [params: Params, ...Partial<Rest>];

interface Statement {
  readonly sql: string;
  readonly columns: readonly Readonly<{ name: string; key: string; type: string; nullable: boolean }>[];
  readonly parameters: readonly Readonly<{ name?: string; type: string }>[];
}

/**
 * A compiled statement that returns rows. It keeps no state between calls.
 *
 * @example
 * const rows = topCustomers.all({ customers, orders }, { since: '2026-01-01' });
 */
export interface QueryActivation<Sources, Params, Row, Values = unknown[]> extends Statement {
  all(sources: Sources, ...rest: WithParams<Params>): Row[];
  /** The first row. A query stops there. */
  get(sources: Sources, ...rest: WithParams<Params>): Row | undefined;
  /** Every row as an array. */
  values(sources: Sources, ...rest: WithParams<Params>): Values[];
  /** Hands each row to `visit`, until that returns false. */
  each(sources: Sources, params: WithParams<Params>[0], visit: (row: Row) => unknown): void;
  /** A name lets UPDATE and DELETE refer to the cursor with WHERE CURRENT OF. */
  open(sources: Sources, ...rest: WithParams<Params, [options: { name?: string }]>): Cursor<Row>;
}

/**
 * A compiled statement that changes data.
 *
 * @example
 * const { changes } = cancelOrder.run(db, { id: 7 });
 */
export interface WriteActivation<Sources, Params> extends Statement {
  run(sources: Sources, ...rest: WithParams<Params>): { changes: number };
}

/**
 * A compiled statement with every method, such as a write with RETURNING.
 *
 * @example
 * const added = addOrder.get(db, { customerId: 7, total: 19.99 });
 */
export interface Activation<Sources, Params, Row, Values = unknown[]>
  extends QueryActivation<Sources, Params, Row, Values>, WriteActivation<Sources, Params> {}
