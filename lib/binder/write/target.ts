import type { Column } from '../../../codegen/ir/expression.js';
import type { Scan } from '../../../codegen/ir/plan.js';
import type { Modification } from '../../../codegen/ir/write.js';
import type { ColumnReference, NamedTable, QualifiedName } from '../../../grammar/index.js';
import { resolveField, resolveRelation, type Table } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { scanTable } from '../query/index.js';
import type { Range, Scope } from '../scope.js';
import { INTEGER } from '../types/index.js';
import { columnRepeated, targetIsAttached, targetIsReadOnly, targetIsView, wrongQualifier } from './errors.js';

/** The table that a statement changes, as its expressions see it. */
export interface TargetScan {
  readonly plan: Scan;
  readonly ranges: readonly Range[];
  readonly position: Column;
  readonly row: readonly Column[];
}

/** A table that is written to is a Database's, wherever its rows may be for a query. */
export function asStored(table: Table): Table {
  return table.residence === 'stored' ? table : { ...table, residence: 'stored' };
}

export function resolveTarget(name: QualifiedName, verb: Modification['verb'], context: BindContext): Table {
  const relation = resolveRelation(context, name);
  if (relation.kind === 'View') throw targetIsView(relation, verb, name.span);
  if (relation.layout === 'columns') throw targetIsReadOnly(relation, name.span);
  if (relation.residence === 'array') throw targetIsAttached(relation, name.span);
  context.dependencies.add('table', relation);
  return asStored(relation);
}

/** Each call gives new columns. */
export function scanTarget(table: Table, syntax: NamedTable, scope: Scope): TargetScan {
  const position = scope.context.ids.column('position', INTEGER, false);
  const { plan, ranges } = scanTable(table, syntax, scope, position);
  return { plan, ranges, position, row: plan.columns.map(({ column }) => column) };
}

/** The columns of an INSERT list or a SET clause. Without `syntax`, their qualifiers are not checked. */
export function assignedFields(
  table: Table,
  syntax: NamedTable | undefined,
  columns: readonly ColumnReference[],
  list: 'INSERT' | 'SET',
  context: BindContext,
): number[] {
  const used = context.dependencies.add('table', table);
  const names = [syntax?.name.name.name, list === 'SET' && syntax?.correlation?.name.name];
  const fields = new Set<number>();
  for (const { parts, span } of columns) {
    const qualifier = parts.at(-2);
    if (syntax && qualifier && !names.includes(qualifier.name)) throw wrongQualifier(table, qualifier);
    const field = resolveField(table, parts[parts.length - 1]);
    if (fields.has(field)) throw columnRepeated(table.columns[field], list, span);
    fields.add(field);
    used.add(table.columns[field].name);
  }
  return [...fields];
}
