import { and, compare, constant, isNull, not, or } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression, IsTruth, Logical, Not } from '../../../grammar/index.js';
import type { Scope } from '../scope.js';
import { coerce } from '../types/conversion.js';
import { BOOLEAN, UNKNOWN } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { notBoolean, parameterAsCondition, parameterOperand } from './errors.js';
import { markerOf } from './untyped.js';

/** The condition of a clause. `sqlState` is raised if it is of another type. */
export function bindCondition(
  syntax: Expression,
  scope: Scope,
  sqlState = scope.clause === 'ON' ? '42Y12' : '42X19',
): Expr {
  const isTyped = scope.context.dialect !== 'derby' || sqlState === '42Y12';
  if (!isTyped && markerOf(syntax)) throw parameterAsCondition(syntax.span);
  return bindBoolean(syntax, scope, sqlState);
}

export function bindBoolean(syntax: Expression, scope: Scope, sqlState: string): Expr {
  const expr = bindExpression(syntax, scope, BOOLEAN);
  if (expr.type === UNKNOWN) return coerce(expr, BOOLEAN);
  if (expr.type.kind !== 'BOOLEAN') throw notBoolean(sqlState, expr.type, syntax.span);
  return expr;
}

export function bindLogical({ operator, operands }: Logical, scope: Scope): Expr {
  const conditions = operands.map((operand) => bindCondition(operand, scope, '42Y94'));
  return operator === 'AND' ? and(conditions) : or(conditions);
}

export function bindNot({ operand, span }: Not, scope: Scope): Expr {
  if (scope.context.dialect === 'derby' && markerOf(operand)) throw parameterOperand('NOT', span);
  return not(bindBoolean(operand, scope, '42X40'));
}

export function bindIsTruth({ operand, value, negated }: IsTruth, scope: Scope): Expr {
  const condition = bindBoolean(operand, scope, '42X19');
  return negateIf(negated, value === null ? isNull(condition) : compare('same', condition, constant(value, BOOLEAN)));
}

export function negateIf(negated: boolean, condition: Expr): Expr {
  return negated ? not(condition) : condition;
}
