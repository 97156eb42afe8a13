// Traversals that reach the plans of subqueries too.
import { and } from '../../codegen/ir/build.js';
import type { Expr } from '../../codegen/ir/expression.js';
import type { Computed, Plan } from '../../codegen/ir/plan.js';
import { hasSubquery } from '../../codegen/ir/stability.js';
import {
  changed,
  expressionsOf,
  inputsOf,
  isSubquery,
  mapExpressions,
  mapInputs,
  mapOperands,
} from '../../codegen/ir/traverse.js';

function mapSubqueryPlans(expr: Expr, map: (plan: Plan) => Plan): Expr {
  if (!hasSubquery(expr)) return expr;
  const mapped = mapOperands(expr, (operand) => mapSubqueryPlans(operand, map));
  return isSubquery(mapped) ? changed(mapped, { plan: map(mapped.plan) }) : mapped;
}

/** Maps the plans of the subqueries in the node's own expressions. */
export function mapSubqueries(plan: Plan, map: (plan: Plan) => Plan): Plan {
  return mapExpressions(plan, (expr) => mapSubqueryPlans(expr, map));
}

export function mapChildPlans(plan: Plan, map: (plan: Plan) => Plan): Plan {
  return mapSubqueries(mapInputs(plan, map), map);
}

export function subqueryPlansOf(plan: Plan): Plan[] {
  const plans: Plan[] = [];
  const collect = (found: Plan): Plan => (plans.push(found), found);
  for (const expr of expressionsOf(plan)) mapSubqueryPlans(expr, collect);
  return plans;
}

/** Applies a rule to every node, children first. */
export function bottomUp(plan: Plan, rule: (plan: Plan) => Plan): Plan {
  const visit = (node: Plan): Plan => rule(mapChildPlans(node, visit));
  return visit(plan);
}

/** Every node, children first. */
export function nodesOf(plan: Plan): Plan[] {
  const nodes: Plan[] = [];
  const visit = (node: Plan): void => {
    inputsOf(node).forEach(visit);
    subqueryPlansOf(node).forEach(visit);
    nodes.push(node);
  };
  visit(plan);
  return nodes;
}

export function restrict(input: Plan, conjuncts: readonly Expr[]): Plan {
  if (conjuncts.length === 0) return input;
  if (input.kind !== 'Restrict') return { kind: 'Restrict', input, predicate: and(conjuncts) };
  return { kind: 'Restrict', input: input.input, predicate: and([input.predicate, ...conjuncts]) };
}

export function project(input: Plan, computed: readonly Computed[]): Plan {
  if (computed.length === 0) return input;
  if (input.kind !== 'Project') return { kind: 'Project', input, computed, rows: input.rows };
  return { ...input, computed: [...input.computed, ...computed] };
}

/** The condition of a join, which is absent if there is nothing to test. */
export function condition(conjuncts: readonly Expr[]): Expr | undefined {
  return conjuncts.length === 0 ? undefined : and(conjuncts);
}
