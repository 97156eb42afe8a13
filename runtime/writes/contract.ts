// How a generated module describes what changing a table entails. An absent list is an empty one.
import type { Output, TableReference } from '../activation/contract.js';
import type { Engine } from '../storage/engine.js';
import type { Value } from '../values/types.js';

export type Row = Value[];

/** New values for some columns. Undefined leaves a column as it is. */
export type Assigned = readonly (Value | undefined)[];

export interface Constraint {
  readonly schema: string;
  readonly name: string;
  /** Whether it is deferred when a transaction starts. Absent unless it is deferrable. */
  readonly deferred?: boolean;
}

export interface Check extends Constraint {
  holds(columns: readonly (readonly Value[])[], position: number, database: Engine): boolean;
}

export interface DeferrableKey extends Constraint {
  readonly index: number;
}

export interface KeySide {
  readonly table: TableReference;
  readonly index: number;
  /** The columns of the other side that match those of the index. */
  readonly matches: readonly number[];
}

export interface ForeignKey extends Constraint {
  readonly child: KeySide;
  readonly parent: KeySide;
}

/** A foreign key that refers to the changed table. Without `restrict` or `change`, it takes no action. */
export interface Referrer {
  readonly foreignKey: ForeignKey;
  readonly restrict?: boolean;
  /** What happens to the children. It is a function because changes may form cycles. */
  readonly change?: () => Change;
  /** For SET NULL and SET DEFAULT, the values of that change's `fields`. */
  readonly values?: (database: Engine) => Assigned;
}

/** Fires once for a statement. A row trigger loops over the rows itself. */
export type Trigger = (
  database: Engine,
  params: undefined,
  out: Output,
  oldRows: readonly Row[],
  newRows: readonly Row[],
) => void;

/** What makes a row of a table. */
export interface Rules {
  readonly table: TableReference;
  /** Fills in the generated columns. */
  readonly generate?: (row: Row, database: Engine) => void;
  readonly checks?: readonly Check[];
  readonly parents?: readonly ForeignKey[];
}

export interface Change extends Rules {
  readonly event: 'INSERT' | 'UPDATE' | 'DELETE';
  /** The columns that an update sets. */
  readonly fields?: readonly number[];
  /** The numbers of the unique indexes that may have gained a duplicate. */
  readonly unique?: readonly number[];
  readonly keys?: readonly DeferrableKey[];
  readonly referrers?: readonly Referrer[];
  readonly before?: readonly Trigger[];
  readonly after?: readonly Trigger[];
}
