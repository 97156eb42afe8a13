// What goes into a column: the value that the statement gives, or the column's own.
import { constant } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { FieldValue } from '../../../codegen/ir/write.js';
import type { Assignment, Expression, NamedTable, Span } from '../../../grammar/index.js';
import { nameOf, type Table, type TableColumn } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { bindAssigned } from '../expressions/index.js';
import { rootScope, type Scope } from '../scope.js';
import { generatedAssigned, identityAssigned } from './errors.js';
import { reopen } from './stored.js';
import { assignedFields } from './target.js';

/** The value of DEFAULT, for a column that is not generated. */
export function defaultOf(table: Table, field: number, context: BindContext, span: Span): Expr {
  const column = table.columns[field];
  const { identity, type } = column;
  if (identity) return { kind: 'NextValue', type, nullable: false, span, ...nameOf(identity), identityOf: table };
  if (!column.default) return constant(null, type);
  const stored = reopen(column.default, context, span);
  return bindAssigned(stored.syntax, rootScope(stored.context, 'DEFAULT'), type);
}

export function requireAssignable(column: TableColumn, span: Span): void {
  if (column.generated) throw generatedAssigned(column, span);
  if (column.identity?.always) throw identityAssigned(column, span);
}

/** `items[i]` goes to `fields[i]`. A generated column gets no value here. */
export function bindItems(
  table: Table,
  fields: readonly number[],
  items: readonly Expression[],
  scope: Scope,
): FieldValue[] {
  return fields.flatMap((field, i) => {
    const [column, item] = [table.columns[field], items[i]];
    if (item.kind === 'Default') {
      return column.generated ? [] : { field, value: defaultOf(table, field, scope.context, item.span) };
    }
    requireAssignable(column, item.span);
    return { field, value: bindAssigned(item, scope, column.type) };
  });
}

export function bindAssignments(
  table: Table,
  syntax: NamedTable | undefined,
  assignments: readonly Assignment[],
  scope: Scope,
): Readonly<{ fields: readonly number[]; values: readonly FieldValue[] }> {
  const columns = assignments.map(({ column }) => column);
  const items = assignments.map(({ value }) => value);
  const fields = assignedFields(table, syntax, columns, 'SET', scope.context);
  return { fields, values: bindItems(table, fields, items, scope) };
}

/** A whole new row, in the order of the table's columns. */
export function withDefaults(
  table: Table,
  given: readonly FieldValue[],
  context: BindContext,
  span: Span,
): FieldValue[] {
  const values = new Map(given.map(({ field, value }) => [field, value]));
  return table.columns.flatMap((column, field) =>
    column.generated ? [] : { field, value: values.get(field) ?? defaultOf(table, field, context, span) },
  );
}
