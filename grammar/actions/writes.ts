import { assignmentCountMismatch, mergeTargetNotTable, syntaxError } from '../errors.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { permitStored } from './expressions.js';
import { asBody } from './queries.js';

export function target(
  name: S.QualifiedName,
  alias: S.Identifier | undefined,
  properties: readonly S.Property[],
  span: S.Span,
): S.NamedTable {
  const correlation: S.Correlation | undefined = alias && {
    kind: 'Correlation',
    name: alias,
    columns: [],
    span: alias.span,
  };
  return { kind: 'NamedTable', name, correlation, properties, span };
}

export function changedTable(
  [name, alias, properties]: readonly [S.QualifiedName, S.Identifier | undefined, readonly S.Property[] | undefined],
  span: S.Span,
  cx: Context,
): S.NamedTable {
  if (properties) cx.extension('optimizer overrides on the table of an UPDATE or DELETE', span);
  return target(name, alias, properties ?? [], span);
}

export function insert(
  [table, columns = [], source, onConflict, returning]: readonly [
    S.NamedTable,
    readonly S.ColumnReference[] | undefined,
    S.Query,
    S.OnConflict | undefined,
    readonly S.SelectItem[],
  ],
  span: S.Span,
  cx: Context,
): S.Insert {
  if (source.body.kind === 'Values' && asBody(source) === source) {
    cx.extension('ORDER BY, OFFSET or FETCH on the VALUES of an INSERT', source.span);
  }
  return { kind: 'Insert', table, columns, source, onConflict, returning, span };
}

export function assignment(column: S.ColumnReference, value: S.Expression, span: S.Span, cx: Context): S.Assignment {
  permitStored(value, cx);
  return { kind: 'Assignment', column, value, span };
}

/** `SET (a, b) = (1, 2)` */
export function rowAssignment(
  [columns, row]: readonly [readonly S.ColumnReference[], S.Expression],
  span: S.Span,
  cx: Context,
): S.Assignment[] {
  cx.extension('assignment to a list of columns', span);
  if (row.kind !== 'RowValue' && columns.length > 1)
    throw syntaxError('a list of columns takes a list of values', row.span);
  const values = row.kind === 'RowValue' && columns.length > 1 ? row.fields.map(({ value }) => value) : [row];
  if (values.length !== columns.length) throw assignmentCountMismatch(columns.length, values.length, span);
  return columns.map((column, index) => assignment(column, values[index], span, cx));
}

export function merge(
  [table, source, on, clauses, returning]: readonly [
    S.TableReference,
    S.TableReference,
    S.Expression,
    readonly S.MergeClause[],
    readonly S.SelectItem[],
  ],
  span: S.Span,
  cx: Context,
): S.Merge {
  if (table.kind !== 'NamedTable') throw mergeTargetNotTable(table.span);
  if (source.kind === 'Join') cx.extension('a join as the source of MERGE', source.span);
  return { kind: 'Merge', target: table, source, on, clauses, returning, span };
}

export function mergeInsert(
  [condition, columns = [], values]: readonly [
    S.Expression | undefined,
    readonly S.ColumnReference[] | undefined,
    readonly S.Expression[],
  ],
  span: S.Span,
  cx: Context,
): S.MergeInsert {
  for (const value of values) permitStored(value, cx);
  return { kind: 'MergeInsert', condition, columns, values, span };
}
