import type { ColumnReference, Expression } from './expressions.js';
import type { Identifier, QualifiedName, SyntaxNode } from './names.js';
import type { NamedTable, Query, SelectItem, TableReference, With } from './queries.js';

export type IsolationLevel = 'READ UNCOMMITTED' | 'READ COMMITTED' | 'REPEATABLE READ' | 'SERIALIZABLE';

/** A query as a whole statement. */
export type QueryStatement = SyntaxNode<
  'QueryStatement',
  { query: Query; updatability?: Updatability; isolation?: IsolationLevel }
>;
/** `FOR UPDATE [OF columns]`, or `FOR READ ONLY` and `FOR FETCH ONLY`. */
export type Updatability = SyntaxNode<'Updatability', { mode: 'UPDATE' | 'READ ONLY'; columns: readonly Identifier[] }>;

/** Derby lets a target column be qualified, as in `INSERT INTO t (t.a)` and `SET t.a = 1`. */
export type Assignment = SyntaxNode<'Assignment', { column: ColumnReference; value: Expression }>;

export type Insert = SyntaxNode<
  'Insert',
  {
    with?: With;
    table: NamedTable;
    columns: readonly ColumnReference[];
    /** Absent for DEFAULT VALUES. */
    source?: Query;
    onConflict?: OnConflict;
    returning: readonly SelectItem[];
  }
>;

/** With neither `columns` nor `constraint`, any unique key counts. DO NOTHING has no `assignments`. */
export type OnConflict = SyntaxNode<
  'OnConflict',
  {
    columns: readonly Identifier[];
    constraint?: QualifiedName;
    action: 'NOTHING' | 'UPDATE';
    assignments: readonly Assignment[];
    where?: Expression;
  }
>;

export type Update = SyntaxNode<
  'Update',
  {
    with?: With;
    table: NamedTable;
    assignments: readonly Assignment[];
    /** Other tables, which are joined to the one that changes. */
    from?: readonly TableReference[];
    where?: Expression;
    /** The cursor of WHERE CURRENT OF. */
    currentOf?: Identifier;
    returning: readonly SelectItem[];
  }
>;

export type Delete = SyntaxNode<
  'Delete',
  {
    with?: With;
    table: NamedTable;
    from?: Update['from'];
    where?: Expression;
    currentOf?: Identifier;
    returning: readonly SelectItem[];
  }
>;

export type Merge = SyntaxNode<
  'Merge',
  {
    with?: With;
    target: NamedTable;
    source: TableReference;
    on: Expression;
    clauses: readonly MergeClause[];
    returning: readonly SelectItem[];
  }
>;

/** Updates and deletes are WHEN MATCHED, and inserts WHEN NOT MATCHED. */
export type MergeClause = MergeUpdate | MergeDelete | MergeInsert;
export type MergeUpdate = SyntaxNode<'MergeUpdate', { condition?: Expression; assignments: readonly Assignment[] }>;
export type MergeDelete = SyntaxNode<'MergeDelete', { condition?: Expression }>;
export type MergeInsert = SyntaxNode<
  'MergeInsert',
  { condition?: Expression; columns: readonly ColumnReference[]; values: readonly Expression[] }
>;

export type Truncate = SyntaxNode<'Truncate', { table: QualifiedName }>;

export type DmlStatement = Insert | Update | Delete | Merge | Truncate;
