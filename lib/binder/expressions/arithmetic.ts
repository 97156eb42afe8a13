import { compare } from '../../../codegen/ir/build.js';
import type { Arithmetic, Expr } from '../../../codegen/ir/expression.js';
import type { Dialect, Expression, Span, Unary } from '../../../grammar/index.js';
import { isDatetime, isFloat, isInteger, isNumeric, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Scope } from '../scope.js';
import { arithmeticType } from '../types/arithmetic.js';
import { isCastable } from '../types/compatibility.js';
import { coerce } from '../types/conversion.js';
import { notCastable } from '../types/errors.js';
import { decimal, DOUBLE, INTEGER, UNKNOWN, WIDEST_DECIMAL } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { badOperands, notInDerby, onlyParameters, signOfNonNumber } from './errors.js';
import { bindDateArithmetic, bindIntervalArithmetic } from './intervals.js';
import { isMarker, retypeMarker, shared } from './nodes.js';
import { bindSiblings, markerOf, roomyDecimal } from './untyped.js';

type Operator = Arithmetic['operator'];
export type Operation = Readonly<{ left: Expression; right: Expression; span: Span }>;

const RATE_DIGITS = 4;

export function bindSign({ operator, operand: syntax, span }: Unary, scope: Scope, expected?: SqlType): Expr {
  const { dialect, parameters } = scope.context;
  const marker = markerOf(syntax);
  const isFree = marker && dialect !== 'derby' && (expected ?? UNKNOWN) === UNKNOWN && !parameters.typeOf(marker);
  const operand = bindExpression(syntax, scope, isFree ? DOUBLE : marker && expected);
  const { type, nullable } = operand;
  if (type === UNKNOWN) return operand;
  if (operator === '+' && dialect !== 'derby' && isText(type)) return operand;
  if (!isNumeric(type)) throw signOfNonNumber(operator, type, span);
  return operator === '+' ? operand : { kind: 'Negate', type, nullable, operand, span };
}

/** `fraction` is the type of a parameter that must not take that of the whole number beside it. */
export function bindArithmetic(operator: Operator, syntax: Operation, scope: Scope, fraction?: SqlType): Expr {
  const { span } = syntax;
  const { dialect } = scope.context;
  const moved = dialect === 'derby' ? undefined : bindIntervalArithmetic(operator, syntax, scope);
  if (moved) return moved;
  const operands = bindSiblings(
    [syntax.left, syntax.right],
    scope,
    ([other]) => fraction ?? typeBeside(other, syntax, dialect),
  );
  if (!operands) throw onlyParameters(operator, span);
  const [a, b] = operands;
  if (dialect !== 'derby' && (isDatetime(a.type) || isDatetime(b.type)))
    return bindDateArithmetic(operator, a, b, span);
  if (operator === '+' || operator === '-') {
    if (a.type.kind === 'DATE' || b.type.kind === 'DATE') throw notInDerby('Arithmetic on dates', '42Y95', span);
  }
  const left = asNumber(a, b.type, span, dialect);
  const right = asNumber(b, a.type, span, dialect);
  const allowed = operator === '%' && dialect === 'derby' ? isInteger : isNumeric;
  if (!allowed(left.type) || !allowed(right.type))
    throw badOperands(operator === '%' ? 'MOD' : operator, a.type, b.type, span);
  let type = arithmeticType(operator, left.type, right.type, dialect);
  if (type.kind === 'DECIMAL' && dialect === 'derby') {
    type = arithmeticType(operator, typeOfDigits(left), typeOfDigits(right), dialect);
  }
  if (isFloat(type)) return arithmetic(operator, asFloat(left), asFloat(right), type, span);
  if (type.kind !== 'DECIMAL' || !(hasMoreDigits(left) || hasMoreDigits(right)))
    return arithmetic(operator, left, right, type, span);
  return shared([left, right], scope, ([x, y]) => withAllDigits(operator, x, y, type, span));
}

export function arithmetic(operator: Operator, left: Expr, right: Expr, type: SqlType, span?: Span): Expr {
  return { kind: 'Arithmetic', type, nullable: left.nullable || right.nullable, operator, left, right, span };
}

/** The type of a parameter or a NULL that is computed with `other`. */
function typeBeside({ kind, type }: Expr, { left, right }: Operation, dialect: Dialect): SqlType {
  if (type.kind === 'DATE' && dialect !== 'derby') return INTEGER;
  // The digits of a literal say nothing about those of `:amount` in `:amount * 1.2`.
  const isNamed = (markerOf(left) ?? markerOf(right))?.name !== undefined;
  return isNamed && kind === 'Constant' && type.kind === 'DECIMAL' ? roomyDecimal(type) : type;
}

/** Derby credits the result of integer arithmetic with only the digits of its left operand. */
function typeOfDigits(expr: Expr): SqlType {
  let source = expr;
  while (isInteger(source.type) && (source.kind === 'Arithmetic' || source.kind === 'Negate')) {
    source = source.kind === 'Negate' ? source.operand : source.left;
  }
  return source.type;
}

/** Text beside a number is read as that kind of number. */
function asNumber(expr: Expr, other: SqlType, span: Span, dialect: Dialect): Expr {
  const { type } = expr;
  if (type === UNKNOWN) return coerce(expr, isNumeric(other) ? other : INTEGER);
  if (!isText(type) || !isNumeric(other)) return expr;
  if (!isCastable(type, other, dialect)) throw notCastable(type, other, span);
  if (other.kind !== 'DECIMAL') return coerce(expr, other);
  // Each character may be a digit on either side of the point.
  const room = Math.min(type.length, WIDEST_DECIMAL.scale);
  return coerce(expr, decimal(other.precision + 2 * room, other.scale + room));
}

/** A REAL result is rounded once, at the end. */
function asFloat(expr: Expr): Expr {
  return isFloat(expr.type) ? expr : coerce(expr, DOUBLE);
}

function hasMoreDigits(expr: Expr): boolean {
  return isMarker(expr) && expr.type.kind === 'DECIMAL';
}

/** An argument that fits its parameter's type, as most do, is computed with in that type. Any other keeps its digits. */
function withAllDigits(operator: Operator, left: Expr, right: Expr, type: SqlType, span: Span): Expr {
  const compute = (read: (marker: Expr) => Expr): Expr => {
    const [x, y] = [left, right].map((operand) => (hasMoreDigits(operand) ? read(operand) : operand));
    return arithmetic(operator, x, y, type, span);
  };
  const wide = compute((marker) => retypeMarker(marker, WIDEST_DECIMAL));
  if (hasMoreDigits(left) && hasMoreDigits(right)) return wide;
  const marker = hasMoreDigits(left) ? left : right;
  const own = marker.type;
  // A factor, such as a rate, often has a few more digits than the amount that gave it its type.
  const finer =
    operator === '*' && own.kind === 'DECIMAL' ? [decimal(own.precision + RATE_DIGITS, own.scale + RATE_DIGITS)] : [];
  const branches = [own, ...finer].map((narrow) => {
    const down = retypeMarker(marker, narrow, 'down');
    return { when: compare('=', down, retypeMarker(marker, narrow, 'up')), then: compute(() => down) };
  });
  return { kind: 'Case', type, nullable: true, branches, otherwise: wide };
}
