// `AS name (columns)`
import { ref } from '../../../codegen/ir/build.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import type { Correlation } from '../../../grammar/index.js';
import type { Range, RangeColumn } from '../scope.js';
import { repeatedColumnName, wrongNameCount } from './errors/index.js';
import type { BoundQuery, FromItem } from './relations.js';

type Names = Pick<Correlation, 'name' | 'columns'>;

/** The columns under the names of a column list, if there is one. */
export function renamed<Column extends Pick<RangeColumn, 'name' | 'key' | 'unnamed'>>(
  columns: readonly Column[],
  names: Names | undefined,
): readonly Column[] {
  if (!names || names.columns.length === 0) return columns;
  const seen = new Set<string>();
  for (const name of names.columns) if (seen.size === seen.add(name.name).size) throw repeatedColumnName(name);
  if (seen.size !== columns.length) throw wrongNameCount(names.name, seen.size, columns.length);
  return names.columns.map(({ name, spelling }, i) => ({ ...columns[i], name, key: spelling, unnamed: false }));
}

export function renameColumns({ plan, columns }: BoundQuery, names: Names): BoundQuery {
  return { plan, columns: renamed(columns, names) };
}

/** A table of a FROM list. Without a correlation name, it is known by `ownName`. */
export function tableItem(
  plan: Plan,
  ownColumns: readonly RangeColumn[],
  correlation: Correlation | undefined,
  ownName?: Omit<Range, 'columns'>,
): FromItem {
  const columns = renamed(ownColumns, correlation);
  return {
    plan,
    ranges: [correlation ? { name: correlation.name.name, columns } : { ...ownName, columns }],
    columns,
  };
}

export function queryItem(
  query: BoundQuery,
  correlation: Correlation | undefined,
  ownName?: Omit<Range, 'columns'>,
): FromItem {
  const columns = query.columns.map(({ name, key, unnamed, inferred, column }) => ({
    name,
    key,
    unnamed,
    inferred,
    value: ref(column),
  }));
  return tableItem(query.plan, columns, correlation, ownName);
}
