// The public types that routines are written in.
import type { Activation } from '../activation/types.js';
import type { Database } from '../storage/types.js';

/**
 * The `this` of a procedure.
 *
 * @example
 * export function closeAccount(this: ProcedureContext<Database<Tables>>, id: number) {
 *   deleteAccount.run(this.database, { id });
 * }
 */
export interface ProcedureContext<Db = Database> {
  /** The database of the statement that called the procedure, for precompiled statements. */
  readonly database: Db;
  /** For SQL text. Only a connection has a compiler, so in a generated module, reading this is an error. */
  readonly connection: ProcedureConnection;
}

/** The part of a connection that runs statements. */
export interface ProcedureConnection {
  exec(script: string): void;
  execute(sql: string, params?: object): Readonly<{ rows: unknown[][]; changes: number }>;
  prepare<Row = Record<string, unknown>>(
    sql: string,
  ): {
    all(params?: object): Row[];
    get(params?: object): Row | undefined;
    run(params?: object): { changes: number };
  };
}

/**
 * The state of one group of a user-defined aggregate. NULLs are never passed in.
 *
 * @example
 * export class Product implements Aggregator<number, number> {
 *   total = 1;
 *   accumulate(value: number) { this.total *= value; }
 *   terminate() { return this.total; }
 * }
 */
export interface Aggregator<Input, Output> {
  /** Called once, after the constructor. */
  init?(): void;
  accumulate(value: Input): void;
  /** Takes in what `later` has seen, and leaves `later` as it is. It makes sliding window frames fast. */
  merge?(later: this): void;
  /** The result so far. Over a window, more values may follow. */
  terminate(): Output;
}

export type ResultSet = Record<string, unknown>[];

/**
 * What `run` gives for a CALL.
 *
 * @example
 * const { balance } = withdraw.run(db, { account: 7, amount: 20 }).output;
 */
export interface CallResult<Output> {
  changes: number;
  /** The OUT and INOUT parameters, or the result of `? = CALL`. */
  output: Output;
  resultSets: ResultSet[];
}

/**
 * A compiled CALL. Its one row holds the output parameters. Without any, its rows are those of the first result set.
 *
 * @example
 * const { output, resultSets } = monthlyReport.run(db, { month: 3 });
 */
export interface CallActivation<Sources, Params, Row = Record<string, unknown>, Values = unknown[]> extends Activation<
  Sources,
  Params,
  Row,
  Values
> {
  run(...args: Parameters<Activation<Sources, Params, Row>['run']>): CallResult<Row>;
}
