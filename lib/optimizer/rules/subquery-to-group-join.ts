import { compare, constant, ref } from '../../../codegen/ir/build.js';
import type { Column, Expr, ScalarSubquery } from '../../../codegen/ir/expression.js';
import type { Aggregate, AggregateCall, Computed, Join, Plan } from '../../../codegen/ir/plan.js';
import { expressionsOf } from '../../../codegen/ir/traverse.js';
import { isInteger } from '../../../runtime/values/index.js';
import { BIGINT, coerce } from '../../binder/types/index.js';
import type { Ids } from '../../ids.js';
import { isEquality, orient } from '../analysis/comparisons.js';
import { isCrossProduct, separate } from '../analysis/correlation.js';
import { columnIds, usesAny } from '../analysis/references.js';
import { isNearlySafe } from '../analysis/safety.js';
import { inlinerOf } from '../analysis/substitution.js';
import { condition } from '../walk.js';
import { deferErrors } from './defer-errors.js';

type GroupJoin = Readonly<{ join: Join; value: Expr }>;

/**
 * An aggregate subquery that is correlated by equalities can be computed for all outer rows in one pass, as groups. An
 * outer row without a group stands for an aggregate of no rows, so its COUNT is 0. What the subquery computes from its
 * aggregates stays where the subquery was, under whatever guards it.
 *
 *   before: Restrict(a.x < (SELECT 2 * MIN(b.y) FROM b WHERE b.k = a.k), a)
 *   after:  Restrict(a.x < 2 * m, Join(left, a, Aggregate(m = MIN(b.y) by b.k, b), on b.k = a.k))
 */
export function subqueryToGroupJoin(left: Plan, subquery: ScalarSubquery, ids: Ids): GroupJoin | undefined {
  const top = subquery.plan;
  const aggregate = top.kind === 'Project' ? top.input : top;
  if (aggregate.kind !== 'Aggregate' || aggregate.keys.length > 0) return undefined;
  const deferred = isNearlySafe(aggregate) ? { aggregate, failure: undefined } : deferErrors(aggregate, ids);
  const grouped = deferred && joinGroups(left, deferred.aggregate, ids);
  if (!grouped) return undefined;

  const inline = inlinerOf([...grouped.results, ...(top.kind === 'Project' ? top.computed : [])]);
  const value = inline(ref(subquery.column));
  const failed = deferred.failure && inline(ref(deferred.failure.column));
  if (!value || !failed) return value && { join: grouped.join, value };
  // The subquery itself raises the error, if a row asks for such a group.
  const branches = [{ when: failed, then: subquery }];
  return {
    join: grouped.join,
    value: { kind: 'Case', type: subquery.type, nullable: true, branches, otherwise: value },
  };
}

/** `results` give the aggregate's own columns in terms of the join's. */
function joinGroups(
  left: Plan,
  aggregate: Aggregate,
  ids: Ids,
): Readonly<{ join: Join; results: Computed[] }> | undefined {
  const outer = columnIds(left);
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

  const aggregates = aggregate.aggregates.map((call) => ({ ...call, column: groupColumn(call, ids) }));
  const results = aggregate.aggregates.map((call, i) => ({
    column: call.column,
    value: coerce(orValueOfNoRows(call, aggregates[i].column), call.column.type),
  }));
  const right: Plan = { kind: 'Aggregate', input: inner.plan, keys, aggregates };
  return { join: { kind: 'Join', type: 'left', left, right, on: condition(on) }, results };
}

/** A sum of small integers is kept wide, so that it overflows only where it is used. */
function groupColumn({ function: name, column }: AggregateCall, ids: Ids): Column {
  return ids.copy(name === 'SUM' && isInteger(column.type) ? { ...column, type: BIGINT } : column);
}

/** The value of COUNT, SUM, MIN or MAX, given a column that is NULL where there were no rows. */
export function orValueOfNoRows(call: AggregateCall, column: Column): Expr {
  const value = ref(column, true);
  if (call.function !== 'COUNT') return value;
  return { kind: 'Coalesce', type: column.type, nullable: false, operands: [value, constant(0, column.type)] };
}
