import type { Plan, Sort, SortKey } from '../../../codegen/ir/plan.js';
import { fieldsOf } from '../analysis/references.js';
import type { Context } from '../context.js';
import type { Estimator } from '../estimates/estimator.js';
import { countOf, rowsOf } from '../estimates/rows.js';
import { leastBy } from '../lists.js';
import { equalSearch, fixedPrefix, rangeSearch, usableIndexes, withAccess, type Choice } from './access-paths.js';
import { asFilteredScan, type FilteredScan } from './index-probe.js';
import { isIndexedInOrder, restrictionsOf } from './restrictions.js';
import { FETCH_BY_INDEX, SCAN_STORED_ROW } from '../estimates/costs.js';

const SORT_ROW = 100;

/**
 * Rows that come through an index are in its order, and stay so while they stream through filters and joins. A table
 * that may turn out to be an array keeps the sort, to be skipped at run time.
 *
 *   before: Sort(a.k, Scan(a))
 *   after:  Scan(a using the index on k)
 */
export function avoidSort(plan: Plan, { estimator }: Context): Plan {
  if (plan.kind !== 'Sort') return plan;
  let orderedBy: Sort['orderedBy'];
  const reorder = (node: Plan): Plan => {
    const filtered = asFilteredScan(node);
    if (filtered) {
      const choice = orderedSearch(filtered, plan, estimator);
      if (!choice) return node;
      orderedBy = filtered.scan.table;
      const scan = withAccess(filtered.scan, choice);
      return node.kind === 'Restrict' ? { ...node, input: scan } : scan;
    }
    if (node.kind === 'Project' || node.kind === 'Restrict') return { ...node, input: reorder(node.input) };
    if ((node.kind !== 'Join' && node.kind !== 'HashJoin') || node.type === 'full') return node;
    if (node.kind === 'Join' || node.build === 'right') return { ...node, left: reorder(node.left) };
    return node.type === 'inner' ? { ...node, right: reorder(node.right) } : node;
  };
  const input = reorder(plan.input);
  if (!orderedBy) return plan;
  return orderedBy.residence === 'stored' ? input : { ...plan, input, orderedBy };
}

/** The cheapest search that yields the rows in the sort's order, if it costs less than sorting them. */
function orderedSearch({ scan, conjuncts }: FilteredScan, sort: Sort, estimator: Estimator): Choice | undefined {
  const indexes = usableIndexes(scan);
  if (indexes.length === 0 || (scan.access?.kind === 'equal' && scan.access.repeated)) return undefined;
  const restrictions = restrictionsOf(scan, conjuncts);
  const fields = fieldsOf(scan);
  const fieldOf = ({ value }: SortKey): number =>
    value.kind === 'ColumnRef' ? (fields.get(value.column.id) ?? -1) : -1;
  const keys = sort.keys.filter((key) => !restrictions.get(fieldOf(key))?.equal);
  const reverse = keys.at(0)?.descending ?? false;
  const fits = (key: SortKey, field: number | undefined): boolean =>
    fieldOf(key) === field &&
    isIndexedInOrder(key.value.type) &&
    key.descending === reverse &&
    (key.nullsFirst === reverse || !scan.table.columns[field].nullable);

  const choices = indexes.flatMap((index) => {
    const prefix = fixedPrefix(scan, index, restrictions);
    const rest = scan.table.indexes[index].columns.slice(prefix.length);
    if (keys.length === 0 || !keys.every((key, i) => fits(key, rest.at(i)))) return [];
    return rangeSearch(equalSearch(scan, index, prefix, estimator), restrictions.get(rest[0]), reverse, estimator);
  });
  const best = leastBy(choices, ({ rows }) => rows);
  const sorted = rowsOf(sort.input);
  const wantedShare = sort.top ? Math.min(1, countOf(sort.top) / sorted) : 1;
  const sorting = rowsOf(scan) * (scan.access ? FETCH_BY_INDEX : SCAN_STORED_ROW) + sorted * wantedShare * SORT_ROW;
  return best && best.rows * wantedShare * FETCH_BY_INDEX <= sorting ? best : undefined;
}
