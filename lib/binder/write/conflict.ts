import type { Conflict } from '../../../codegen/ir/write.js';
import type { NamedTable, OnConflict } from '../../../grammar/index.js';
import { resolveField, type Table } from '../../catalog/index.js';
import { bindCondition } from '../expressions/index.js';
import { nestedScope, rangeOf, type Scope } from '../scope.js';
import { bindAssignments } from './assignments.js';
import type { Changes } from './changes.js';
import { noConflictKey } from './errors.js';
import { columnsFor } from './rules.js';
import { scanTarget } from './target.js';

export function bindConflict(
  table: Table,
  target: NamedTable,
  syntax: OnConflict,
  scope: Scope,
  changes: Changes,
): Conflict {
  const indexes = conflictIndexes(table, syntax);
  if (syntax.action === 'NOTHING') return { indexes };
  const { ranges, position, row } = scanTarget(table, target, scope);
  const excluded = columnsFor(table.columns, scope.context);
  const proposed = rangeOf({ name: 'EXCLUDED', qualifiedOnly: true }, table.columns, excluded);
  const inner = nestedScope(scope, 'SET', [...ranges, proposed]);
  const { fields, values } = bindAssignments(table, target, syntax.assignments, inner);
  const when = syntax.where && bindCondition(syntax.where, { ...inner, clause: 'WHERE' });
  const branch = { when, change: changes.update(table, fields), values };
  return { indexes, update: { branch, existing: { position, row }, excluded } };
}

function conflictIndexes(table: Table, { columns, constraint, span }: OnConflict): number[] {
  const fields = new Set(columns.map((name) => resolveField(table, name)));
  const indexes = table.indexes.flatMap((index, i) => {
    const isNamed = constraint
      ? index.constraint === constraint.name.name && (constraint.schema?.name ?? table.schema) === table.schema
      : fields.size === 0 || (fields.size === index.columns.length && index.columns.every((one) => fields.has(one)));
    return index.unique && isNamed ? i : [];
  });
  if (indexes.length === 0 && (constraint || fields.size > 0)) throw noConflictKey(table, span);
  return indexes;
}
