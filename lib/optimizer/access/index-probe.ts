import { compare, conjunctsOf } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { JoinKey, Plan, Restrict, Scan } from '../../../codegen/ir/plan.js';
import type { Estimator } from '../estimates/estimator.js';
import { estimated } from '../estimates/rows.js';
import { leastBy } from '../lists.js';
import { restrict } from '../walk.js';
import { equalSearch, fixedPrefix, usableIndexes, withAccess } from './access-paths.js';
import { restrictionsOf } from './restrictions.js';

/** If an index leaves out some of the keys, more rows than this for each probe make a hash table the better choice. */
const MOST_ROWS_PER_PARTIAL_PROBE = 12;

export type FilteredScan = Readonly<{ scan: Scan; conjuncts: readonly Expr[] }>;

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
): (Restrict & { input: Scan }) | undefined {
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
  const probe = estimated(restrict(input, [...keys, ...conjuncts]), estimator);
  return probe.kind === 'Restrict' ? { ...probe, input } : undefined;
}
