// Brings the operands of a comparison to one representation, converting constants and parameters rather than columns.
import { foldConstant } from '../../../codegen/expressions/index.js';
import { compare, constant } from '../../../codegen/ir/build.js';
import { MIRRORED } from '../../../codegen/ir/comparisons.js';
import type { Comparison, Expr, Parameter } from '../../../codegen/ir/expression.js';
import type { Dialect, Span } from '../../../grammar/index.js';
import { isBinary, isExact, isFloat, isText, scaleOf } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { exactConstant, isMarker, retypeMarker, runtimeCall } from '../expressions/nodes.js';
import { dominantType, higherType } from './common.js';
import { isComparable } from './compatibility.js';
import { convert, spellsNumber } from './conversion.js';
import { notComparable } from './errors.js';
import { BOOLEAN, BYTES, decimal, TEXT, UNKNOWN, wholeDigits, WIDEST_DECIMAL } from './standard.js';

type Rounding = NonNullable<Parameter['rounding']>;

/** How a number on the right may be rounded to the type on the left without changing the answer. */
const ROUNDING = {
  '=': 'exact',
  '<>': 'exact',
  same: 'exact',
  '<': 'up',
  '>=': 'up',
  '<=': 'down',
  '>': 'down',
} as const;

export function bindComparison(operator: Comparison, left: Expr, right: Expr, span: Span, dialect: Dialect): Expr {
  checkComparable(left, right, span, dialect);
  let [a, b] = [left, right];
  if (isMarker(a) && isMarker(b)) [a, b] = [keepingDigits(a), keepingDigits(b)];
  else if (isMarker(a) || (a.kind === 'Constant' && !isMarker(b))) a = fitTo(b.type, a, ROUNDING[MIRRORED[operator]]);
  else b = fitTo(a.type, b, ROUNDING[operator]);
  const type = holdingType(a.type, b.type);
  return compare(operator, holdAs(a, type, dialect), holdAs(b, type, dialect));
}

export function checkComparable(left: Expr, right: Expr, span: Span, dialect: Dialect): void {
  if (isComparable(left.type, right.type, dialect)) return;
  if (spellsNumber(left, right.type, dialect) || spellsNumber(right, left.type, dialect)) return;
  throw notComparable(left.type, right.type, span);
}

/** Restates a parameter or a constant in the terms of what it is compared with, where that gives the same answer. */
export function fitTo(type: SqlType, expr: Expr, rounding: Rounding): Expr {
  if (isMarker(expr)) {
    if (isExact(type) && isExact(expr.type)) return retypeMarker(expr, type, rounding);
    return isFloat(type) && isExact(expr.type) ? retypeMarker(expr, type) : keepingDigits(expr);
  }
  if (expr.kind !== 'Constant' || !isExact(type)) return expr;
  if (isText(expr.type) && expr.type !== UNKNOWN) {
    const number = foldConstant(convert(expr, WIDEST_DECIMAL, 'implicit'));
    return number.kind === 'Constant' ? fitTo(type, number, rounding) : number;
  }
  const { value, type: own } = expr;
  if (!isExact(own) || scaleOf(own) <= scaleOf(type) || (typeof value !== 'number' && typeof value !== 'bigint'))
    return expr;
  const unit = 10n ** BigInt(scaleOf(own) - scaleOf(type));
  const [whole, rest] = [BigInt(value) / unit, BigInt(value) % unit];
  if (rest !== 0n && rounding === 'exact') return expr;
  const step = rounding === 'up' ? Number(rest > 0n) : -Number(rest < 0n);
  return exactConstant(whole + BigInt(step), decimal(wholeDigits(own) + 1 + scaleOf(type), scaleOf(type)));
}

/** A parameter that is not stored is neither rounded, padded nor checked for length. */
export function keepingDigits(expr: Expr): Expr {
  if (!isMarker(expr)) return expr;
  return retypeMarker(expr, isExact(expr.type) ? WIDEST_DECIMAL : unlimited(expr.type));
}

export function unlimited(type: SqlType): SqlType {
  if (isText(type)) return TEXT;
  return isBinary(type) ? BYTES : type;
}

/** The type in which values of two comparable types are compared. */
export function holdingType(a: SqlType, b: SqlType): SqlType {
  if (a === UNKNOWN || b === UNKNOWN) return dominantType(a, b);
  if (isExact(a) && isExact(b)) {
    const scale = Math.max(scaleOf(a), scaleOf(b));
    return decimal(Math.max(wholeDigits(a), wholeDigits(b)) + scale, scale);
  }
  return a.kind === 'ROW' || a.kind === 'ARRAY' ? dominantType(a, b) : higherType(a, b);
}

export function isHeldLike(a: SqlType, b: SqlType): boolean {
  if (isExact(a)) return isExact(b) && scaleOf(a) === scaleOf(b);
  if (isFloat(a)) return isFloat(b);
  if (isText(a)) return isText(b);
  if (isBinary(a)) return isBinary(b);
  if (a.kind === 'ARRAY') return b.kind === 'ARRAY' && isHeldLike(a.element, b.element);
  if (a.kind === 'ROW') return b.kind === 'ROW' && a.fields.every(({ type }, i) => isHeldLike(type, b.fields[i].type));
  return a.kind === b.kind;
}

export function holdAs(expr: Expr, type: SqlType, dialect: Dialect): Expr {
  if (isHeldLike(expr.type, type)) return expr;
  if (expr.kind === 'Constant' && expr.value === null) return constant(null, type);
  if (isExact(expr.type) && isExact(type)) {
    // No more digits than this operand needs, so that it stays a plain number where it can.
    return convert(expr, decimal(wholeDigits(expr.type) + scaleOf(type), scaleOf(type)), 'implicit');
  }
  if (type.kind === 'BOOLEAN' && isText(expr.type)) return runtimeCall('isTruthyText', [expr], BOOLEAN);
  return convert(expr, type, 'implicit', dialect);
}
