import { ref } from '../../../codegen/ir/build.js';
import { type Modification, ONE_ROW } from '../../../codegen/ir/write.js';
import type { ColumnReference, Insert, NamedTable, Query } from '../../../grammar/index.js';
import type { Table } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { bindQuery } from '../query/index.js';
import type { Scope } from '../scope.js';
import { assign } from '../types/index.js';
import { requireAssignable, withDefaults } from './assignments.js';
import type { Changes } from './changes.js';
import { bindConflict } from './conflict.js';
import { wrongValueCount } from './errors.js';
import { bindInsertValues, type NewRows } from './insert-values.js';
import { assignedFields, resolveTarget } from './target.js';

export function bindInsert(syntax: Insert, scope: Scope, changes: Changes): Modification {
  const { context } = scope;
  const table = resolveTarget(syntax.table.name, 'INSERT', context);
  const fields = insertedFields(table, syntax.table, syntax.columns, context);
  const { source, values } = bindSource(table, fields, syntax.source, scope);
  const isOneRow = source === ONE_ROW;
  const identityField = table.columns.findIndex((column) => column.identity);
  return {
    kind: 'Modification',
    verb: 'INSERT',
    table,
    source,
    branches: [{ change: changes.insert(table), values: withDefaults(table, values, context, syntax.span) }],
    conflict: syntax.onConflict && bindConflict(table, syntax.table, syntax.onConflict, scope, changes),
    identityField: isOneRow && identityField >= 0 ? identityField : undefined,
  };
}

/** The listed columns, or all. */
export function insertedFields(
  table: Table,
  syntax: NamedTable,
  columns: readonly ColumnReference[],
  context: BindContext,
): number[] {
  if (columns.length > 0) return assignedFields(table, syntax, columns, 'INSERT', context);
  const used = context.dependencies.add('table', table);
  for (const { name } of table.columns) used.add(name);
  return [...table.columns.keys()];
}

function bindSource(table: Table, fields: readonly number[], query: Query | undefined, scope: Scope): NewRows {
  if (!query) return { source: ONE_ROW, values: [] };
  const { body, orderBy, offset, fetch, span } = query;
  if (body.kind === 'Values' && orderBy.length === 0 && !offset && !fetch && !query.with) {
    return bindInsertValues(table, fields, body, { ...scope, clause: 'VALUES' });
  }
  const types = fields.map((field) => table.columns[field].type);
  const { plan, columns } = bindQuery(query, scope, types);
  if (columns.length !== fields.length) throw wrongValueCount(columns.length, fields.length, span);
  for (const field of fields) requireAssignable(table.columns[field], span);
  return {
    source: { plan, columns: columns.map(({ column }) => column) },
    values: fields.map((field, i) => ({
      field,
      value: assign(ref(columns[i].column, columns[i].nullable), types[i], span, scope.context.dialect),
    })),
  };
}
