// Numbers on their way in from JavaScript, and out.
import { invalidValue, unsafeBigint } from '../errors.js';
import { addExact, checkBigint, checkDecimal, checkInteger, checkSmallint } from '../exact.js';
import { toReal } from '../floats.js';
import {
  INTEGER_NUMERAL,
  parseDouble,
  parseExact,
  roundDown,
  roundNearest,
  roundUp,
  type Rounding,
} from '../numerals.js';
import type { Exact } from '../types.js';

/** Exact wherever a SMALLINT or an INTEGER could be. */
function wholeNumber(raw: unknown, type: string): number {
  const isWhole =
    typeof raw === 'string' ? INTEGER_NUMERAL.test(raw) : typeof raw === 'bigint' || Number.isInteger(raw);
  if (isWhole) return Number(raw) + 0;
  throw invalidValue(raw, type);
}

export function convertSmallint(raw: unknown): number {
  return checkSmallint(wholeNumber(raw, 'SMALLINT'));
}

export function convertInteger(raw: unknown): number {
  return checkInteger(wholeNumber(raw, 'INTEGER'));
}

export function convertBigint(raw: unknown): Exact {
  const nearest = wholeNumber(raw, 'BIGINT');
  if (Number.isSafeInteger(nearest)) return nearest;
  return checkBigint(typeof raw === 'string' ? parseExact(raw, 0) : BigInt(raw as number | bigint));
}

function scaled(raw: unknown, scale: number, rounding?: Rounding): Exact {
  if (typeof raw === 'string' || typeof raw === 'bigint' || Number.isFinite(raw)) {
    return parseExact(String(raw), scale, rounding);
  }
  throw invalidValue(raw, 'number');
}

/** A number is rounded by its shortest digits, so 1.005 gives 1.01. A string's extra digits are cut off, as in SQL. */
export function decimalConverter(precision: number, scale: number): (raw: unknown) => Exact {
  const unit = 10 ** scale;
  const round = (raw: number): Exact => {
    const product = raw * unit;
    const nearest = Math.round(product) + 0;
    // The product's own error matters only near a half.
    return Math.abs(product - nearest) < 0.5 - Math.abs(product) * 1e-15 ? nearest : scaled(raw, scale, roundNearest);
  };
  return (raw) => checkDecimal(typeof raw === 'number' ? round(raw) : scaled(raw, scale), precision, scale);
}

/**
 * For a number that is only compared with values from `least` to `greatest`. It gives the nearest of them on one side,
 * or with `exact` the one that is equal. Where there is none, it gives a value just outside the range.
 */
export function boundConverter(
  scale: number,
  least: Exact,
  greatest: Exact,
  side: 'down' | 'up' | 'exact',
): (raw: unknown) => Exact {
  const [below, above] = [addExact(least, -1), addExact(greatest, 1)];
  const unit = 10 ** scale;
  const rounded = (raw: unknown): Exact => {
    // Two decimals of up to 15 digits are never the same double.
    const product = typeof raw === 'number' && scale < 23 ? Math.round(raw * unit) + 0 : NaN;
    if (Math.abs(product) < 1e15 && product / unit === raw) return product;
    const value = scaled(raw, scale, side === 'up' ? roundUp : roundDown);
    return side === 'exact' && value !== scaled(raw, scale, roundUp) ? above : value;
  };
  return (raw) => {
    const value = rounded(raw);
    if (value > greatest) return side === 'down' ? greatest : above;
    if (value < least) return side === 'up' ? least : below;
    return value;
  };
}

export function convertDouble(raw: unknown): number {
  if (Number.isFinite(raw)) return (raw as number) + 0;
  if (typeof raw === 'string') return parseDouble(raw);
  throw invalidValue(raw, 'floating-point number');
}

export function convertReal(raw: unknown): number {
  return toReal(convertDouble(raw));
}

export function bigintToNumber(value: Exact): number {
  if (typeof value === 'bigint') throw unsafeBigint(value);
  return value + 0;
}
