import type { Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { columnIds, usesNoColumn, usesOnly } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { rowsWanted } from '../refinements/top-n.js';

/**
 * A left join yields at least one row for each left row. So if the order depends on the left side alone, the first rows
 * of the join come from the first rows of that side, and only those need be joined.
 *
 *   before: Limit(10, Sort(a.n, Join(left, a, b)))
 *   after:  Limit(10, Sort(a.n, Join(left, Limit(10, Sort(a.n, a)), b)))
 */
export function limitBeforeLeftJoin(plan: Plan): Plan {
  if (plan.kind !== 'Limit' || plan.input.kind !== 'Sort') return plan;
  const sort = plan.input;
  const count = rowsWanted(plan);
  if (!count || !usesNoColumn(count) || hasSubquery(count) || isVolatile(plan)) return plan;
  if (!sort.keys.every(({ value }) => isSafe(value) && !hasSubquery(value))) return plan;
  const canOrder = (input: Plan): boolean => sort.keys.every(({ value }) => usesOnly(value, columnIds(input)));
  const limit = (node: Plan): Plan | undefined => {
    if (node.kind === 'Project') {
      const input = limit(node.input);
      return input && { ...node, input };
    }
    if (node.kind !== 'Join' || node.type !== 'left' || !canOrder(node.left)) return undefined;
    return { ...node, left: limit(node.left) ?? { kind: 'Limit', count, input: { ...sort, input: node.left } } };
  };
  const input = limit(sort.input);
  return input ? { ...plan, input: { ...sort, input } } : plan;
}
