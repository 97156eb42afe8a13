import type { Expression } from './expressions.js';
import type { Identifier, Property, QualifiedName, SyntaxNode } from './names.js';
import type { Query } from './queries.js';
import type { CreateAggregate, CreateFunction, CreateProcedure } from './routines.js';
import type { Statement } from './statements.js';
import type { DataType } from './types.js';

/** `CREATE SCHEMA AUTHORIZATION u` has the name `u`. */
export type CreateSchema = SyntaxNode<
  'CreateSchema',
  { name: Identifier; authorization?: Identifier; ifNotExists: boolean }
>;

export type CreateTable = SyntaxNode<
  'CreateTable',
  {
    name: QualifiedName;
    ifNotExists: boolean;
    elements: readonly TableElement[];
    /** `WITH (layout = 'columns')`, with keys in lower case. Neither keys nor values are checked. */
    options: readonly Property[];
  }
>;

/** Under the Derby dialect, `withData` is always false. */
export type CreateTableAs = SyntaxNode<
  'CreateTableAs',
  { name: QualifiedName; ifNotExists: boolean; columns: readonly Identifier[]; query: Query; withData: boolean }
>;

/** DECLARE GLOBAL TEMPORARY TABLE. The parser has checked its options; a rollback always deletes the rows. */
export type DeclareTemporaryTable = SyntaxNode<
  'DeclareTemporaryTable',
  { name: QualifiedName; elements: readonly TableElement[]; onCommit: 'DELETE' | 'PRESERVE' }
>;

export type TableElement = ColumnDefinition | Constraint;

export type ColumnDefinition = SyntaxNode<
  'ColumnDefinition',
  {
    name: Identifier;
    /** Only a generated column can leave it out. */
    type?: DataType;
    notNull: boolean;
    /** At most one of these three is present. */
    default?: Expression;
    identity?: Identity;
    generated?: Expression;
    /** In the form of table constraints, with this column filled in. */
    constraints: readonly Constraint[];
  }
>;

/** `GENERATED {ALWAYS | BY DEFAULT} AS IDENTITY (...)` */
export type Identity = SyntaxNode<'Identity', { always: boolean; start?: bigint; increment?: bigint; cycle: boolean }>;

interface ConstraintFields {
  name?: QualifiedName;
  /** INITIALLY DEFERRED alone makes a constraint deferrable. */
  deferrable: boolean;
  initiallyDeferred: boolean;
}

export type Constraint = KeyConstraint | CheckConstraint | ForeignKeyConstraint;
export type KeyConstraint = SyntaxNode<
  'KeyConstraint',
  ConstraintFields & { primary: boolean; columns: readonly Identifier[] }
>;
/** `column` is the column in whose definition the check stands. */
export type CheckConstraint = SyntaxNode<
  'CheckConstraint',
  ConstraintFields & { condition: Expression; column?: Identifier }
>;
export type ReferentialAction = 'NO ACTION' | 'RESTRICT' | 'CASCADE' | 'SET NULL' | 'SET DEFAULT';
export type ForeignKeyConstraint = SyntaxNode<
  'ForeignKeyConstraint',
  ConstraintFields & {
    columns: readonly Identifier[];
    referencedTable: QualifiedName;
    referencedColumns: readonly Identifier[];
    onDelete: ReferentialAction;
    onUpdate: ReferentialAction;
  }
>;

export type AlterTable = SyntaxNode<'AlterTable', { table: QualifiedName; ifExists: boolean; action: AlterAction }>;

export type AlterAction =
  | SyntaxNode<'AddColumn', { column: ColumnDefinition; ifNotExists: boolean }>
  | SyntaxNode<'AddConstraint', { constraint: Constraint }>
  /** CASCADE is the default. */
  | SyntaxNode<'DropColumn', { column: Identifier; cascade: boolean; ifExists: boolean }>
  /** DROP PRIMARY KEY has no `name`. */
  | SyntaxNode<
      'DropConstraint',
      { type?: 'PRIMARY KEY' | 'UNIQUE' | 'FOREIGN KEY' | 'CHECK'; name?: QualifiedName; ifExists: boolean }
    >
  | SyntaxNode<'AlterColumn', { column: Identifier; change: ColumnChange }>
  /** `ALTER CONSTRAINT name ENFORCED`, which every constraint already is. */
  | SyntaxNode<'EnforceConstraint', { name: QualifiedName }>
  | SyntaxNode<'SetLockSize', { size: 'ROW' | 'TABLE' }>;

export type ColumnChange =
  | SyntaxNode<'SetDataType', { type: DataType }>
  | SyntaxNode<'SetNotNull', { notNull: boolean }>
  /** DROP DEFAULT has no `value`. */
  | SyntaxNode<'SetDefault', { value?: Expression }>
  | SyntaxNode<'SetIncrement', { increment: bigint }>
  | SyntaxNode<'RestartIdentity', { start: bigint }>
  | SyntaxNode<'SetGenerated', { always: boolean }>
  | SyntaxNode<'SetCycle', { cycle: boolean }>;

export type CreateIndex = SyntaxNode<
  'CreateIndex',
  { name: QualifiedName; ifNotExists: boolean; unique: boolean; table: QualifiedName; columns: readonly IndexColumn[] }
>;
export type IndexColumn = SyntaxNode<'IndexColumn', { name: Identifier; descending: boolean }>;

export type CreateView = SyntaxNode<
  'CreateView',
  { name: QualifiedName; ifNotExists: boolean; columns: readonly Identifier[]; query: Query }
>;

export type CreateSynonym = SyntaxNode<
  'CreateSynonym',
  { name: QualifiedName; ifNotExists: boolean; target: QualifiedName }
>;

/** NO MINVALUE and NO MAXVALUE leave the bound absent. */
export type CreateSequence = SyntaxNode<
  'CreateSequence',
  {
    name: QualifiedName;
    ifNotExists: boolean;
    type?: DataType;
    start?: bigint;
    increment?: bigint;
    minimum?: bigint;
    maximum?: bigint;
    cycle: boolean;
  }
>;

export type CreateTrigger = SyntaxNode<
  'CreateTrigger',
  {
    name: QualifiedName;
    ifNotExists: boolean;
    timing: 'BEFORE' | 'AFTER';
    event: 'INSERT' | 'UPDATE' | 'DELETE';
    /** `UPDATE OF columns` */
    columns: readonly Identifier[];
    table: QualifiedName;
    /** As written: whether they suit the event and `forEach` is not checked. */
    referencing: readonly Transition[];
    forEach: 'ROW' | 'STATEMENT';
    when?: Expression;
    /** A query, an INSERT, UPDATE, DELETE or MERGE, or a CALL. */
    action: Statement;
  }
>;
export type Transition = SyntaxNode<'Transition', { age: 'OLD' | 'NEW'; of: 'ROW' | 'TABLE'; name: Identifier }>;

export type ObjectType =
  'SCHEMA' | 'TABLE' | 'VIEW' | 'INDEX' | 'SYNONYM' | 'SEQUENCE' | 'TRIGGER' | 'FUNCTION' | 'PROCEDURE' | 'AGGREGATE';

/** The name of a SCHEMA is never qualified. Only the default dialect has CASCADE. `restrict` is whether it was written. */
export type Drop = SyntaxNode<
  'Drop',
  { type: ObjectType; name: QualifiedName; ifExists: boolean; cascade: boolean; restrict: boolean }
>;

/** The default dialect's `ALTER TABLE ... RENAME` arrives in these forms too. */
export type RenameTable = SyntaxNode<'RenameTable', { table: QualifiedName; to: QualifiedName }>;
export type RenameColumn = SyntaxNode<'RenameColumn', { table: QualifiedName; column: Identifier; to: Identifier }>;
export type RenameIndex = SyntaxNode<'RenameIndex', { index: QualifiedName; to: Identifier }>;

export type DdlStatement =
  | CreateSchema
  | CreateTable
  | CreateTableAs
  | DeclareTemporaryTable
  | AlterTable
  | CreateIndex
  | CreateView
  | CreateSynonym
  | CreateSequence
  | CreateTrigger
  | CreateFunction
  | CreateProcedure
  | CreateAggregate
  | Drop
  | RenameTable
  | RenameColumn
  | RenameIndex;
