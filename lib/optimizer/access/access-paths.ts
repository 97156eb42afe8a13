import type { Expr } from '../../../codegen/ir/expression.js';
import type { AccessPath, RangeBound, Scan } from '../../../codegen/ir/plan.js';
import { orient } from '../analysis/comparisons.js';
import type { Estimator } from '../estimates/estimator.js';
import { bounded } from '../estimates/rows.js';
import { measuredRange, selectivityOf } from '../estimates/selectivity.js';
import { leastBy } from '../lists.js';
import { restrictionsOf, type Restriction } from './restrictions.js';

/** Beyond this share of a table, a scan is faster than an index. */
const LARGEST_INDEXED_SHARE = 0.15;

/** An access path, the rows that it visits and the conjuncts that it rests on. */
export type Choice = Readonly<{ access: AccessPath; rows: number; used: readonly Expr[]; isMeasured: boolean }>;

/** The numbers of the indexes that a scan may use. */
export function usableIndexes({ table, overrides }: Scan): number[] {
  if (table.layout === 'columns' || table.residence === 'array' || overrides?.index === null) return [];
  return overrides?.index === undefined ? table.indexes.map((_, index) => index) : [overrides.index];
}

export function withAccess(scan: Scan, { access, rows }: Choice): Scan {
  return { ...scan, access, rows };
}

/** The scan with its cheapest access path. Without statistics to say otherwise, an index that fits is worth using. */
export function chooseAccessPath(scan: Scan, conjuncts: readonly Expr[], estimator: Estimator): Scan {
  const indexes = usableIndexes(scan);
  const isForced = typeof scan.overrides?.index === 'number';
  const rows = estimator.rowsOf(scan.table);
  if (indexes.length === 0 || (conjuncts.length === 0 && !isForced)) return { ...scan, rows };
  const restrictions = restrictionsOf(scan, conjuncts);
  const choices = indexes
    .flatMap((index) => searchesOf(scan, index, restrictions, estimator))
    .filter((choice) => isForced || (choice.used.length > 0 && !isUnselective(choice, rows)));
  const best = leastBy(choices, (choice) => choice.rows - choice.used.length / 100);
  return best ? withAccess(scan, best) : { ...scan, rows };
}

function isUnselective({ rows, isMeasured }: Choice, tableRows: number): boolean {
  return isMeasured && rows > Math.max(1, tableRows * LARGEST_INDEXED_SHARE);
}

/** The restrictions that fix the leading columns of an index. */
export function fixedPrefix(scan: Scan, index: number, restrictions: ReadonlyMap<number, Restriction>): Restriction[] {
  const prefix: Restriction[] = [];
  for (const field of scan.table.indexes[index].columns) {
    const restriction = restrictions.get(field);
    if (!restriction?.equal) break;
    prefix.push(restriction);
  }
  return prefix;
}

export function equalSearch(scan: Scan, index: number, prefix: readonly Restriction[], estimator: Estimator): Choice {
  const { unique, columns } = scan.table.indexes[index];
  const equalities = prefix.flatMap(({ equal }) => equal ?? []);
  const values = estimator.distinctTuples(prefix.map(({ column }) => column));
  return {
    access: { kind: 'equal', index, prefix: equalities.map(({ value }) => value), repeated: false },
    // A little less than one, so that a key wins against an index that merely seems as good.
    rows: unique && prefix.length === columns.length ? 0.9 : bounded(estimator.rowsOf(scan.table) / values),
    used: equalities.map(({ conjunct }) => conjunct),
    isMeasured: prefix.every(({ column }) => estimator.statisticsOf(column)?.distinct !== undefined),
  };
}

/** Visits, in order, the rows of an equal search that lie within the bounds on the next column. */
export function rangeSearch(
  equal: Choice,
  next: Restriction | undefined,
  reverse: boolean,
  estimator: Estimator,
): Choice {
  const { index } = equal.access;
  const prefix = 'prefix' in equal.access ? equal.access.prefix : [];
  const bound = (side: RangeBound | undefined): RangeBound | undefined =>
    side && { value: side.value, inclusive: side.inclusive, openIfNull: side.openIfNull };
  const used = [...new Set([next?.lower, next?.upper].flatMap((side) => side?.conjunct ?? []))];
  const comparisons = used.flatMap((conjunct) => orient(conjunct, (subject) => subject.kind === 'ColumnRef') ?? []);
  return {
    access: { kind: 'range', index, prefix, lower: bound(next?.lower), upper: bound(next?.upper), reverse },
    rows: bounded(equal.rows * selectivityOf(used, estimator)),
    used: [...equal.used, ...used],
    isMeasured: equal.isMeasured && comparisons.length > 0 && measuredRange(comparisons, estimator) !== undefined,
  };
}

function searchesOf(
  scan: Scan,
  index: number,
  restrictions: ReadonlyMap<number, Restriction>,
  estimator: Estimator,
): Choice[] {
  const prefix = fixedPrefix(scan, index, restrictions);
  const equal = equalSearch(scan, index, prefix, estimator);
  const next = restrictions.get(scan.table.indexes[index].columns[prefix.length]);
  const choices =
    prefix.length > 0 && !next?.lower && !next?.upper ? [equal] : [rangeSearch(equal, next, false, estimator)];
  if (!next?.list || !('prefix' in equal.access)) return choices;
  const list: Choice = {
    access: { kind: 'list', index, prefix: equal.access.prefix, list: next.list.value },
    rows: bounded(equal.rows * selectivityOf([next.list.conjunct], estimator)),
    used: [...equal.used, next.list.conjunct],
    isMeasured: equal.isMeasured && estimator.statisticsOf(next.column)?.distinct !== undefined,
  };
  return [list, ...choices];
}
