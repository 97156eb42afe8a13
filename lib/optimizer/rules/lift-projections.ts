import type { Join, Plan, Project } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { usesAny } from '../analysis/references.js';
import { inlinerOf } from '../analysis/substitution.js';
import { project, restrict } from '../walk.js';

/**
 * Flattens views. The select list of a view stands between its joins and those of the query that uses it. Once it is
 * above them all, they can be done in any order.
 *
 *   before: Join(Project(x = a.n + 1, Join(a, b)), c, on x > c.n)
 *   after:  Project(x = a.n + 1, Join(Join(a, b), c, on a.n + 1 > c.n))
 */
export function liftProjections(plan: Plan): Plan {
  if (plan.kind === 'Project') return project(plan.input, plan.computed);
  if (plan.kind === 'Restrict' && isLiftable(plan.input) && !isVolatile(plan.predicate)) {
    const predicate = inlinerOf(plan.input.computed)(plan.predicate);
    return predicate ? project(restrict(plan.input.input, [predicate]), plan.input.computed) : plan;
  }
  if (plan.kind !== 'Join' || plan.type === 'full') return plan;
  const { left, right } = plan;
  const overLeft = isLiftable(left) ? lift(plan, 'left', left) : undefined;
  // A left join pads what its right side computes, constants too.
  const overRight = plan.type === 'inner' && isLiftable(right) ? lift(overLeft ?? plan, 'right', right) : undefined;
  const lifted = [overLeft && left, overRight && right].flatMap((side) =>
    side?.kind === 'Project' ? side.computed : [],
  );
  return project(overRight ?? overLeft ?? plan, lifted);
}

function isLiftable(plan: Plan): plan is Project {
  if (plan.kind !== 'Project') return false;
  const source = plan.input.kind === 'Restrict' ? plan.input.input : plan.input;
  return source.kind === 'Join' && !plan.computed.some(({ value }) => isVolatile(value) || hasSubquery(value));
}

/** The join without the projection on one of its sides. */
function lift(join: Join, side: 'left' | 'right', { input, computed }: Project): Join | undefined {
  if (side === 'left' && usesAny(join.right, new Set(computed.map(({ column }) => column.id)))) return undefined;
  const on = join.on && inlinerOf(computed)(join.on);
  return join.on && !on ? undefined : { ...join, [side]: input, on };
}
