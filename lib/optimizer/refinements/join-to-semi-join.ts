import type { Expr } from '../../../codegen/ir/expression.js';
import type { AggregateCall, HashJoin, Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { changed, expressionsOf } from '../../../codegen/ir/traverse.js';
import { mirroredKey } from '../analysis/comparisons.js';
import { columnIds, usesAny } from '../analysis/references.js';
import { rowsOf } from '../estimates/rows.js';

/**
 * Under DISTINCT, MIN and MAX a repeated row changes nothing. So a table that gives none of its columns need only have
 * a match, and does not multiply the rows.
 *
 *   before: Distinct(c.city, HashJoin(inner, c, o))
 *   after:  Distinct(c.city, HashJoin(semi, c, o))
 */
export function joinToSemiJoin(plan: Plan): Plan {
  if (plan.kind !== 'Aggregate' || !plan.aggregates.every(ignoresRepeats) || isVolatile(plan)) return plan;
  return changed(plan, { input: withSemiJoins(plan.input, expressionsOf(plan)) });
}

function ignoresRepeats(call: AggregateCall): boolean {
  return typeof call.function === 'string' && (call.distinct || call.function === 'MIN' || call.function === 'MAX');
}

/** `above` holds the expressions that use the plan's rows. */
function withSemiJoins(plan: Plan, above: readonly Expr[]): Plan {
  if (plan.kind !== 'HashJoin' && plan.kind !== 'Project' && plan.kind !== 'Restrict') return plan;
  const used = [...above, ...expressionsOf(plan)];
  if (plan.kind !== 'HashJoin') return changed(plan, { input: withSemiJoins(plan.input, used) });
  const join = changed(plan, { left: withSemiJoins(plan.left, used), right: withSemiJoins(plan.right, used) });
  if (join.type !== 'inner' || join.fixedOrder || join.strategy) return join;
  const isUnused = (side: Plan): boolean => !above.some((expr) => usesAny(expr, columnIds(side)));
  const semi = isUnused(join.right) ? join : isUnused(join.left) ? swapped(join) : undefined;
  // A side that is not multiplied gains nothing, and an inner join leaves more choices to the later rules.
  return semi && rowsOf(join) > 1.5 * rowsOf(semi.left) ? { ...semi, type: 'semi', rows: semi.left.rows } : join;
}

function swapped(join: HashJoin): HashJoin {
  const build = join.build === 'left' ? 'right' : 'left';
  return { ...join, left: join.right, right: join.left, keys: join.keys.map(mirroredKey), build };
}
