import type { Expr } from '../../../codegen/ir/expression.js';
import type { Cast, Expression, Span } from '../../../grammar/index.js';
import { isInteger } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { currentDatetime } from '../functions/session.js';
import type { Scope } from '../scope.js';
import { isCastable } from '../types/compatibility.js';
import { coerce, convert } from '../types/conversion.js';
import { bindType } from '../types/declared.js';
import { notCastable } from '../types/errors.js';
import { DATE, decimal, MAX_PRECISION, TEXT, TIMESTAMP } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { evaluateNow } from './constants.js';
import { integer, runtimeCall } from './nodes.js';
import { anyLength } from './text.js';

export function bindCast({ operand, type: typeSyntax, span }: Cast, scope: Scope): Expr {
  const type = bindType(typeSyntax);
  const expr = bindExpression(operand, scope, type);
  if (!isCastable(expr.type, type, scope.context.dialect)) throw notCastable(expr.type, type, span);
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
