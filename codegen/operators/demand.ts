import { freeReferences, outputColumns, usedColumns } from '../ir/columns.js';
import type { Column } from '../ir/expression.js';
import type { Computed, Plan, Project } from '../ir/plan.js';
import { inputsOf } from '../ir/traverse.js';

/** Records, for each node that runs in the plan's own scope, which of its columns are used above it. */
export function recordNeeds(plan: Plan, wanted: readonly Column[], needs: Map<Plan, readonly Column[]>): void {
  const ids = new Set(wanted.map(({ id }) => id));
  const needed = outputColumns(plan).filter(({ id }) => ids.has(id));
  needs.set(plan, needed);
  if (plan.kind === 'UnionAll') {
    for (const input of plan.inputs)
      recordNeeds(
        input.plan,
        input.columns.filter((_, i) => ids.has(plan.columns[i].id)),
        needs,
      );
    return;
  }
  const inputs = inputsInScope(plan);
  if (inputs.length === 0) return;
  const below = [...needed, ...usedColumns(withoutUnneeded(plan, needed))];
  if (plan.kind === 'Join') below.push(...freeReferences(plan.right).values());
  for (const input of inputs) recordNeeds(input, below, needs);
}

function inputsInScope(plan: Plan): readonly Plan[] {
  if (plan.kind === 'Lookup' || plan.kind === 'Recursion') return [];
  return plan.kind === 'Join' && plan.type !== 'full' ? [plan.left] : inputsOf(plan);
}

/** The node less the values that nothing uses. */
export function withoutUnneeded<P extends Plan>(plan: P, needed: readonly Column[]): P {
  const isNeeded = ({ column }: { column: Column }): boolean => needed.some(({ id }) => id === column.id);
  switch (plan.kind) {
    case 'Project':
      return { ...plan, computed: neededValues(plan, needed) };
    case 'Aggregate':
      return {
        ...plan,
        aggregates: plan.aggregates.filter(isNeeded),
        carried: plan.carried?.filter((column) => isNeeded({ column })),
      };
    case 'Window':
      return { ...plan, calls: plan.calls.filter(isNeeded) };
    default:
      return plan;
  }
}

function neededValues({ computed }: Project, needed: readonly Column[]): Computed[] {
  const ids = new Set(needed.map(({ id }) => id));
  const kept: Computed[] = [];
  for (const item of computed.toReversed()) {
    if (!ids.has(item.column.id)) continue;
    kept.push(item);
    for (const id of freeReferences(item.value).keys()) ids.add(id);
  }
  return kept.reverse();
}
