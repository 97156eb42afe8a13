import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { fieldsOf } from '../analysis/references.js';
import type { Estimator } from '../estimates/estimator.js';
import { leastBy } from '../lists.js';
import { usableIndexes } from './access-paths.js';
import { asFilteredScan } from './index-probe.js';

/** A hash join that needs only the rows whose `keys` it has stored. A key that cannot be computed here is undefined. */
export type KeyFilter = Readonly<{
  join: number;
  keys: readonly (Expr | undefined)[];
  /** For each key, whether NULL matches NULL. An index cannot be searched for that. */
  nullsMatch: readonly boolean[];
  matchRate: number;
  builtRows: number;
}>;

/** Lets a scan that has no better access path search an index for a join's keys, should they turn out to be few. */
export function offerJoinKeys(plan: Plan, filters: readonly KeyFilter[], estimator: Estimator): Plan {
  const scan = filters.length > 0 ? asFilteredScan(plan)?.scan : undefined;
  if (!scan || scan.access) return plan;
  const fields = fieldsOf(scan);
  const offers = filters.flatMap(({ join, keys, nullsMatch, builtRows }) => {
    const keyFields = keys.map((key, i) =>
      key?.kind === 'ColumnRef' && !(nullsMatch[i] && key.nullable) ? fields.get(key.column.id) : undefined,
    );
    return usableIndexes(scan).flatMap((index) => {
      const places = scan.table.indexes[index].columns.map((field) => keyFields.indexOf(field));
      const leading = places.includes(-1) ? places.slice(0, places.indexOf(-1)) : places;
      const share = builtRows / estimator.distinctTuples(leading.flatMap((place) => keys[place] ?? []));
      return leading.length === 0 ? [] : { access: { kind: 'joinKeys', index, join, keys: leading } as const, share };
    });
  });
  const access = leastBy(offers, ({ share }) => share)?.access;
  if (!access) return plan;
  return plan.kind === 'Restrict' ? { ...plan, input: { ...scan, access } } : { ...scan, access };
}
