// Arithmetic on integers of any size. Scales are the caller's business, and a range is checked in a step of its own.
import { divisionByZero, outOfRange } from './errors.js';
import type { Exact } from './types.js';

/** The one way to hold an integer: as a number if that is safe. */
export function toExact(value: bigint): Exact {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

export function powerOfTen(exponent: number): Exact {
  return exponent < 16 ? 10 ** exponent : 10n ** BigInt(exponent);
}

export function addExact(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return toExact(BigInt(a) + BigInt(b));
}

export function subtractExact(a: Exact, b: Exact): Exact {
  return addExact(a, -b);
}

export function multiplyExact(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
  return toExact(BigInt(a) * BigInt(b));
}

/** Cuts towards zero. A quotient of safe integers never rounds up to a whole number, so doubles will do for those. */
export function divideExact(a: Exact, b: Exact): Exact {
  if (b === 0) throw divisionByZero();
  return typeof a === 'number' && typeof b === 'number' ? Math.trunc(a / b) + 0 : toExact(BigInt(a) / BigInt(b));
}

/** Has the sign of `a`. */
export function remainderExact(a: Exact, b: Exact): Exact {
  if (b === 0) throw divisionByZero();
  return typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : toExact(BigInt(a) % BigInt(b));
}

/** Adds `digits` fraction digits, or cuts them off if it is negative. */
export function rescale(value: Exact, digits: number): Exact {
  return digits < 0 ? divideExact(value, powerOfTen(-digits)) : multiplyExact(value, powerOfTen(digits));
}

export function checkSmallint(value: Exact): number {
  if (value >= -32768 && value <= 32767) return value as number;
  throw outOfRange('SMALLINT');
}

export function checkInteger(value: Exact): number {
  if (value >= -2147483648 && value <= 2147483647) return value as number;
  throw outOfRange('INTEGER');
}

export function checkBigint(value: Exact): Exact {
  if (typeof value === 'number' || BigInt.asIntN(64, value) === value) return value;
  throw outOfRange('BIGINT');
}

export function checkDecimal(value: Exact, precision: number, scale: number): Exact {
  if ((typeof value === 'number' && precision > 15) || (value < 0 ? -value : value) < powerOfTen(precision))
    return value;
  throw outOfRange(`DECIMAL(${precision},${scale})`);
}
