import { BOOLEAN, conjunctsOf, TRUE } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { isCrossProduct, separate } from '../analysis/correlation.js';
import { columnIds, usesAny } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { inlinerOf } from '../analysis/substitution.js';
import { condition, restrict } from '../walk.js';

/**
 * A conjunct that asks whether a subquery has a matching row is a semi join, and its negation an anti join. A join may
 * store whichever side is smaller, and takes part in the choice of a join order.
 *
 *   before: Restrict(EXISTS (Restrict(b.k = a.k, b)), a)
 *   after:  Join(semi, a, b, on b.k = a.k)
 */
export function subqueryToSemiJoin(left: Plan, conjunct: Expr): Plan | undefined {
  const negated = conjunct.kind === 'Not';
  const subquery = negated ? conjunct.operand : conjunct;
  if ((subquery.kind !== 'Exists' && subquery.kind !== 'AnyRow') || isVolatile(subquery)) return undefined;
  const outer = columnIds(left);
  const correlated = usesAny(subquery.plan, outer);
  let tests: readonly Expr[] = [];
  if (subquery.kind === 'AnyRow') {
    const { test } = subquery;
    const unknownMatches = negated && test.nullable;
    // Left alone, an uncorrelated subquery is hashed once, NULLs and all.
    if (!correlated && (unknownMatches || !usesAny(test, outer))) return undefined;
    tests = unknownMatches
      ? [{ kind: 'Coalesce', type: BOOLEAN, nullable: false, operands: [test, TRUE] }]
      : conjunctsOf(test);
  } else if (!correlated) return undefined;

  const right = separate(withoutProjection(restrict(subquery.plan, tests)), outer, (part) => !isSafe(part));
  if (!right || !isSafe(right.plan) || (!correlated && !right.conjuncts.every(isSafe))) return undefined;
  if (correlated && isCrossProduct(right.plan)) return undefined;
  return { kind: 'Join', type: negated ? 'anti' : 'semi', left, right: right.plan, on: condition(right.conjuncts) };
}

/** Nothing but the test needs the subquery's select list. */
function withoutProjection(plan: Plan): Plan {
  if (plan.kind !== 'Restrict' || plan.input.kind !== 'Project') return plan;
  const predicate = inlinerOf(plan.input.computed)(plan.predicate);
  return predicate ? restrict(plan.input.input, [predicate]) : plan;
}
