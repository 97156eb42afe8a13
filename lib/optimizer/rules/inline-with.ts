import { ref } from '../../../codegen/ir/build.js';
import type { Plan, With } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { groupBy } from '../lists.js';
import { mapChildPlans, nodesOf, project } from '../walk.js';

/**
 * A WITH query that is read once is a derived table, into which predicates can move. One that is never read is dropped.
 *
 *   before: With(w, definition, Restrict(p, SharedScan(w)))
 *   after:  Restrict(p, definition)
 */
export function inlineWith(root: Plan): Plan {
  const scans = nodesOf(root).filter((node) => node.kind === 'SharedScan');
  const readers = groupBy(scans, ({ id }) => id);
  const inlined = new Map<number, With>();
  const visit = (plan: Plan): Plan => {
    if (plan.kind === 'With' && (readers.get(plan.id)?.length ?? 0) <= 1 && !isVolatile(plan.definition.plan)) {
      inlined.set(plan.id, plan);
      return visit(plan.input);
    }
    const definition = plan.kind === 'SharedScan' && inlined.get(plan.id)?.definition;
    if (!definition) return mapChildPlans(plan, visit);
    const aliases = plan.columns.map((column, i) => ({ column, value: ref(definition.columns[i]) }));
    return project(visit(definition.plan), aliases);
  };
  return visit(root);
}
