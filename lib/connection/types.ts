import type { Cursor } from '../../runtime/index.js';
import type { CallResult } from '../../runtime/index.js';
import type { LanguageOptions } from '../compile/options.js';

/**
 * What `connect` takes.
 *
 * @example
 * connect({ dialect: 'derby', modules: { './text.js': { slug } } });
 */
export interface ConnectOptions extends LanguageOptions {
  /** The modules that routines may name, by path. SQL text can reach no other code. */
  readonly modules?: Readonly<Record<string, object>>;
}

/** An array for `?` markers, or an object for `:name` markers. */
export type Params = readonly unknown[] | object;

export type ResultColumn = Readonly<{ name: string; key: string; type: string; nullable: boolean }>;

/**
 * What `execute` gives. `changes` counts the rows that were inserted, updated or deleted.
 *
 * @example
 * const { columns, rows } = connect().execute('SELECT 1 + 1 AS two'); // columns[0].key is 'two', and rows is [[2]]
 */
export interface Result {
  readonly columns: readonly ResultColumn[];
  readonly rows: unknown[][];
  readonly changes: number;
  /** For a CALL, whose one row holds its output parameters. */
  readonly resultSets?: Record<string, unknown>[][];
}

/**
 * A statement of a connection. It compiles itself again after DDL, or when a table has grown or shrunk a lot.
 *
 * @example
 * const inCity = connection.prepare<{ id: number }>('SELECT id FROM customers WHERE city = ?');
 * inCity.all(['Oslo']);
 */
export interface PreparedStatement<Row = Record<string, unknown>> {
  readonly sql: string;
  readonly columns: readonly ResultColumn[];
  readonly parameters: readonly Readonly<{ name?: string; type: string }>[];
  all(params?: Params): Row[];
  /** The first row. A query stops there. */
  get(params?: Params): Row | undefined;
  /** Every row as an array. */
  values(params?: Params): unknown[][];
  /** Hands each row to `visit`, until that returns false. */
  each(params: Params | undefined, visit: (row: Row) => unknown): void;
  /** A name lets UPDATE and DELETE refer to the cursor with WHERE CURRENT OF. */
  open(params?: Params, options?: { name?: string }): Cursor<Row>;
  /** Only a CALL gives more than `changes`. */
  run(params?: Params): { changes: number } & Partial<CallResult<Row>>;
}

/**
 * A database in memory, with a compiler of its own.
 *
 * @example
 * const connection = connect();
 * connection.attach('orders', [{ id: 1, total: 19.99 }]);
 * connection.execute('SELECT SUM(total) FROM orders').rows; // [[19.99]]
 */
export interface Connection {
  readonly inTransaction: boolean;
  /** Runs the statements of a script in order, and stops at the first that fails. */
  exec(script: string): void;
  /** Makes an array a table, read in place. Its columns are inferred, unless DDL has declared the table. */
  attach(name: string, rows: Iterable<object> | object): void;
  execute(sql: string, params?: Params): Result;
  prepare<Row = Record<string, unknown>>(sql: string): PreparedStatement<Row>;
  /** Runs `work`, and undoes its changes, DDL included, if it throws. Transactions nest. */
  transaction<Value>(work: () => Value): Value;
  begin(): void;
  commit(): void;
  rollback(): void;
}
