// INSERT ... VALUES. Each item is converted straight to its column's type, so rows of literals stay plain data.
import { BOOLEAN, constant, ref } from '../../../codegen/ir/build.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Relation } from '../../../codegen/ir/plan.js';
import { type FieldValue, ONE_ROW } from '../../../codegen/ir/write.js';
import type { Expression, Values } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Table } from '../../catalog/index.js';
import { bindExpression } from '../expressions/index.js';
import { incompatibleColumns, unevenRows } from '../query/errors/index.js';
import type { Scope } from '../scope.js';
import { assign, commonType } from '../types/index.js';
import { bindItems, defaultOf, requireAssignable } from './assignments.js';
import { wrongValueCount } from './errors.js';

/** `values` are computed from each row of `source`. A column without one takes its default. */
export type NewRows = Readonly<{ source: Relation; values: readonly FieldValue[] }>;

/** A column of the Values node, with its value in each row. */
type Series = Readonly<{ column: Column; values: readonly Expr[] }>;

export function bindInsertValues(table: Table, fields: readonly number[], { rows }: Values, scope: Scope): NewRows {
  const width = rows[0].items.length;
  for (const { items, span } of rows) if (items.length !== width) throw unevenRows(items.length, width, span);
  if (width !== fields.length) throw wrongValueCount(width, fields.length, rows[0].span);
  if (rows.length === 1) return { source: ONE_ROW, values: bindItems(table, fields, rows[0].items, scope) };

  const series: Series[] = [];
  const values = fields.flatMap((field, i) => {
    const items = rows.map((row) => row.items[i]);
    const value = bindColumn(table, field, items, scope, series);
    return value ? { field, value } : [];
  });
  const columns = series.map(({ column }) => column);
  const tuples = rows.map((_, row) => series.map((one) => one.values[row]));
  return { source: { plan: { kind: 'Values', columns, tuples }, columns }, values };
}

/** Adds the column's items to `series`, and gives its value. Where only some rows say DEFAULT, a flag tells which. */
function bindColumn(
  table: Table,
  field: number,
  items: readonly Expression[],
  scope: Scope,
  series: Series[],
): Expr | undefined {
  const { context } = scope;
  const target = table.columns[field];
  const { name, type } = target;
  const given = items.find((item) => item.kind !== 'Default');
  if (!given) return undefined;
  requireAssignable(target, given.span);
  const bound = items.map((item) => (item.kind === 'Default' ? undefined : bindExpression(item, scope, type)));
  if (context.dialect === 'derby') requireCommonType(bound, items);
  const add = (type: SqlType, values: readonly Expr[]): Expr => {
    const nullable = values.some((value) => value.nullable);
    const column = context.ids.column(name, type, nullable);
    series.push({ column, values });
    return ref(column);
  };
  const stored = add(
    type,
    bound.map((value, i) => (value ? assign(value, type, items[i].span, context.dialect) : constant(null, type))),
  );
  if (!bound.includes(undefined)) return stored;
  const isDefault = add(
    BOOLEAN,
    bound.map((value) => constant(!value, BOOLEAN)),
  );
  const branches = [{ when: isDefault, then: defaultOf(table, field, context, given.span) }];
  return { kind: 'Case', type, nullable: true, branches, otherwise: stored };
}

function requireCommonType(values: readonly (Expr | undefined)[], items: readonly Expression[]): void {
  let common: SqlType | undefined;
  values.forEach((value, i) => {
    if (!value || value.type.kind === common?.kind) return;
    const next = common ? commonType(common, value.type, 'derby') : value.type;
    if (common && !next) throw incompatibleColumns('VALUES', common, value.type, items[i].span);
    common = next;
  });
}
