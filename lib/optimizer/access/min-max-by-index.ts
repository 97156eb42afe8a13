import { constant, isNull, not, ref } from '../../../codegen/ir/build.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { canCopy, copyOf } from '../analysis/copy.js';
import type { Context } from '../context.js';
import { restrict } from '../walk.js';
import { avoidSort } from './avoid-sorts.js';
import { asFilteredScan } from './index-probe.js';

const ONE = constant(1, { kind: 'BIGINT' });

/**
 * The least or greatest value of an indexed column is in the first row of the index that passes the filters. Each
 * aggregate takes its own search, so several are split up only if the table cannot be an array.
 *
 *   before: Aggregate(MAX(a.k), Scan(a))
 *   after:  Aggregate(MAX(a.k), Limit(1, Scan(a using the index on k in reverse)))
 */
export function minMaxByIndex(plan: Plan, context: Context): Plan {
  if (plan.kind !== 'Aggregate' || plan.keys.length > 0 || plan.aggregates.length === 0) return plan;
  const scan = asFilteredScan(plan.input)?.scan;
  if (!scan || (plan.aggregates.length > 1 && scan.table.residence !== 'stored')) return plan;
  const parts: Plan[] = [];
  for (const call of plan.aggregates) {
    if ((call.function !== 'MIN' && call.function !== 'MAX') || call.filter) return plan;
    const [argument] = call.args;
    if (argument.kind !== 'ColumnRef' || (parts.length > 0 && !canCopy(plan.input))) return plan;
    const original = { plan: plan.input, columns: [argument.column] };
    const source = parts.length === 0 ? original : copyOf(original, context.ids);
    const value = ref(source.columns[0]);
    const descending = call.function === 'MAX';
    const input = { ...restrict(source.plan, value.nullable ? [not(isNull(value))] : []), rows: plan.input.rows };
    const sort: Plan = {
      kind: 'Sort',
      input,
      keys: [{ value, descending, nullsFirst: descending }],
      top: ONE,
      rows: 1,
    };
    const ordered = avoidSort(sort, context);
    if (ordered === sort) return plan;
    parts.push({
      ...plan,
      aggregates: [{ ...call, args: [value] }],
      input: { kind: 'Limit', input: ordered, count: ONE, rows: 1 },
    });
  }
  return parts.reduce((left, right) => ({ kind: 'Join', type: 'inner', left, right, rows: 1 }));
}
