import { isExact, rangeOf, scaleOf, type Exact } from '../../../runtime/values/index.js';
import type { Arithmetic, Cast, Expr, Negate } from '../../ir/expression.js';
import { castFormula } from './casts.js';
import { exactArithmetic, exactLiteral, spanning, type Scaled } from './exact.js';
import { fixed, input, partial, total, type Formula, type Range } from './formula.js';

const FLOAT_OPERATIONS = {
  '+': 'addDouble',
  '-': 'subtractDouble',
  '*': 'multiplyDouble',
  '/': 'divideDouble',
  '%': 'remainderDouble',
} as const;

// Nodes are immutable, so a formula never goes stale.
const known = new WeakMap<Expr, Formula>();

/** The node's formula. Its inputs are the node's operands, in order. */
export function formulaOf(expr: Arithmetic | Negate | Cast): Formula {
  let formula = known.get(expr);
  if (!formula) known.set(expr, (formula = lower(expr)));
  return formula;
}

function lower(expr: Arithmetic | Negate | Cast): Formula {
  const { type } = expr;
  if (expr.kind === 'Cast') {
    // A NULL takes any type, even one that its own has no cast to.
    if (expr.operand.kind === 'Constant' && expr.operand.value === null) return input(0);
    return castFormula(inputFor(expr.operand, 0), expr.operand.type, type, expr.mode);
  }
  if (expr.kind === 'Negate') {
    if (isExact(type)) return exactArithmetic('-', [exactLiteral(0), 0], scaledInput(expr.operand, 0), type);
    return total('subtractDouble', fixed(0), input(0));
  }
  if (isExact(type)) return exactArithmetic(expr.operator, scaledInput(expr.left, 0), scaledInput(expr.right, 1), type);
  const result = partial(FLOAT_OPERATIONS[expr.operator], input(0), input(1));
  return type.kind === 'REAL' ? partial('toReal', result) : result;
}

function inputFor(operand: Expr, position: number): Formula {
  const isLiteral = operand.kind === 'Constant' && operand.value !== null && isExact(operand.type);
  return isLiteral ? exactLiteral(operand.value as Exact) : input(position, rangeOfValues(operand));
}

function scaledInput(operand: Expr, position: number): Scaled {
  return [inputFor(operand, position), scaleOf(operand.type)];
}

/** Often far narrower than the range of the type: `1 - discount` has room for any INTEGER in place of the 1. */
function rangeOfValues(expr: Expr): Range | undefined {
  if (!isExact(expr.type)) return undefined;
  const whole = rangeOf(expr.type);
  const union = (parts: readonly Expr[]): Range => spanning(parts.flatMap((part) => rangeOfValues(part) ?? whole));
  switch (expr.kind) {
    case 'Constant':
      return exactLiteral((expr.value ?? 0) as Exact).range;
    case 'Cast':
    case 'Negate':
    case 'Arithmetic':
      return formulaOf(expr).range ?? whole;
    case 'Case':
      return union([...expr.branches.map(({ then }) => then), expr.otherwise]);
    case 'Coalesce':
      return union(expr.operands);
    default:
      return whole;
  }
}
