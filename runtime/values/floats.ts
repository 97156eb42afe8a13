// As in Derby, a result that is too large is an error, and so is one that is too small to tell from zero.
import { divisionByZero, outOfRange } from './errors.js';

const LEAST_NORMAL_REAL = 1.1754943508222875e-38;

export function checkDouble(value: number): number {
  if (Number.isFinite(value)) return value + 0;
  throw outOfRange('DOUBLE');
}

export function toReal(value: number): number {
  const real = Math.fround(value);
  if (Number.isFinite(real) && (real !== 0 || value === 0)) return real + 0;
  throw outOfRange('REAL');
}

/** The double with the fewest digits that stands for this REAL: 0.1 rather than 0.10000000149011612. */
export function shortestReal(value: number): number {
  const size = Math.abs(value);
  if (size <= 2 ** 24 && Number.isInteger(value)) return value + 0;
  for (let digits = size < LEAST_NORMAL_REAL ? 1 : 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

export function addDouble(a: number, b: number): number {
  return checkDouble(a + b);
}

export function subtractDouble(a: number, b: number): number {
  return checkDouble(a - b);
}

export function multiplyDouble(a: number, b: number): number {
  if (a * b === 0 && a !== 0 && b !== 0) throw outOfRange('DOUBLE');
  return checkDouble(a * b);
}

export function divideDouble(a: number, b: number): number {
  if (b === 0) throw divisionByZero();
  if (a / b === 0 && a !== 0) throw outOfRange('DOUBLE');
  return checkDouble(a / b);
}

export function remainderDouble(a: number, b: number): number {
  if (b === 0) throw divisionByZero();
  return (a % b) + 0;
}
