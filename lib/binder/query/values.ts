// VALUES as a query. INSERT binds its own rows, straight to the table's types.
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression, Values } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindExpression, isUntyped } from '../expressions/index.js';
import { nestedScope, type Scope } from '../scope.js';
import { TEXT } from '../types/index.js';
import { shareType } from './column-types.js';
import { onlyParametersInColumn, unevenRows } from './errors/index.js';
import { type BoundQuery, type ExpectedTypes, positionLabel, queryOf } from './relations.js';

export function bindValues({ rows, span }: Values, outer: Scope, expectedTypes?: ExpectedTypes): BoundQuery {
  const scope = nestedScope(outer, 'VALUES', []);
  const first = rows[0].items;
  for (const row of rows)
    if (row.items.length !== first.length) throw unevenRows(row.items.length, first.length, row.span);
  const series = first.map((_, i) =>
    bindColumn(
      rows.map(({ items }) => items[i]),
      scope,
      expectedTypes?.[i],
    ),
  );
  const columns = series.map(({ type, values }) =>
    scope.context.ids.column(
      'value',
      type,
      values.some((value) => value.nullable),
    ),
  );
  const tuples = rows.map((_, row) => series.map(({ values }) => values[row]));
  const labels = first.map((item, i) => positionLabel(i, item.span));
  return queryOf({ plan: { kind: 'Values', columns, tuples, span }, columns }, labels);
}

function bindColumn(
  items: readonly Expression[],
  scope: Scope,
  expectedType: SqlType | undefined,
): Readonly<{ type: SqlType; values: readonly Expr[] }> {
  const { dialect } = scope.context;
  const isDerby = dialect === 'derby';
  // Under Derby only INSERT gives a NULL its type, and a parameter takes the type of the last row that has one.
  const waits = (item: Expression): boolean => isUntyped(item) && !(isDerby && item.kind === 'NullLiteral');
  const early = items.map((item) => (waits(item) ? undefined : bindExpression(item, scope, expectedType)));
  const typed = early.flatMap((value, i) => (value ? { type: value.type, span: items[i].span } : []));
  let siblingType = expectedType;
  if (typed.length > 0 && typed.length < items.length) {
    siblingType = isDerby ? (expectedType ?? typed[typed.length - 1].type) : shareType(typed, 'VALUES', dialect).type;
  }
  if (!siblingType && typed.length === 0 && isDerby && items.length > 1) throw onlyParametersInColumn(items[0].span);

  const bound = items.map((item, i) => early[i] ?? bindExpression(item, scope, widened(item, siblingType, scope)));
  if (bound.length === 1) return { type: bound[0].type, values: bound };
  const parts = bound.map(({ type }, i) => ({ type, span: items[i].span }));
  const { type, convert } = shareType(parts, 'VALUES', dialect);
  return { type, values: bound.map(convert) };
}

/** The length of a literal beside it says nothing about the text that a parameter brings. */
function widened(item: Expression, type: SqlType | undefined, { context }: Scope): SqlType | undefined {
  const isText = type?.kind === 'CHAR' || type?.kind === 'VARCHAR';
  return isText && item.kind !== 'NullLiteral' && context.dialect !== 'derby' ? TEXT : type;
}
