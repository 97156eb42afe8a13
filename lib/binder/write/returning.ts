import { freeColumns, outputColumns } from '../../../codegen/ir/columns.js';
import type { ResultColumn } from '../../../codegen/ir/statement.js';
import type { Modification } from '../../../codegen/ir/write.js';
import type { Delete, Insert, NamedTable, SelectItem, Update } from '../../../grammar/index.js';
import type { Table } from '../../catalog/index.js';
import { bindResultColumns } from '../query/index.js';
import { nestedScope, type Scope } from '../scope.js';
import { resolveTarget, scanTarget } from './target.js';

export type BoundModification = Readonly<{ modification: Modification; results: readonly ResultColumn[] }>;

/** Adds the RETURNING clause, and makes the source give the columns that it needs of `scope`. */
export function withReturning(
  modification: Modification,
  syntax: Insert | Update | Delete,
  scope: Scope,
): BoundModification {
  const table = resolveTarget(syntax.table.name, modification.verb, scope.context);
  const { returning, results } = bindReturning(syntax.returning, table, syntax.table, scope, modification.verb);
  const { plan, columns } = modification.source;
  const used = new Set(returning?.values.flatMap((value) => [...freeColumns(value)]));
  const more = used.size === 0 ? [] : outputColumns(plan).filter(({ id }) => used.has(id));
  return { modification: { ...modification, source: { plan, columns: [...columns, ...more] }, returning }, results };
}

/** The items see the changed row, and whatever `scope` does. As in PostgreSQL, only MERGE has its source first in `*`. */
export function bindReturning(
  items: readonly SelectItem[],
  table: Table,
  syntax: NamedTable,
  scope: Scope,
  verb: Modification['verb'],
): Pick<Modification, 'returning'> & Pick<BoundModification, 'results'> {
  if (items.length === 0) return { results: [] };
  const { ranges, row } = scanTarget(table, syntax, scope);
  const own = ranges.flatMap((range) => range.columns);
  const columns = verb === 'MERGE' ? [...scope.columns, ...own] : [...own, ...scope.columns];
  const bound = bindResultColumns(items, nestedScope(scope, 'RETURNING', [...scope.ranges, ...ranges], columns));
  const results = bound.map(({ name, key, value: { type, nullable } }) => {
    return { name, key, type, nullable, column: scope.context.ids.column(name, type, nullable) };
  });
  return { returning: { row, values: bound.map(({ value }) => value) }, results };
}
