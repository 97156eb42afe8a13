import type { ResultColumn } from '../../../codegen/ir/statement.js';
import type { Modification } from '../../../codegen/ir/write.js';
import type { NamedTable, SelectItem } from '../../../grammar/index.js';
import type { Table } from '../../catalog/index.js';
import { bindResultColumns } from '../query/index.js';
import { nestedScope, type Scope } from '../scope.js';
import { scanTarget } from './target.js';

export type BoundModification = Readonly<{ modification: Modification; results: readonly ResultColumn[] }>;

/** The items see the changed row, and whatever `scope` does. */
export function bindReturning(
  items: readonly SelectItem[],
  table: Table,
  syntax: NamedTable,
  scope: Scope,
): Pick<Modification, 'returning'> & Pick<BoundModification, 'results'> {
  if (items.length === 0) return { results: [] };
  const { ranges, row } = scanTarget(table, syntax, scope);
  const columns = [...scope.columns, ...ranges.flatMap((range) => range.columns)];
  const bound = bindResultColumns(items, nestedScope(scope, 'RETURNING', [...scope.ranges, ...ranges], columns));
  const results = bound.map(({ name, key, value: { type, nullable } }) => {
    return { name, key, type, nullable, column: scope.context.ids.column(name, type, nullable) };
  });
  return { returning: { row, values: bound.map(({ value }) => value) }, results };
}
