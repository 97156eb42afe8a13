import type { Field, SqlType } from '../../runtime/values/types.js';
import type { Column, Span } from './expression.js';
import type { Plan } from './plan.js';
import type { TableInfo } from './table.js';
import type { Write } from './write.js';

export type ResultColumn = Field & Readonly<{ column: Column }>;

export interface ParameterInfo {
  /** Absent for a `?` marker. */
  readonly name?: string;
  /** The type that the activation reports. A Parameter node may ask for a wider one, to keep the caller's digits. */
  readonly type: SqlType;
  /** Whether leaving it out means NULL. */
  readonly optional: boolean;
}

/** What a positioned UPDATE or DELETE may do through a query's cursor. */
export type Updatable = Readonly<{ table: TableInfo; position: Column; fields: readonly number[] }>;

/** A CALL is a query of one row, which holds its output parameters. */
export type Query = Readonly<{
  kind: 'Query';
  plan: Plan;
  columns: readonly ResultColumn[];
  updatable?: Updatable;
  isCall?: boolean;
}>;

/** What the binder makes of a query or a DML statement, and what the optimizer and the code generator take. */
export interface BoundStatement {
  readonly sql: string;
  readonly span: Span;
  readonly parameters: readonly ParameterInfo[];
  readonly body: Query | Write;
  /** Every column, join and relation id in the statement is below this. */
  readonly nextId: number;
}
