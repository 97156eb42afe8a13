import { compare, conjunctsOf } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { JoinKey, Plan, Scan } from '../../../codegen/ir/plan.js';
import { usesNoColumn } from '../analysis/references.js';
import type { Estimator } from '../estimates/estimator.js';
import { estimated, rowsOf } from '../estimates/rows.js';
import { leastBy } from '../lists.js';
import { restrict } from '../walk.js';
import { chooseAccessPath, equalSearch, fixedPrefix, usableIndexes, withAccess } from './access-paths.js';
import { restrictionsOf } from './restrictions.js';

/** If an index leaves out some of the keys, more rows than this for each probe make a hash table the better choice. */
const MOST_ROWS_PER_PARTIAL_PROBE = 12;

export type FilteredScan = Readonly<{ scan: Scan; conjuncts: readonly Expr[] }>;

/** The inner side of nested loops, and the rows that it visits for each outer row. */
export type Probe = Readonly<{ plan: Plan; visited: number }>;

export function asFilteredScan(plan: Plan): FilteredScan | undefined {
  if (plan.kind === 'Scan') return { scan: plan, conjuncts: [] };
  if (plan.kind !== 'Restrict' || plan.input.kind !== 'Scan') return undefined;
  return { scan: plan.input, conjuncts: conjunctsOf(plan.predicate) };
}

export function keyConjunct({ left, right, nullsMatch }: JoinKey): Expr {
  return compare(nullsMatch ? 'same' : '=', right, left);
}

/**
 * A scan that finds through an index the rows that pass `keys`, which are equalities with values of an outer row. With
 * `repeated`, there are many such rows.
 */
export function probeByIndex(
  { scan, conjuncts }: FilteredScan,
  keys: readonly Expr[],
  repeated: boolean,
  estimator: Estimator,
): Probe | undefined {
  const indexes = usableIndexes(scan);
  if (indexes.length === 0 || keys.length === 0) return undefined;
  const restrictions = restrictionsOf(scan, [...keys, ...conjuncts]);
  const choices = indexes
    .map((index) => equalSearch(scan, index, fixedPrefix(scan, index, restrictions), estimator))
    .filter(({ used, rows }) => {
      const covered = keys.filter((key) => used.includes(key)).length;
      const isForced = scan.overrides?.index !== undefined;
      return covered === keys.length || (covered > 0 && (isForced || rows <= MOST_ROWS_PER_PARTIAL_PROBE));
    });
  const best = leastBy(choices, ({ rows }) => rows);
  if (best?.access.kind !== 'equal') return undefined;
  const input = withAccess(scan, { ...best, access: { ...best.access, repeated } });
  return probeOf(input, [...keys, ...conjuncts], estimator);
}

/** A scan that searches an index for the range that `tests` give, which compare with values of an outer row. */
export function probeByRange(
  { scan, conjuncts }: FilteredScan,
  tests: readonly Expr[],
  estimator: Estimator,
): Probe | undefined {
  const input = chooseAccessPath({ ...scan, access: undefined }, [...tests, ...conjuncts], estimator);
  if (usesNoColumn(input)) return undefined;
  // A range that depends on a row is a window of some kind, which is narrow if both its ends do.
  const isWindow = input.access?.kind === 'range' && input.access.lower && input.access.upper;
  const rows = isWindow ? Math.sqrt(estimator.rowsOf(scan.table)) : input.rows;
  return probeOf({ ...input, rows }, conjuncts, estimator);
}

function probeOf(input: Scan, conjuncts: readonly Expr[], estimator: Estimator): Probe {
  return { plan: estimated(restrict(input, conjuncts), estimator), visited: rowsOf(input) };
}
