import type { Expr } from '../../../codegen/ir/expression.js';
import type { Cast, Expression, Span } from '../../../grammar/index.js';
import { isExact, isInteger, typeName } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { currentDatetime } from '../functions/session.js';
import type { Scope } from '../scope.js';
import { isCastable } from '../types/compatibility.js';
import { coerce, convert } from '../types/conversion.js';
import { bindType } from '../types/declared.js';
import { notCastable } from '../types/errors.js';
import { asDecimal, DATE, decimal, MAX_PRECISION, TEXT, TIMESTAMP } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { evaluateNow } from './constants.js';
import { notInDerby } from './errors.js';
import { integer, runtimeCall } from './nodes.js';
import { anyLength } from './text.js';

const ANY_NUMERIC = decimal(MAX_PRECISION, 12);

export function bindCast(syntax: Cast, scope: Scope): Expr {
  const { operand, span } = syntax;
  const wanted = syntax.keepsFraction ? ANY_NUMERIC : bindType(syntax.type);
  const expr = bindExpression(operand, scope, wanted);
  const type = wanted === ANY_NUMERIC && isExact(expr.type) ? asDecimal(expr.type) : wanted;
  if (!isCastable(expr.type, type, scope.context.dialect)) {
    if (!isCastable(expr.type, type, 'furlong')) throw notCastable(expr.type, type, span);
    throw notInDerby(`A cast from ${typeName(expr.type)} to ${typeName(type)}`, '42846', span);
  }
  return castTo(type, expr, operand, scope, span);
}

/** An explicit conversion that is known to be legal. `syntax` is how the operand was written. */
export function castTo(type: SqlType, expr: Expr, syntax: Expression, scope: Scope, span: Span): Expr {
  const { dialect } = scope.context;
  if (expr.type.kind === 'TIME' && type.kind === 'TIMESTAMP') {
    return runtimeCall('combineTimestamp', [currentDatetime(DATE), expr], TIMESTAMP);
  }
  if (expr.type.kind === 'DECIMAL' && type.kind === 'CHAR' && syntax.kind !== 'NumberLiteral') {
    return convert(runtimeCall('cutFraction', [coerce(expr, TEXT), integer(type.length)], TEXT), type, 'explicit');
  }
  // Derby reads a quoted literal, but not a column, as any number before it cuts off the fraction.
  const dropsFraction = syntax.kind === 'StringLiteral' && isInteger(type);
  const operand = dropsFraction ? convert(expr, decimal(MAX_PRECISION, 0), 'explicit') : anyLength(expr);
  const cast = convert(operand, type, 'explicit', dialect);
  return expr.kind === 'Constant' && failsEarly(syntax, type, scope) ? evaluateNow(cast, span) : cast;
}

/** Derby converts these literals when it compiles, so that a bad one is an error even if no row needs it. */
function failsEarly({ kind }: Expression, type: SqlType, { context }: Scope): boolean {
  if (type.kind === 'DECIMAL' || 'length' in type) return false;
  return kind === 'StringLiteral' || (kind === 'NumberLiteral' && context.dialect === 'derby');
}
