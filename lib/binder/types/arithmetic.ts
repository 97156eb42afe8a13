// Derby's rules for the precision and scale of a computed DECIMAL.
import type { Arithmetic } from '../../../codegen/ir/expression.js';
import type { Dialect } from '../../../grammar/index.js';
import { describedType, isExact, scaleOf } from '../../../runtime/values/type-facts.js';
import type { DecimalType, SqlType } from '../../../runtime/values/types.js';
import { higherType } from './common.js';
import { keepingRoom, withRoomFor } from './room.js';
import { asDecimal, decimal, MAX_PRECISION, wholeDigits } from './standard.js';

/** The most digits that a count of rows has. */
export const COUNT_DIGITS = 10;
const MIN_AVERAGE_SCALE = 4;
/** The default dialect's least number of fraction digits in a quotient. */
const MIN_QUOTIENT_SCALE = 10;

/** The type of an operation on two numbers. */
export function arithmeticType(operator: Arithmetic['operator'], a: SqlType, b: SqlType, dialect: Dialect): SqlType {
  return keepingRoom((left, right) => operationType(operator, left, right, dialect), a, b);
}

function operationType(operator: Arithmetic['operator'], a: SqlType, b: SqlType, dialect: Dialect): SqlType {
  const higher = higherType(a, b);
  if (higher.kind !== 'DECIMAL' || !isExact(a) || !isExact(b)) return higher;
  const scale = Math.max(scaleOf(a), scaleOf(b));
  switch (operator) {
    case '*':
      return limited(asDecimal(a).precision + asDecimal(b).precision, scaleOf(a) + scaleOf(b));
    case '/':
      return quotientType(asDecimal(a), asDecimal(b), dialect);
    case '%':
      return limited(Math.min(wholeDigits(a), wholeDigits(b)) + scale, scale);
    default:
      return limited(Math.max(wholeDigits(a), wholeDigits(b)) + scale + 1, scale);
  }
}

function quotientType(dividend: DecimalType, divisor: DecimalType, dialect: Dialect): DecimalType {
  const scale = Math.max(MAX_PRECISION - wholeDigits(dividend) - divisor.scale, 0);
  if (dialect === 'derby' || scale >= MIN_QUOTIENT_SCALE)
    return limited(wholeDigits(dividend) + divisor.precision + scale, scale);
  // The extra fraction digits must not cost whole digits that Derby has.
  return decimal(MAX_PRECISION - scale + MIN_QUOTIENT_SCALE, MIN_QUOTIENT_SCALE);
}

export function sumType(type: SqlType): SqlType {
  const described = describedType(type);
  if (type.kind !== 'DECIMAL' || described.kind !== 'DECIMAL') return type;
  const { precision, scale } = type;
  return withRoomFor(limited(2 * wholeDigits(described) + scale, scale), limited(precision + COUNT_DIGITS, scale));
}

/** The type of Derby's AVG. */
export function averageType(argument: SqlType): SqlType {
  return keepingRoom((type) => {
    if (type.kind !== 'DECIMAL') return type;
    const scale = Math.max(type.scale, MIN_AVERAGE_SCALE);
    return limited(wholeDigits(type) + scale + 1, scale);
  }, argument);
}

function limited(precision: number, scale: number): DecimalType {
  return decimal(Math.min(precision, MAX_PRECISION), Math.min(scale, MAX_PRECISION));
}
