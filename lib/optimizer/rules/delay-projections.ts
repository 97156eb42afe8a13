import { freeColumns } from '../../../codegen/ir/columns.js';
import type { Computed, Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { project } from '../walk.js';

/**
 * A subquery in the select list need only run for the rows that are returned. The rows are sorted again above it, which
 * leaves it free to become a join.
 *
 *   before: Limit(10, Sort(a.n, Project(x = (subquery), a)))
 *   after:  Sort(a.n, Project(x = (subquery), Limit(10, Sort(a.n, a))))
 */
export function delayProjections(plan: Plan): Plan {
  if (plan.kind !== 'Limit' || plan.input.kind !== 'Sort' || plan.input.input.kind !== 'Project') return plan;
  const sort = plan.input;
  const { input, computed } = plan.input.input;
  if (!computed.some(({ value }) => hasSubquery(value)) || isVolatile(sort)) return plan;
  if (sort.keys.some(({ value }) => hasSubquery(value))) return plan;

  const needed = new Set(sort.keys.flatMap(({ value }) => [...freeColumns(value)]));
  const [early, late]: Computed[][] = [[], []];
  for (const item of computed.toReversed()) {
    const isEarly = needed.has(item.column.id);
    if (isEarly) for (const id of freeColumns(item.value)) needed.add(id);
    (isEarly ? early : late).push(item);
  }
  if (!late.some(({ value }) => hasSubquery(value))) return plan;
  const limited: Plan = { ...plan, input: { ...sort, input: project(input, early.reverse()) } };
  return { ...sort, input: project(limited, late.reverse()) };
}
