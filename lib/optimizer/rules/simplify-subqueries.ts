import { BOOLEAN, compare, conjunctsOf, isNull, ref } from '../../../codegen/ir/build.js';
import type { AnyRow, Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { changed, mapExpressions, mapList, mapOperands } from '../../../codegen/ir/traverse.js';
import type { Ids } from '../../ids.js';
import { isBound, orient, type Oriented } from '../analysis/comparisons.js';
import { columnIds, usesAny, usesNoColumn, usesOnly } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { project, restrict } from '../walk.js';

/** Removes from EXISTS, IN and ANY subqueries the work that cannot change their answer. */
export function simplifySubqueries(original: Plan, ids: Ids): Plan {
  const visit = (expr: Expr, onlyTruthCounts: boolean): Expr => {
    if (!hasSubquery(expr)) return expr;
    if (expr.kind === 'And' || expr.kind === 'Or') {
      return changed(expr, { operands: mapList(expr.operands, (operand) => visit(operand, onlyTruthCounts)) });
    }
    const mapped = mapOperands(expr, (operand) => visit(operand, false));
    if (mapped.kind === 'Exists') return changed(mapped, { plan: forExistence(mapped.plan) });
    return mapped.kind === 'AnyRow' ? simplifyAnyRow(mapped, onlyTruthCounts, ids) : mapped;
  };
  const isCondition = original.kind === 'Restrict' || original.kind === 'Join';
  return mapExpressions(original, (expr) => visit(expr, isCondition));
}

/** The same rows, in any order and repeated any number of times. */
function asSet(plan: Plan): Plan {
  if (plan.kind === 'Sort') return asSet(plan.input);
  if (plan.kind === 'Project' && !plan.computed.some(({ value }) => isVolatile(value))) {
    return project(asSet(plan.input), plan.computed);
  }
  const isDistinct = plan.kind === 'Aggregate' && plan.keys.length > 0 && plan.aggregates.length === 0;
  return isDistinct && !usesNoColumn(plan) ? project(asSet(plan.input), plan.keys) : plan;
}

/** A plan that is empty exactly when the given one is. */
function forExistence(plan: Plan): Plan {
  const keepsSomeRow =
    plan.kind === 'Project' ||
    plan.kind === 'Sort' ||
    plan.kind === 'Window' ||
    (plan.kind === 'Aggregate' && plan.keys.length > 0) ||
    (plan.kind === 'Limit' && !plan.offset && plan.count?.kind === 'Constant' && Number(plan.count.value) > 0);
  return keepsSomeRow ? forExistence(plan.input) : plan;
}

function simplifyAnyRow(expr: AnyRow, onlyTruthCounts: boolean, ids: Ids): Expr {
  const { test } = expr;
  const plan = asSet(expr.plan);
  const isCorrelated = !usesNoColumn(plan);
  const own = columnIds(plan);
  const comparison = orient(test, (subject, other) => !usesAny(subject, own) && usesOnly(other, own));
  if (!isCorrelated && comparison?.operator === '=') return changed(expr, { plan });
  if (!isCorrelated && comparison && isBound(comparison) && isSafe(comparison.other)) {
    return againstExtreme({ ...expr, plan }, comparison, ids);
  }
  if (isSafe(test) && (onlyTruthCounts || !test.nullable)) {
    // Inside the subquery the test can become a key to look rows up by.
    return { kind: 'Exists', type: BOOLEAN, nullable: false, plan: restrict(plan, conjunctsOf(test)) };
  }
  return { ...expr, plan: isCorrelated || isVolatile(plan) ? plan : { kind: 'Lookup', input: plan, keys: [] } };
}

/** `x < ANY (rows)` needs only the greatest of the rows, and a NULL if there is one. */
function againstExtreme(expr: AnyRow, { subject, operator, other }: Oriented, ids: Ids): Expr {
  const extreme = ids.columnFor('EXTREME', other);
  const missing = isNull(other);
  const input: Plan = {
    kind: 'Aggregate',
    input: expr.plan,
    keys: [{ column: ids.columnFor('MISSING', missing), value: missing }],
    aggregates: [
      { column: extreme, function: operator.startsWith('<') ? 'MAX' : 'MIN', args: [other], distinct: false },
    ],
  };
  return { ...expr, plan: { kind: 'Lookup', input, keys: [] }, test: compare(operator, subject, ref(extreme)) };
}
