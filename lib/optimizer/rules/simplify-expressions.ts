import { foldConstant } from '../../../codegen/expressions/index.js';
import { and, BOOLEAN, compare, FALSE, not, or, TRUE } from '../../../codegen/ir/build.js';
import { OPPOSITE } from '../../../codegen/ir/comparisons.js';
import type { Expr, Let, Logical } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { changed, isSubquery, mapExpressions, mapInputs, mapList, mapOperands } from '../../../codegen/ir/traverse.js';
import { isSafe } from '../analysis/safety.js';
import { inlinerOf, sizeOf } from '../analysis/substitution.js';
import { equalitiesToList } from './equalities-to-list.js';
import { factorOr } from './factor-or.js';

/** Folds constants, and brings conditions into the form that the other rules look for. */
export function simplifyExpressions(original: Plan): Plan {
  const plan = mapExpressions(mapInputs(original, simplifyExpressions), (expr) => simplify(foldConstant(expr)));
  if (plan.kind === 'Restrict' && isConstant(plan.predicate, true)) return plan.input;
  return plan.kind === 'Join' && plan.on && isConstant(plan.on, true) ? { ...plan, on: undefined } : plan;
}

function simplify(original: Expr): Expr {
  if (original.kind === 'Constant' || original.kind === 'ColumnRef') return original;
  const expr = mapOperands(original, simplify);
  if (isSubquery(expr)) return changed(expr, { plan: simplifyExpressions(expr.plan) });
  switch (expr.kind) {
    case 'And':
    case 'Or':
      return simplifyLogical(expr);
    case 'Not':
      return negation(expr.operand);
    case 'Let':
      return inlineLet(expr);
    case 'InList':
      return expr.items.length === 1 ? compare('=', expr.operand, expr.items[0]) : expr;
    default:
      return expr;
  }
}

function isConstant(expr: Expr, value: boolean): boolean {
  return expr.kind === 'Constant' && expr.value === value;
}

function simplifyLogical({ kind, operands }: Logical): Expr {
  const decisive = kind === 'Or';
  const stop = operands.findIndex((operand) => isConstant(operand, decisive));
  const reached = stop < 0 ? operands : operands.slice(0, stop + 1);
  if (stop >= 0 && reached.every(isSafe)) return decisive ? TRUE : FALSE;
  const rest = reached.filter((operand) => !isConstant(operand, !decisive));
  return kind === 'And' ? and(rest) : factorOr(equalitiesToList(or(rest)));
}

/** Moves NOT inwards, which holds in three-valued logic too. */
function negation(expr: Expr): Expr {
  switch (expr.kind) {
    case 'Constant':
      return expr.value === null ? expr : { ...expr, type: BOOLEAN, value: !expr.value };
    case 'Not':
      return expr.operand;
    case 'And':
      return or(mapList(expr.operands, negation));
    case 'Or':
      return and(mapList(expr.operands, negation));
    case 'Compare':
      return expr.operator === 'same' ? not(expr) : { ...expr, operator: OPPOSITE[expr.operator] };
    default:
      return not(expr);
  }
}

/** `x BETWEEN a AND b` names x. If x is as cheap to repeat as the name, the two comparisons can go their own ways. */
function inlineLet(expr: Let): Expr {
  const trivial = sizeOf(expr.value) === 1 && isSafe(expr.value);
  const body = trivial ? inlinerOf([expr])(expr.body) : undefined;
  return body ? simplify(body) : expr;
}
