import { conjunctsOf } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan, Restrict } from '../../../codegen/ir/plan.js';
import { hasSubquery } from '../../../codegen/ir/stability.js';
import { expressionsOf, mapExpressions, mapOperands } from '../../../codegen/ir/traverse.js';
import type { Ids } from '../../ids.js';
import { columnIds, usesAny } from '../analysis/references.js';
import { expectsOneRow } from '../analysis/single-row.js';
import { restrict } from '../walk.js';
import { mergeGroupJoins } from './merge-group-joins.js';
import { subqueryToGroupJoin } from './subquery-to-group-join.js';
import { subqueryToSemiJoin } from './subquery-to-semi-join.js';

/** Each join nests the generated code one level deeper, so a node's further subqueries stay as they are. */
const MAX_GROUPINGS = 200;

/**
 * Turns a node's subqueries into joins beneath it where it can. Not for a single row, whose subqueries run only once
 * anyway, and not for sorted rows, whose order a join might lose, unless they are about to be sorted again.
 */
export function unnestSubqueries(plan: Plan, ids: Ids): Plan {
  if (plan.kind === 'Sort' && plan.input.kind === 'Project' && isSorted(plan.input)) {
    return unnest({ ...plan, input: unnest(plan.input, ids) }, ids);
  }
  return plan.kind !== 'Sort' && 'input' in plan && isSorted(plan.input) ? plan : unnest(plan, ids);
}

function unnest(plan: Plan, ids: Ids): Plan {
  if (plan.kind === 'Join' && plan.type === 'inner' && plan.on && hasSubquery(plan.on)) {
    return unnest(restrict({ ...plan, on: undefined }, [plan.on]), ids);
  }
  if (plan.kind !== 'Restrict' && plan.kind !== 'Project' && plan.kind !== 'Aggregate' && plan.kind !== 'Sort')
    return plan;
  if (!expressionsOf(plan).some(hasSubquery)) return plan;
  if (expectsOneRow(plan.kind === 'Restrict' ? plan : plan.input)) return plan;
  if (plan.kind === 'Restrict') return unnestConjuncts(plan, ids);

  const own = new Set(plan.kind === 'Project' ? plan.computed.map(({ column }) => column.id) : []);
  let { input } = plan;
  const groupings = new Set<Plan>();
  const unnested = mapExpressions(plan, (expr) => {
    if (usesAny(expr, own)) return expr;
    const result = joinAggregates(input, expr, groupings, ids);
    input = result.input;
    return result.expr;
  });
  return 'input' in unnested && input !== plan.input ? { ...unnested, input } : plan;
}

function isSorted(plan: Plan): boolean {
  if (plan.kind === 'Project' || plan.kind === 'Restrict' || plan.kind === 'Limit') return isSorted(plan.input);
  return plan.kind === 'Sort';
}

function unnestConjuncts(plan: Restrict, ids: Ids): Plan {
  let { input } = plan;
  let pending: Expr[] = [];
  const groupings = new Set<Plan>();
  for (const conjunct of conjunctsOf(plan.predicate)) {
    if (!hasSubquery(conjunct)) {
      pending.push(conjunct);
      continue;
    }
    const grouped = joinAggregates(restrict(input, pending), conjunct, groupings, ids);
    const semiJoin = subqueryToSemiJoin(grouped.input, grouped.expr);
    input = semiJoin ?? grouped.input;
    pending = semiJoin ? [] : [grouped.expr];
  }
  return restrict(input, pending);
}

/** Replaces the correlated aggregate subqueries in an expression by the columns of joins. */
function joinAggregates(
  original: Plan,
  expr: Expr,
  groupings: Set<Plan>,
  ids: Ids,
): Readonly<{ input: Plan; expr: Expr }> {
  let input = original;
  // Columns that the expression itself defines, which a join beneath it cannot see.
  const local = new Set<number>();
  const visit = (node: Expr): Expr => {
    if (!hasSubquery(node)) return node;
    if (node.kind === 'Let') local.add(node.column.id);
    if (node.kind === 'AnyRow') for (const id of columnIds(node.plan)) local.add(id);
    if (node.kind !== 'ScalarSubquery') return mapOperands(node, visit);
    const result =
      usesAny(node, local) || groupings.size >= MAX_GROUPINGS ? undefined : subqueryToGroupJoin(input, node, ids);
    if (result) input = mergeGroupJoins(result.join, groupings);
    return result?.value ?? node;
  };
  const replaced = visit(expr);
  return { input, expr: replaced };
}
