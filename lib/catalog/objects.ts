// The objects of a catalog. All are immutable: DDL makes a new catalog, and a rollback keeps the old one.
import type { RoutineInfo } from '../../codegen/ir/routine.js';
import type { TableInfo } from '../../codegen/ir/table.js';
import type { ConstraintInfo } from '../../codegen/ir/write.js';
import type { CreateTrigger, Expression, Query, ReferentialAction, Span } from '../../grammar/index.js';
import type { CounterDefinition } from '../../runtime/storage/definition.js';
import type { Field, IntegerType } from '../../runtime/values/types.js';
import type { Dependency } from '../binder/dependencies.js';

export type ObjectName = Readonly<{ schema: string; name: string }>;

/** What stored syntax needs to be bound again, and to keep what it names from being dropped. */
export interface Stored {
  /** The schema of its unqualified names. */
  readonly defaultSchema: string;
  readonly dependencies: readonly Dependency[];
}

/** Its spans point into the text that defined it. */
export type StoredExpression = Stored & Readonly<{ syntax: Expression }>;

/** `schema` and `name` find the counter like a sequence. No sequence can have that name. */
export type Identity = CounterDefinition & ObjectName & Readonly<{ always: boolean }>;

export interface TableColumn extends Field {
  /** Unique in the table, and unchanged by ALTER and RENAME. */
  readonly id: number;
  /** At most one of these three is present. */
  readonly default?: StoredExpression;
  readonly identity?: Identity;
  readonly generated?: StoredExpression;
}

/** `fields` are positions in the table's columns, here and in every other constraint. */
export type Key = ConstraintInfo & Readonly<{ kind: 'Key'; primary: boolean; fields: readonly number[] }>;

export type Check = ConstraintInfo &
  Readonly<{ kind: 'Check'; condition: StoredExpression; fields: readonly number[] }>;

/** `fields[i]` refers to column `i` of the parent's key. */
export type ForeignKey = ConstraintInfo &
  Readonly<{
    kind: 'ForeignKey';
    fields: readonly number[];
    parent: ObjectName;
    parentKey: string;
    onDelete: ReferentialAction;
    onUpdate: ReferentialAction;
  }>;

export type Constraint = Key | Check | ForeignKey;

export type DeclaredIndex = Readonly<{
  name: string;
  unique: boolean;
  fields: readonly number[];
  descending: readonly boolean[];
}>;

export interface Trigger extends ObjectName, Stored {
  readonly syntax: CreateTrigger;
  /** The columns of UPDATE OF. Empty means any. */
  readonly fields: readonly number[];
}

/** What DDL says of a table. */
export interface TableDeclaration extends Omit<TableInfo, 'signature' | 'indexes'> {
  readonly kind: 'Table';
  /** Unique in the catalog, and unchanged by ALTER and RENAME. */
  readonly id: number;
  readonly columns: readonly TableColumn[];
  readonly constraints: readonly Constraint[];
  readonly declaredIndexes: readonly DeclaredIndex[];
  /** In the order of their creation. */
  readonly triggers: readonly Trigger[];
  /** The foreign keys that refer to this table, its own included. */
  readonly referrers: readonly Readonly<{ child: ObjectName; foreignKey: ForeignKey }>[];
  /** Whether its columns were inferred from attached rows. */
  readonly inferred?: boolean;
  readonly temporary?: Readonly<{ onCommit: 'DELETE' | 'PRESERVE' }>;
}

/** Its indexes are one for each key and foreign key, then the declared ones. */
export type Table = TableDeclaration & Pick<TableInfo, 'signature' | 'indexes'>;

/** A column that a table gains later is not among the view's `dependencies`, and its `*` does not cover it. */
export interface View extends ObjectName, Stored {
  readonly kind: 'View';
  readonly query: Query;
  readonly columns: readonly Field[];
}

export type Synonym = ObjectName & Readonly<{ kind: 'Synonym'; target: ObjectName }>;

/** These share one namespace. */
export type NamedRelation = Table | View | Synonym;

export type Sequence = ObjectName & CounterDefinition & Readonly<{ type: IntegerType }>;

export type RoutineKind = 'function' | 'procedure' | 'aggregate';

export interface Routine extends ObjectName {
  readonly info: RoutineInfo;
  /** Where its EXTERNAL NAME stands, if it is in a file. */
  readonly origin?: Readonly<{ text: string; span: Span }>;
}

export interface Schema {
  readonly name: string;
  /** The name as it was written. */
  readonly spelling: string;
  /** One of Derby's own, which can hold no user's object. */
  readonly system: boolean;
  readonly relations: ReadonlyMap<string, NamedRelation>;
  readonly sequences: ReadonlyMap<string, Sequence>;
  /** By `routineKey`. */
  readonly routines: ReadonlyMap<string, Routine>;
}

export interface Catalog {
  readonly currentSchema: string;
  readonly schemas: ReadonlyMap<string, Schema>;
  /** Their schema is SESSION, where they hide anything of the same name. */
  readonly temporaryTables: ReadonlyMap<string, Table>;
  /** Where the rows of a new table are. */
  readonly residence: 'stored' | 'either';
  readonly nextTableId: number;
}
