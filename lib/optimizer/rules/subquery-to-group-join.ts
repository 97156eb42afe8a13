import { compare, constant, ref } from '../../../codegen/ir/build.js';
import type { Column, Expr, ScalarSubquery } from '../../../codegen/ir/expression.js';
import type { AggregateCall, Computed, Join, Plan } from '../../../codegen/ir/plan.js';
import { expressionsOf } from '../../../codegen/ir/traverse.js';
import type { Ids } from '../../ids.js';
import { isEquality, orient } from '../analysis/comparisons.js';
import { isCrossProduct, separate } from '../analysis/correlation.js';
import { columnIds, usesAny } from '../analysis/references.js';
import { isNearlySafe } from '../analysis/safety.js';
import { inlinerOf } from '../analysis/substitution.js';
import { condition } from '../walk.js';

/**
 * An aggregate subquery that is correlated by equalities can be computed for all outer rows in one pass, as groups. An
 * outer row without a group stands for an aggregate of no rows, so its COUNT is 0. What the subquery computes from its
 * aggregates stays where the subquery was, under whatever guards it.
 *
 *   before: Restrict(a.x < (SELECT 2 * MIN(b.y) FROM b WHERE b.k = a.k), a)
 *   after:  Restrict(a.x < 2 * m, Join(left, a, Aggregate(m = MIN(b.y) by b.k, b), on b.k = a.k))
 */
export function subqueryToGroupJoin(
  left: Plan,
  subquery: ScalarSubquery,
  ids: Ids,
): Readonly<{ join: Join; value: Expr }> | undefined {
  const outer = columnIds(left);
  const top = subquery.plan;
  const aggregate = top.kind === 'Project' ? top.input : top;
  if (aggregate.kind !== 'Aggregate' || aggregate.keys.length > 0 || !isNearlySafe(aggregate)) return undefined;
  if (expressionsOf(aggregate).some((expr) => usesAny(expr, outer))) return undefined;
  const inner = separate(aggregate.input, outer, () => false);
  if (!inner || isCrossProduct(inner.plan)) return undefined;

  const own = columnIds(inner.plan);
  const keys: Computed[] = [];
  const on: Expr[] = [];
  for (const conjunct of inner.conjuncts) {
    const test = orient(conjunct, (subject, other) => !usesAny(subject, own) && !usesAny(other, outer));
    if (!usesAny(conjunct, own)) on.push(conjunct);
    else if (test && isEquality(test.operator)) {
      const column = ids.columnFor(test.other.kind === 'ColumnRef' ? test.other.column.name : 'KEY', test.other);
      keys.push({ column, value: test.other });
      on.push(compare(test.operator, test.subject, ref(column)));
    } else return undefined;
  }
  if (keys.length === 0) return undefined;

  const aggregates = aggregate.aggregates.map((call) => ({
    ...call,
    column: ids.copy(call.column),
  }));
  const padded = aggregate.aggregates.map((call, i) => ({
    column: call.column,
    value: orValueOfNoRows(call, aggregates[i].column),
  }));
  const value = inlinerOf([...padded, ...(top.kind === 'Project' ? top.computed : [])])(ref(subquery.column));
  const right: Plan = { kind: 'Aggregate', input: inner.plan, keys, aggregates };
  return value && { join: { kind: 'Join', type: 'left', left, right, on: condition(on) }, value };
}

/** The value of COUNT, SUM, MIN or MAX, given a column that is NULL where there were no rows. */
export function orValueOfNoRows(call: AggregateCall, column: Column): Expr {
  const value = ref(column, true);
  if (call.function !== 'COUNT') return value;
  return { kind: 'Coalesce', type: column.type, nullable: false, operands: [value, constant(0, column.type)] };
}
