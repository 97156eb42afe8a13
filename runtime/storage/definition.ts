// What a schema module or a connection tells storage about its tables and sequences.
import type { TableReference } from '../activation/contract.js';
import type { Converter } from '../values/boundary/nested.js';
import type { Exact, Field, Value } from '../values/types.js';
import type { PackedTable } from './contract.js';
import type { Engine } from './engine.js';

interface IndexDefinition {
  /** For messages: the constraint's name, if the index backs one. */
  readonly name: string;
  /** Positions in the table's columns. */
  readonly columns: readonly number[];
  /** Whether repeats of this key are looked for. True for a deferrable constraint too. */
  readonly unique: boolean;
  /** Whether two NULLs make a duplicate, as they do under CREATE UNIQUE INDEX but not under a UNIQUE constraint. */
  readonly nullsEqual?: boolean;
}

export interface CounterDefinition {
  readonly start: Exact;
  readonly increment: Exact;
  readonly min: Exact;
  readonly max: Exact;
  readonly cycle: boolean;
}

export interface SequenceDefinition extends CounterDefinition {
  readonly schema: string;
  readonly name: string;
}

/** A row that is being loaded. A column that the caller left out is undefined. */
export type PartialRow = (Value | undefined)[];

/** The caller's rows as lists of unconverted cells. */
export interface RawRows {
  /** How many there are, or 0 if that is unknown. */
  readonly expected: number;
  /** `visit` may overwrite the cells. */
  forEach(visit: (cells: unknown[]) => void): void;
}

/** The code behind `WITH (layout = 'columns')`. A definition names it, so that other bundles go without. */
export interface Layout {
  /** Undefined for a source that does not hold columns. */
  readColumns(table: TableShape, source: unknown): RawRows | undefined;
  pack(fields: readonly Field[], columns: readonly (readonly Value[])[]): PackedTable;
  unpack(fields: readonly Field[], table: PackedTable): Value[][];
}

/** Each column names its own converter, so that a bundle holds only those of the types in use. */
export type StoredColumn = Field & Readonly<{ convert: Converter }>;

export interface TableShape extends TableReference {
  readonly columns: readonly StoredColumn[];
  /** `columnLayout`, for a read-only table in typed arrays. */
  readonly layout?: Layout;
}

export interface TableDefinition extends TableShape {
  readonly indexes: readonly IndexDefinition[];
  readonly identity?: CounterDefinition & Readonly<{ column: number }>;
  /** Gives a loaded row its defaults and generated columns. Its identity is already filled in. */
  complete?(row: PartialRow, database: Engine): void;
}

export interface SchemaDefinition {
  /** The runtime version that the module was generated for. */
  readonly version: number;
  readonly tables: readonly TableDefinition[];
  readonly sequences: readonly SequenceDefinition[];
  /** Throws if any row breaks a CHECK, a foreign key or a generated column's rule. Runs after loading and restoring. */
  verify?(database: Engine): void;
}
