// Validates defaults, generated columns and checks when DDL defines them. What they use lands in the context.
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { CheckConstraint, Expression } from '../../../grammar/index.js';
import type { Field, SqlType } from '../../../runtime/values/types.js';
import type { BindContext } from '../context.js';
import { findNodes } from '../syntax-search.js';
import { bindCondition, bindExpression } from '../expressions/index.js';
import { rootScope } from '../scope.js';
import { assign, isAssignable } from '../types/index.js';
import { isDerbyDefault, isDerbyDefaultCall } from './derby-defaults.js';
import { badDefault, badGeneratedType, checkOfOtherColumn, generatedFromGenerated } from './errors.js';
import { columnsFor, fieldsNamed, type NamedFields, rowScope } from './rules.js';

/** An expression over `row`, which has a column for each of the table's. `fields` are those that it uses. */
export type RowExpression = Readonly<{ value: Expr; row: readonly Column[]; fields: readonly number[] }>;

/** The default's value, converted for the column. */
export function bindDefault(syntax: Expression, column: Field, context: BindContext): Expr {
  const { dialect } = context;
  const isDerby = dialect === 'derby';
  if (isDerby && syntax.kind === 'FunctionCall' && !isDerbyDefaultCall(syntax)) throw badDefault(column, syntax.span);
  const value = bindExpression(syntax, rootScope(context, 'DEFAULT'), column.type);
  const suits = isDerby
    ? isDerbyDefault(syntax, value.type, column.type)
    : isAssignable(value.type, column.type, dialect);
  if (!suits) throw badDefault(column, syntax.span);
  return assign(value, column.type, syntax.span, dialect);
}

/**
 * A generated column's value. Without a declared `type`, the column takes the value's. `generated` names all the
 * table's generated columns, which need not be among its `columns` yet.
 */
export function bindGenerated(
  syntax: Expression,
  type: SqlType | undefined,
  table: NamedFields,
  generated: readonly string[],
  context: BindContext,
): RowExpression {
  for (const { parts, span } of findNodes(syntax, 'ColumnReference')) {
    const [{ name }] = table.columns.some((column) => column.name === parts[0].name) ? parts : parts.slice(-1);
    if (generated.includes(name)) throw generatedFromGenerated(name, span);
  }
  const used = new Set<string>();
  const row = columnsFor(table.columns, context);
  const value = bindExpression(syntax, rowScope(table, row, 'GENERATED', context, used), type);
  if (type && !isAssignable(value.type, type, context.dialect)) throw badGeneratedType(value.type, type, syntax.span);
  return {
    value: type ? assign(value, type, syntax.span, context.dialect) : value,
    row,
    fields: fieldsNamed(table, used),
  };
}

export function bindCheck(
  { condition, column }: CheckConstraint,
  table: NamedFields,
  context: BindContext,
): RowExpression {
  const used = new Set<string>();
  const row = columnsFor(table.columns, context);
  const value = bindCondition(condition, rowScope(table, row, 'CHECK', context, used));
  if (context.dialect === 'derby' && column && [...used].some((name) => name !== column.name)) {
    throw checkOfOtherColumn(column, condition.span);
  }
  return { value, row, fields: fieldsNamed(table, used) };
}
