import { ref } from '../../codegen/ir/build.js';
import type { Column, ColumnRef, Expr } from '../../codegen/ir/expression.js';
import type { Expression } from '../../grammar/index.js';
import type { Field } from '../../runtime/values/types.js';
import type { BindContext } from './context.js';
import type { QueryBlock } from './query/block.js';
import type { CommonTables } from './query/common-tables.js';

/** Where an expression stands. The groups are queries, changes, table definitions, and triggers and calls. */
export type Clause =
  | ('SELECT' | 'FROM' | 'ON' | 'WHERE' | 'GROUP BY' | 'HAVING' | 'ORDER BY' | 'OFFSET' | 'VALUES')
  | ('SET' | 'RETURNING' | 'MERGE')
  | ('CHECK' | 'DEFAULT' | 'GENERATED')
  | ('WHEN' | 'CALL');

/** A column as a name can reach it. */
export interface RangeColumn {
  readonly name: string;
  readonly key: string;
  readonly value: ColumnRef;
  /** It came from an expression without an alias, so its name is only its position. */
  readonly unnamed?: boolean;
  /** No DDL declared it, so its key in quotes finds it too. */
  readonly inferred?: boolean;
  /** `*` leaves it out. */
  readonly hidden?: boolean;
  /** The primary key of its table, if grouping by that key is enough to use the column. */
  readonly primaryKey?: readonly Column[];
  /** Takes the column's SQL name in its table when it is used. */
  readonly usage?: Readonly<{ columns: Set<string>; name: string }>;
}

/** A table as the names of a query see it. Only a table without a correlation name has a `schema`. */
export interface Range {
  readonly name?: string;
  /** The key of a table that no DDL declared, which in quotes finds it too. */
  readonly key?: string;
  readonly schema?: string;
  readonly columns: readonly RangeColumn[];
  /** Its columns must be qualified, as those of a trigger's transition rows are. */
  readonly qualifiedOnly?: boolean;
}

/** What an expression can see. It is plain data: `{ ...scope, clause }` is the same scope in another clause. */
export interface Scope {
  readonly context: BindContext;
  readonly clause: Clause;
  /** Where names are looked up next. */
  readonly parent?: Scope;
  readonly ranges: readonly Range[];
  /** What unqualified names and `*` reach. After NATURAL or USING, this is not just the columns of `ranges`. */
  readonly columns: readonly RangeColumn[];
  readonly commonTables?: CommonTables;
  /** In the clauses that are evaluated after grouping, the SELECT that collects aggregates and windows. */
  readonly block?: QueryBlock;
  /** The aliases of the select list, which the default dialect falls back on in later clauses. */
  readonly aliases?: ReadonlyMap<string, Expression>;
  /** The kind of call among whose arguments the expression stands. */
  readonly inside?: 'aggregate' | 'window';
  /** What a `CaseOperand` stands for. */
  readonly caseOperand?: Expr;
}

/** A scope in which no column is visible. */
export function rootScope(context: BindContext, clause: Clause = 'SELECT'): Scope {
  return { context, clause, ranges: [], columns: [] };
}

/** A scope over `ranges`, whose names hide those of `parent`. */
export function nestedScope(
  parent: Scope,
  clause: Clause,
  ranges: readonly Range[],
  columns: readonly RangeColumn[] = ranges.flatMap((range) => (range.qualifiedOnly ? [] : range.columns)),
): Scope {
  return { context: parent.context, clause, parent, ranges, columns, commonTables: parent.commonTables };
}

/** A scope and those around it, the innermost first. */
export function levelsOf(scope: Scope): Scope[] {
  const levels = [];
  for (let level: Scope | undefined = scope; level; level = level.parent) levels.push(level);
  return levels;
}

/** A range in which `fields[i]` names `columns[i]`. `used` collects the names of the fields that get used. */
export function rangeOf(
  table: Omit<Range, 'columns'>,
  fields: readonly Pick<Field, 'name' | 'key'>[],
  columns: readonly Column[],
  used?: Set<string>,
): Range {
  return {
    name: table.name,
    schema: table.schema,
    qualifiedOnly: table.qualifiedOnly,
    columns: fields.map(({ name, key }, i) => ({
      name,
      key,
      value: ref(columns[i]),
      usage: used && { columns: used, name },
    })),
  };
}
