// From a column's name to its value, which after grouping is that of a key.
import type { Expr } from '../../../codegen/ir/expression.js';
import type { ColumnReference, Identifier, Span } from '../../../grammar/index.js';
import { bindExpression } from '../expressions/index.js';
import { rowOf } from '../expressions/nested.js';
import { fieldRef } from '../expressions/nodes.js';
import { levelsOf, type Scope } from '../scope.js';
import { columnNotFound, fieldNotFound, notARow } from './errors/index.js';
import { fieldNamed, type Found, lookUp, markUsed, rangesNamed, rangeWith } from './lookup.js';

export function resolveColumn(syntax: ColumnReference, scope: Scope): Expr {
  const value = findColumn(syntax, scope) ?? wholeRow(syntax, scope);
  if (!value) throw columnNotFound(syntax, scope);
  return value;
}

/** In the default dialect, the name of a table stands for a ROW of its columns. */
function wholeRow({ parts, span }: ColumnReference, scope: Scope): Expr | undefined {
  if (parts.length > 1 || scope.context.dialect === 'derby') return undefined;
  for (const level of levelsOf(scope)) {
    const [range] = rangesNamed(level, undefined, parts[0].name, false);
    const columns = range?.columns.filter(({ hidden, value }) => !hidden && value.type.kind !== 'XML');
    if (columns)
      return rowOf(
        columns.map((column) => valueOf({ column, level, fields: [] }, scope, span)),
        columns,
      );
  }
  return undefined;
}

export function findColumn(syntax: ColumnReference, scope: Scope): Expr | undefined {
  const found = lookUp(syntax, scope);
  if (found) return valueOf(found, scope, syntax.span);
  const aliased = syntax.parts.length === 1 ? scope.aliases?.get(syntax.parts[0].name) : undefined;
  return aliased && bindExpression(aliased, { ...scope, aliases: undefined });
}

export function valueOf(found: Found, scope: Scope, span: Span): Expr {
  const { column, level, fields } = found;
  markUsed(column);
  if (level !== scope && scope.context.dialect === 'derby') noteCorrelation(found, scope, span);
  const key = level.block?.keyOfColumn(found);
  if (key) return fields.slice(key.fields.length).reduce(fieldOf, key.value);
  const dependent = level.block?.dependent(column, scope.context);
  if (!dependent) level.block?.noteUngrouped({ column: column.name, clause: level.clause, span });
  return fields.reduce(fieldOf, dependent ?? column.value);
}

/** Derby keeps the columns of other queries out of a grouped select list, and correlated subqueries too. */
function noteCorrelation({ column, level }: Found, scope: Scope, span: Span): void {
  if (rangeWith(column, level.ranges)?.qualifiedOnly) return;
  for (let inner: Scope | undefined = scope; inner && inner !== level.parent; inner = inner.parent) {
    const { block, clause } = inner;
    if (clause !== 'HAVING') block?.noteUngrouped({ column: inner === scope ? column.name : undefined, clause, span });
  }
}

export function fieldOf(operand: Expr, name: Identifier): Expr {
  const { type } = operand;
  if (type.kind !== 'ROW') throw notARow(type, name);
  const field = fieldNamed(type, name);
  if (field < 0) throw fieldNotFound(type, name);
  return fieldRef(operand, type, field);
}
