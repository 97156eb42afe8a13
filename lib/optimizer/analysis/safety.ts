// Which expressions may be evaluated for rows that the statement as written would have spared them.
import { nodeCanFail } from '../../../codegen/expressions/index.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { childrenOf, isExpr } from '../../../codegen/ir/traverse.js';
import { hasAtMostOneRow } from './single-row.js';

const [NONE, OVERFLOW, ANY] = [0, 1, 2];
const knownRisks = new WeakMap<Plan | Expr, number>();

/** Whether it can be evaluated earlier, later, more often or less often, with no error and no change in meaning. */
export function isSafe(node: Plan | Expr): boolean {
  return riskOf(node) === NONE;
}

/** Whether it is safe, but for a sum, difference or product that may leave the range of its type. */
export function isNearlySafe(node: Plan | Expr): boolean {
  return riskOf(node) <= OVERFLOW;
}

function riskOf(node: Plan | Expr): number {
  if (node.kind === 'Constant' || node.kind === 'ColumnRef' || node.kind === 'Tentative') return NONE;
  let risk = knownRisks.get(node);
  if (risk === undefined) {
    risk = isExpr(node) ? ownRisk(node) : operatorRisk(node);
    for (const child of childrenOf(node)) if (risk < ANY) risk = Math.max(risk, riskOf(child));
    knownRisks.set(node, risk);
  }
  return risk;
}

function ownRisk(expr: Expr): number {
  switch (expr.kind) {
    case 'ScalarSubquery':
      return hasAtMostOneRow(expr.plan) ? NONE : ANY;
    case 'Exists':
    case 'AnyRow':
      return NONE;
    case 'Call':
    case 'NextValue':
      return isVolatile(expr) || nodeCanFail(expr) ? ANY : NONE;
    default:
      if (!nodeCanFail(expr)) return NONE;
      return onlyOverflows(expr) ? OVERFLOW : ANY;
  }
}

function onlyOverflows(expr: Expr): boolean {
  return expr.kind === 'Negate' || (expr.kind === 'Arithmetic' && expr.operator !== '/' && expr.operator !== '%');
}

function operatorRisk(plan: Plan): number {
  if (plan.kind === 'Recursion' || plan.kind === 'RoutineScan') return ANY;
  if (plan.kind === 'Aggregate') return plan.aggregates.every((call) => typeof call.function === 'string') ? NONE : ANY;
  if (plan.kind === 'Window') return plan.calls.every((call) => call.args.length === 0) ? NONE : ANY;
  return NONE;
}
